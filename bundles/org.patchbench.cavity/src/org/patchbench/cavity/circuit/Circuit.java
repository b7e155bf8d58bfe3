package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.core.network.Reflection;

/** A patch with its feed. Cuts couple the primary and the cross mode; all others stand alone. Immutable. */
public final class Circuit {
    private final PatchModes patch;
    private final Coupler coupler;
    private final List<ModeCircuit> resonators = new ArrayList<>();
    private final double mutualElectric;
    private final double mutualMagnetic;

    /** @param extra on top of the patch's calibration */
    public Circuit(PatchModes patch, Adjustment extra) {
        this.patch = patch;
        Adjustment sum = patch.calibrated().plus(extra);
        List<ModeCircuit> bare = patch.resonators();
        resonators.add(bare.get(0).adjusted(sum.factor(Residual.FREQUENCY), sum.factor(Residual.RADIATION)));
        resonators.add(
                bare.get(1).adjusted(sum.factor(Residual.CROSS_FREQUENCY), sum.factor(Residual.CROSS_RADIATION)));
        bare.stream().skip(2).forEach(mode -> resonators.add(mode.adjusted(1, sum.factor(Residual.BACKGROUND))));
        Eigenmode primary = bare.get(0).shape();
        Eigenmode cross = bare.get(1).shape();
        mutualElectric = patch.cuts().electric(primary, cross) * sum.factor(Residual.SPLIT);
        mutualMagnetic = patch.cuts().magnetic(primary, cross) * sum.factor(Residual.SPLIT) + sum.of(Residual.MUTUAL);
        coupler = switch (patch.design().feed()) {
            case Probe probe -> new StripCoupler(patch, sum, probe);
            case Line line -> new StripCoupler(patch, sum, line);
            case Aperture aperture -> new SlotCoupler(patch, sum, aperture);
            default -> throw CavityTemplates.refusal(patch.design().feed());
        };
    }

    /** The calibrated model of a design, good up to a frequency in hertz. */
    public static Circuit of(PatchDesign design, double top) {
        return new Circuit(new PatchModes(design, top, Calibration.SHIPPED), Adjustment.NONE);
    }

    public CircuitState at(double frequency) {
        double rate = coupler.rate(frequency);
        Complex[] amplitudes = new Complex[resonators.size()];
        Complex primary = resonators.get(0).admittance(frequency);
        Complex cross = resonators.get(1).admittance(frequency);
        Complex mutual = new Complex(0, mutual(frequency));
        Complex scale = primary.multiply(cross)
                .subtract(mutual.multiply(mutual))
                .reciprocal()
                .multiply(rate);
        amplitudes[0] = cross.multiply(coupler.coupling(0))
                .subtract(mutual.multiply(coupler.coupling(1)))
                .multiply(scale);
        amplitudes[1] = primary.multiply(coupler.coupling(1))
                .subtract(mutual.multiply(coupler.coupling(0)))
                .multiply(scale);
        double re = 0;
        double im = 0;
        for (int i = 0; i < amplitudes.length; i++) {
            double coupling = rate * coupler.coupling(i);
            if (i > 1) {
                amplitudes[i] =
                        resonators.get(i).admittance(frequency).reciprocal().multiply(coupling);
            }
            re += coupling * amplitudes[i].getReal();
            im += coupling * amplitudes[i].getImaginary();
        }
        return new CircuitState(frequency, resonators, amplitudes, coupler.drive(frequency, new Complex(re, im)));
    }

    public Complex reflection(double frequency) {
        return Reflection.of(at(frequency).impedance(), patch.design().reference());
    }

    /** What the two lowest modes present to the feed, and what would match the port. */
    public ModalAdmittance matching(double frequency) {
        CircuitState response = at(frequency);
        Complex pair = Complex.ZERO;
        Complex others = Complex.ZERO;
        for (int i = 0; i < resonators.size(); i++) {
            Complex part = response.amplitude(i).multiply(coupler.rate(frequency) * coupler.coupling(i));
            pair = i < 2 ? pair.add(part) : pair;
            others = i < 2 ? others : others.add(part);
        }
        // The reflected wave is linear in the modes' sum, so two points give its zero.
        Complex without = reflectedWave(frequency, others);
        Complex needed = without.divide(without.subtract(reflectedWave(frequency, others.add(1))));
        double unit = Math.pow(coupler.rate(frequency) * Math.hypot(coupler.coupling(0), coupler.coupling(1)), 2)
                / resonators.getFirst().conductance(frequency);
        return new ModalAdmittance(
                pair.reciprocal().multiply(unit), needed.reciprocal().multiply(unit));
    }

    /** Of the primary mode (0) or the cross mode (1) as the feed loads it, before cuts couple them, in hertz. */
    public double frequency(int mode) {
        return coupler.loadedFrequency(mode, resonators.get(mode));
    }

    public double q(int mode) {
        return resonators.get(mode).q();
    }

    /** The coupling of the two lowest modes: the relative distance it puts between equal frequencies, with a sign. */
    public double split() {
        return mutualMagnetic - mutualElectric;
    }

    /** Of what the primary mode would radiate if the substrate went on for ever. */
    public double surfaceWaveShare() {
        ModeCircuit primary = resonators.getFirst();
        double frequency = primary.emission().frequency();
        Emission infinite = Emission.over(
                patch.slab(frequency), patch.cavity().rim(List.of(primary.shape()), List.of(Complex.ONE)), frequency);
        return infinite.surface() / (infinite.space() + infinite.surface());
    }

    public PatchModes patch() {
        return patch;
    }

    Coupler coupler() {
        return coupler;
    }

    List<ModeCircuit> resonators() {
        return resonators;
    }

    private Complex reflectedWave(double frequency, Complex modal) {
        Terminal port = coupler.drive(frequency, modal).port();
        return port.voltage().subtract(port.current().multiply(patch.design().reference()));
    }

    double mutual(double frequency) {
        double product = resonators.get(0).frequency() * resonators.get(1).frequency();
        return 2
                * Math.PI
                * resonators.getFirst().capacitance()
                * (mutualMagnetic * product / frequency - mutualElectric * frequency);
    }
}
