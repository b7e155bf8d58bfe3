package org.patchbench.fullwave.field;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.PlaneWave;
import org.patchbench.fullwave.green.SourceType;

/** What a unit source of each source type radiates at one angle from the z axis, as r × E in volts. */
final class Elevation {
    /** Keeps off the axis and the horizon, where single factors are singular although the field is not. */
    private static final double MARGIN = 1e-5;

    private final LayeredMedium medium;
    private final double wavenumber;
    private final double sine;
    private final double cosine;

    Elevation(LayeredMedium medium, double frequency, double theta) {
        this.medium = medium.at(frequency);
        wavenumber = Physics.wavenumber(frequency);
        boolean upper = theta <= Math.PI / 2;
        double fromAxis = Math.clamp(upper ? theta : Math.PI - theta, MARGIN, Math.PI / 2 - 10 * MARGIN);
        sine = Math.sin(fromAxis);
        cosine = upper ? Math.cos(fromAxis) : -Math.cos(fromAxis);
    }

    double radial() {
        return wavenumber * sine;
    }

    /** For each source type, Eθ and Eφ per unit of the part of it that {@link PlaneWave#outside} names. */
    List<FieldVector> responses(List<SourceType> types) {
        if (!medium.endless()) {
            return types.stream().map(this::onFiniteBoard).toList();
        }
        PlaneWave wave = new PlaneWave(medium, wavenumber / Physics.wavenumber(1), new Complex(radial()));
        return types.stream().map(type -> throughLayers(wave, type)).toList();
    }

    /** By stationary phase, from the field on the outermost face of the layers. */
    private FieldVector throughLayers(PlaneWave wave, SourceType type) {
        int face = cosine > 0 ? medium.nodes() - 1 : 0;
        FieldVector tangential = wave.outside(type, cosine > 0);
        Complex factor = phase(medium.height(face)).multiply(new Complex(0, wavenumber / (2 * Math.PI)));
        return new FieldVector(
                tangential.theta().multiply(factor).multiply(Math.signum(cosine)),
                tangential.phi().multiply(factor).multiply(Math.abs(cosine)));
    }

    /**
     * In free space, since the dielectric ends with the board. It radiates by its polarisation currents, which in a thin
     * layer over a ground follow from the local current and charge.
     */
    private FieldVector onFiniteBoard(SourceType type) {
        if (type instanceof SourceType.Frill frill) {
            double strength = (frill.upwards() ? -1 : 1) / (4 * Math.PI * sine);
            return new FieldVector(
                    phase(medium.height(frill.low())).multiply(SourceType.VOLT).multiply(strength), Complex.ZERO);
        }
        Complex along = type instanceof SourceType.Horizontal(int node) ? phase(medium.height(node)) : Complex.ZERO;
        Complex across = along;
        Complex vertical = Complex.ZERO;
        for (int layer = 0; layer < medium.layers().size(); layer++) {
            Complex moment = phase((medium.height(layer) + medium.height(layer + 1)) / 2)
                    .multiply(medium.layers().get(layer).thickness());
            Complex permittivity = medium.layers().get(layer).alongZ();
            if (type instanceof SourceType.Horizontal(int node)) {
                Complex flux = new Complex(0, node > layer ? -radial() / 2 : radial() / 2);
                vertical = vertical.add(moment.multiply(Complex.ONE.subtract(permittivity.reciprocal()))
                        .multiply(flux));
                along = along.add(horizontalPolarisation(node, layer, sine * sine));
                across = across.add(horizontalPolarisation(node, layer, 0));
            } else if (type instanceof SourceType.Vertical current) {
                vertical = vertical.add(moment.multiply(current.mean(layer)).divide(permittivity));
            }
        }
        Complex factor = new Complex(0, -wavenumber * Physics.ETA0 / (4 * Math.PI));
        return new FieldVector(
                along.multiply(cosine).subtract(vertical.multiply(sine)).multiply(factor), across.multiply(factor));
    }

    /** In one layer, per unit of current on a sheet. The field grows from zero at the ground up to the sheet. */
    private Complex horizontalPolarisation(int sheet, int layer, double chargeShare) {
        Complex sum = Complex.ZERO;
        Quadrature rule = Quadrature.of(2);
        for (int g = 0; g < rule.size(); g++) {
            double thickness = medium.layers().get(layer).thickness();
            double z = medium.height(layer) + rule.point(g) * thickness;
            double low = Math.max(Math.min(0, z), Math.min(0, medium.height(sheet)));
            double high = Math.min(Math.max(0, z), Math.max(0, medium.height(sheet)));
            double depth = 0;
            for (int i = 0; i < medium.layers().size(); i++) {
                double overlap = Math.min(high, medium.height(i + 1)) - Math.max(low, medium.height(i));
                depth += Math.max(0, overlap)
                        * (1 - chargeShare / medium.layers().get(i).alongZ().getReal());
            }
            sum = sum.add(phase(z).multiply(depth * thickness * rule.weight(g)));
        }
        return sum.multiply(medium.layers().get(layer).inPlane().subtract(1)).multiply(wavenumber * wavenumber);
    }

    private Complex phase(double height) {
        return new Complex(0, wavenumber * cosine * height).exp();
    }
}
