package org.patchbench.cavity.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Filling;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/**
 * A slot in the ground. Its voltage drives each mode's current; it and the modes are admittances in parallel, which a
 * transformer puts in series with the line and its open stub.
 */
final class SlotCoupler implements Coupler {
    /** The slot's own resonance is beyond the model; its phase is held below this. */
    private static final double LONGEST_PHASE = 1.45;

    private final Aperture feed;
    private final SlotCurrent source;
    private final Microstrip line;
    private final double[] couplings;
    private final double height;
    private final double statedIndex;
    private final Filling filling;
    private final double turns;
    private final double images;
    private final double correction;
    private final double staticPart;
    private final Emission back;

    SlotCoupler(PatchModes patch, Adjustment adjustment, Aperture feed) {
        this.feed = feed;
        Layers below = ((Aperture) patch.design().feed())
                .layers(patch.design().substrate().metal());
        source = new SlotCurrent(feed.slotLength());
        line = patch.strip(below, feed.width());
        height = patch.traits().height();
        double anchor = patch.resonators().getFirst().emission().frequency();
        List<Dielectric> feedLayers = below.statedAt(anchor).all();
        Layers sides = new Layers(patch.traits().layers().under(), feedLayers, below.metal());
        statedIndex = Math.sqrt(permittivity(sides));
        filling = sides.filling(SlotCoupler::permittivity);
        // Correcting the transformer, not the mode, changes the resistance without moving the resonance.
        turns = source.turnsRatio(feed.width(), feed.substrate().thickness()) * Coupler.strength(adjustment, 0);
        images = images(feed.slotLength() / height);
        correction = adjustment.of(Residual.REACTANCE);
        couplings = new double[patch.resonators().size()];
        double sum = 0;
        for (int i = 0; i < couplings.length; i++) {
            ModeCircuit resonator = patch.resonators().get(i);
            double overlap = source.weigh(
                    y -> resonator.shape().gradient(new Point(0, y)).x());
            couplings[i] = overlap
                    * Math.sqrt(resonator.weight())
                    * (i == 1 ? Coupler.strength(adjustment, 1) / Coupler.strength(adjustment, 0) : 1);
            if (resonator.frequency() > 0) {
                sum += Math.pow(couplings[i] / resonator.frequency(), 2) / (2 * Math.PI * resonator.capacitance());
            }
        }
        Coupler.mix(couplings, adjustment);
        staticPart = sum;

        Emission emission = Emission.over(new GroundedSlab(feedLayers, Dielectric.air(0), anchor), source, anchor);
        back = patch.design().board().isPresent() ? emission.withoutSurfaceWave() : emission;
    }

    @Override
    public double coupling(int mode) {
        return couplings[mode];
    }

    @Override
    public double rate(double frequency) {
        return 1 / (2 * Math.PI * frequency * Physics.MU0 * height);
    }

    @Override
    public FeedState drive(double frequency, Complex modal) {
        PowerFlow radiated =
                new PowerFlow(back.space() * back.growth(frequency), back.surface() * back.growth(frequency), 0, 0);
        double own = susceptance(frequency);
        // The modes' static field is already part of the slot's own inductance.
        double counted = frequency * staticPart * rate(frequency) * rate(frequency);
        Complex current =
                modal.add(new Complex(radiated.total(), -own - counted)).divide(turns);
        Microstrip.Wave wave = line.at(frequency);
        Terminal stub = new Terminal(Complex.ONE, Complex.ZERO).along(wave, feed.stub() + line.openEnd());
        Complex stubImpedance = stub.impedance().add(new Complex(0, correction * turns * turns / own));
        Terminal crossing = new Terminal(current.multiply(stubImpedance).add(turns), current);
        Terminal port = crossing.along(wave, feed.length());
        Terminal slot = new Terminal(new Complex(turns), current);
        return new FeedState(slot, port, radiated.plus(PowerFlow.inLine(wave, port.flow() - slot.flow())));
    }

    @Override
    public double loadedFrequency(int mode, ModeCircuit resonator) {
        double unloaded = resonator.frequency();
        double frequency = unloaded;
        for (int pass = 0; pass < 4; pass++) {
            double coupling = couplings[mode] * rate(frequency);
            double loading = coupling
                    * coupling
                    * frequency
                    / (2 * Math.PI * resonator.capacitance() * unloaded * unloaded * susceptance(frequency));
            frequency = unloaded / Math.sqrt(1 + loading);
        }
        return frequency;
    }

    @Override
    public Optional<MagneticCurrent> slot() {
        return Optional.of(source);
    }

    @Override
    public Function<Point, Optional<Complex>> lineCurrent(double frequency, Terminal contact) {
        return point -> Optional.empty();
    }

    /** That a wave along the slot sees, between the first layers on either side. */
    private static double permittivity(Layers sides) {
        return (sides.under().getFirst().meanPermittivity()
                        + sides.over().getFirst().meanPermittivity())
                / 2;
    }

    /** Inductive, counted positive: that of the complementary dipole, by Booker's relation, and of its images. */
    private double susceptance(double frequency) {
        double index = statedIndex * Math.sqrt(filling.at(frequency).density());
        double slenderness = Math.log(2 + feed.slotLength() / feed.slotWidth() * 4 / Math.E);
        double phase = Physics.wavenumber(frequency) * index * feed.slotLength() / 2;
        double held = phase / Math.pow(1 + Math.pow(phase / LONGEST_PHASE, 8), 0.125);
        return 4 * slenderness * index / (Math.PI * Physics.ETA0 * Math.tan(held)) + images * rate(frequency);
    }

    /**
     * What the slot's images between patch and ground add to ω μ0 h times its susceptance. It joins their sum for a far
     * patch, ζ(3) x² / 18π, to the 2/π of parallel plates, and is within 2 % of the series.
     *
     * @param x the slot's length over the patch's height
     */
    private static double images(double x) {
        return 2 / Math.PI * x * x / (x * x + x * (1.7 + 2.3 * Math.log(Math.max(1, x))) + 30);
    }
}
