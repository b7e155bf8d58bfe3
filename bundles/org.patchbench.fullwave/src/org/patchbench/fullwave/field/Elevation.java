package org.patchbench.fullwave.field;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.fullwave.green.Carrier;
import org.patchbench.fullwave.green.Medium;
import org.patchbench.fullwave.green.Spectrum;

/** What a unit source of each carrier radiates at one angle from the z axis, as r × E in volts. */
final class Elevation {
    /** Keeps off the axis and the horizon, where single factors are singular although the field is not. */
    private static final double MARGIN = 1e-5;

    private final Medium medium;
    private final double wavenumber;
    private final double sine;
    private final double cosine;

    Elevation(Medium medium, double frequency, double theta) {
        this.medium = medium;
        wavenumber = Physics.wavenumber(frequency);
        boolean upper = theta <= Math.PI / 2;
        double fromAxis = Math.clamp(upper ? theta : Math.PI - theta, MARGIN, Math.PI / 2 - 10 * MARGIN);
        sine = Math.sin(fromAxis);
        cosine = upper ? Math.cos(fromAxis) : -Math.cos(fromAxis);
    }

    double radial() {
        return wavenumber * sine;
    }

    /**
     * For each carrier, Eθ per unit of source along the azimuth (for a riser, upwards) and Eφ per unit across it. A
     * slot's source is its electric field.
     */
    List<FieldVector> responses(List<Carrier> carriers) {
        if (!medium.infiniteGround()) {
            return carriers.stream().map(this::onFiniteBoard).toList();
        }
        Spectrum spectrum = new Spectrum(medium, wavenumber / Physics.wavenumber(1), new Complex(radial()));
        return carriers.stream()
                .map(carrier -> throughLayers(spectrum, carrier))
                .toList();
    }

    /** By stationary phase, from the field on the outermost face of the layers. */
    private FieldVector throughLayers(Spectrum spectrum, Carrier carrier) {
        int face = cosine > 0 ? medium.nodes() - 1 : 0;
        FieldVector tangential = switch (carrier) {
            case Carrier.Sheet(int node) ->
                new FieldVector(
                                spectrum.tm().impedance(node, face),
                                spectrum.te().impedance(node, face))
                        .times(-1);
            case Carrier.Slot slot ->
                new FieldVector(
                        spectrum.tm().transfer(medium.ground(), face),
                        spectrum.te().transfer(medium.ground(), face));
            case Carrier.Riser riser -> {
                Complex sum = Complex.ZERO;
                for (int node = riser.low(); node <= riser.high(); node++) {
                    sum = sum.add(spectrum.tm().impedance(node, face).multiply(spectrum.plateCurrent(riser, node)));
                }
                yield new FieldVector(sum.divide(new Complex(0, radial())), Complex.ZERO);
            }
        };
        Complex factor = phase(medium.height(face)).multiply(new Complex(0, wavenumber / (2 * Math.PI)));
        return new FieldVector(
                tangential.theta().multiply(factor).multiply(Math.signum(cosine)),
                tangential.phi().multiply(factor).multiply(Math.abs(cosine)));
    }

    /**
     * In free space, since the dielectric ends with the board. It radiates by its vertical polarisation current, which
     * in a thin layer is set by the charges above and below it.
     */
    private FieldVector onFiniteBoard(Carrier carrier) {
        Complex vertical = Complex.ZERO;
        for (int layer = 0; layer < medium.layers().size(); layer++) {
            Complex moment = phase((medium.height(layer) + medium.height(layer + 1)) / 2)
                    .multiply(medium.layers().get(layer).thickness());
            Complex bound = Complex.ONE.subtract(medium.permittivity(layer).reciprocal());
            if (carrier instanceof Carrier.Sheet(int node)) {
                Complex divergence = new Complex(0, -radial());
                vertical =
                        vertical.add(moment.multiply(bound).multiply(divergence).multiply(node > layer ? 0.5 : -0.5));
            } else if (carrier instanceof Carrier.Riser(int low, int high) && layer >= low && layer < high) {
                vertical = vertical.add(moment.multiply(Complex.ONE.subtract(bound)));
            }
        }
        Complex horizontal = carrier instanceof Carrier.Sheet(int node) ? phase(medium.height(node)) : Complex.ZERO;
        Complex factor = new Complex(0, -wavenumber * Physics.ETA0 / (4 * Math.PI));
        return new FieldVector(
                horizontal.multiply(cosine).subtract(vertical.multiply(sine)).multiply(factor),
                horizontal.multiply(factor));
    }

    private Complex phase(double height) {
        return new Complex(0, wavenumber * cosine * height).exp();
    }
}
