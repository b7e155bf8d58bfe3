package org.patchbench.cavity.radiation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Search;
import org.patchbench.core.math.Sinc;

/**
 * Lossless layers on an infinite ground. A source at the ground couples to each plane wave through the layers'
 * transmission line, and to each surface wave through the residue at its pole.
 */
public final class GroundedSlab {
    /** Keeps the horizon of an air-filled slab from being 0/0. */
    private static final double HORIZON = 1e-9;

    private final Ply[] layers;
    private final Dielectric source;
    private final double wavenumber;

    /** Voltage over j, and current, at the top of the layers for a unit current at the ground. */
    private record Line(double voltage, double current) {}

    /**
     * A layer as the innermost loop needs it.
     *
     * @param depth its thickness times the wavenumber
     * @param ratio of the permittivity in the plane to that along z
     */
    private record Ply(double depth, double alongZ, double inPlane, double ratio) {}

    /**
     * @param layers listed from the ground outwards
     * @param source the layer whose whole height the source spans; of no thickness for a slot
     */
    public GroundedSlab(List<Dielectric> layers, Dielectric source, double frequency) {
        this.source = source;
        wavenumber = Physics.wavenumber(frequency);
        this.layers = new Ply[layers.size()];
        for (int i = 0; i < layers.size(); i++) {
            Dielectric layer = layers.get(i);
            this.layers[i] = new Ply(
                    wavenumber * layer.thickness(),
                    layer.permittivity(),
                    layer.inPlane(),
                    layer.inPlane() / layer.permittivity());
        }
    }

    /** A bare ground. */
    public static GroundedSlab air(double frequency) {
        return new GroundedSlab(List.of(), Dielectric.air(0), frequency);
    }

    /** One of its radiators, with the phase centre moved down to the ground. */
    public Radiator fromGround(Radiator onTop) {
        double depth = Arrays.stream(layers).mapToDouble(Ply::depth).sum();
        return (sin, cos, cosPhi, sinPhi) ->
                onTop.field(sin, cos, cosPhi, sinPhi).times(Math.cos(depth * cos), Math.sin(depth * cos));
    }

    /** Zero below the horizon. Its phase centre is on top of the layers. */
    public Radiator radiator(Spectrum voltage) {
        return (sin, cos, cosPhi, sinPhi) -> {
            if (cos < -HORIZON) {
                return Phasors.ZERO;
            }
            double u = Math.max(cos, HORIZON);
            Phasors parts = spectrum(voltage, sin, cosPhi, sinPhi);
            Line tm = line(sin * sin, true);
            Line te = line(sin * sin, false);
            double size = u * heightFactor(sin * sin);
            Phasors theta = divided(parts.scaled(size, 0), u * tm.current, tm.voltage);
            return theta.plus(divided(parts.scaled(0, size), te.current, u * te.voltage));
        };
    }

    /** Twice the power of the space wave of a source with a single mode's symmetry, in watts. */
    public double spaceWave(MagneticCurrent voltage) {
        return Radiator.conductanceUnit(wavenumber) * radiator(voltage).overHemisphere(size(voltage), 1);
    }

    /** The same for all surface waves. */
    public double surfaceWaves(MagneticCurrent voltage) {
        return Radiator.conductanceUnit(wavenumber) * (surfaceWaves(voltage, true) + surfaceWaves(voltage, false));
    }

    /** The poles are sought over the wave's decay constant in the air, in units of the wavenumber. */
    private double surfaceWaves(MagneticCurrent voltage, boolean tm) {
        double limit = 0;
        double depth = 0;
        for (Ply layer : layers) {
            limit = Math.max(limit, Math.sqrt((tm ? layer.alongZ : layer.inPlane) - 1));
            depth += layer.depth;
        }
        if (limit < 1e-4 || !tm && depth * limit < Math.PI / 2) {
            return 0;
        }
        DoubleUnaryOperator resonance = decay -> {
            Line line = line(1 + decay * decay, tm);
            return tm ? line.voltage - decay * line.current : line.current + decay * line.voltage;
        };
        int steps = 2 + (int) Math.min(200, 4 * depth * limit);
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double low = limit * i / steps;
            double high = limit * (i + 1) / steps;
            if (resonance.applyAsDouble(low) * resonance.applyAsDouble(high) < 0) {
                double decay = Search.root(resonance, low, high);
                double step = 1e-5 * limit;
                double slope =
                        (resonance.applyAsDouble(decay + step) - resonance.applyAsDouble(decay - step)) / (2 * step);
                sum += residue(voltage, tm, decay, slope);
            }
        }
        return sum;
    }

    private double residue(MagneticCurrent voltage, boolean tm, double decay, double slope) {
        double squared = 1 + decay * decay;
        Line line = line(squared, tm);
        double height = heightFactor(squared);
        Radiator coupled = (index, cos, cosPhi, sinPhi) ->
                spectrum(voltage, index, cosPhi, sinPhi).scaled(tm ? height : 0, tm ? 0 : height);
        return Math.PI
                * decay
                * coupled.overAzimuth(Math.sqrt(squared), 0, size(voltage), 1)
                / Math.max(HORIZON, Math.abs(slope * (tm ? line.current : line.voltage)));
    }

    private Phasors spectrum(Spectrum voltage, double index, double cosPhi, double sinPhi) {
        return voltage.spectrum(wavenumber * index * cosPhi, wavenumber * index * sinPhi)
                .along(cosPhi, sinPhi);
    }

    private double size(MagneticCurrent voltage) {
        return wavenumber * voltage.reach().length();
    }

    private Line line(double indexSquared, boolean tm) {
        double voltage = 0;
        double current = 1;
        for (Ply layer : layers) {
            double depth = layer.depth;
            double inPlane = layer.inPlane;
            double vertical = inPlane - (tm ? layer.ratio * indexSquared : indexSquared);
            double phase = depth * Math.sqrt(Math.abs(vertical));
            double cos = vertical > 0 ? Math.cos(phase) : Math.cosh(Math.min(phase, 50));
            double length = depth * sinc(phase, vertical);
            double series = tm ? length * vertical / inPlane : length;
            double shunt = tm ? length * inPlane : length * vertical;
            double next = cos * voltage + series * current;
            current = cos * current - shunt * voltage;
            voltage = next;
        }
        return new Line(voltage, current);
    }

    /** The mean of the wave's magnetic field over the source's height. */
    private double heightFactor(double indexSquared) {
        double vertical = source.permittivity() - indexSquared;
        return sinc(wavenumber * source.thickness() * Math.sqrt(Math.abs(vertical)), vertical);
    }

    private static double sinc(double phase, double sign) {
        return sign > 0 || phase == 0 ? Sinc.of(phase) : Math.sinh(Math.min(phase, 50)) / phase;
    }

    private static Phasors divided(Phasors value, double re, double im) {
        double size = re * re + im * im;
        return value.times(re / size, -im / size);
    }
}
