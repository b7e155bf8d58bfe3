package org.patchbench.cavity.synthesis;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModalAdmittance;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;

/** A match at a frequency in hertz, with a polarisation at broadside. */
record Goal(double frequency, Polarization polarization) {
    /** Of the layers under a patch, at its frequency. */
    double permittivity(PatchDesign design) {
        return design.layers().statedAt(frequency).equivalent().permittivity();
    }

    boolean isCircular() {
        return polarization != Polarization.LINEAR;
    }

    /** As many dimensions as there are conditions to meet. */
    List<Knob> knobs(PatchDesign design) {
        Traits traits = Traits.of(design);
        boolean alongY = design.feed() instanceof Probe probe
                && !traits.isShorted()
                && Math.abs(probe.y()) > Math.abs(probe.x());
        Set<Knob> knobs = EnumSet.of(alongY && !traits.isDisc() ? Knob.WIDTH : Knob.LENGTH);
        if (isCircular()) {
            knobs.addAll(List.of(Knob.LENGTH, Knob.WIDTH));
            knobs.addAll(traits.cornerCut() == 0 ? List.of(Knob.PROBE_X, Knob.PROBE_Y) : List.of(Knob.CUT));
        }
        knobs.addAll(
                switch (design.feed()) {
                    case Probe probe -> List.of(alongY ? Knob.PROBE_Y : Knob.PROBE_X);
                    case Line line ->
                        List.of(line.inset() == 0 && line.transformer().isPresent() ? Knob.TRANSFORMER : Knob.INSET);
                    case Aperture aperture -> List.of(Knob.SLOT, Knob.STUB);
                    default -> throw CavityTemplates.refusal(design.feed());
                });
        return List.copyOf(knobs);
    }

    /** All zero at the goal. A slot's stub has the job of putting the match on the resonance. */
    double[] errors(Circuit circuit) {
        ModalAdmittance matching = circuit.matching(frequency);
        DoubleStream.Builder errors =
                DoubleStream.builder().add(matching.conductanceError()).add(matching.detuning());
        if (isCircular()) {
            FieldVector field = circuit.at(frequency).broadside().field();
            Complex ratio = field.theta().divide(field.phi());
            errors.add(ratio.getReal()).add(ratio.getImaginary() - (polarization == Polarization.RHCP ? 1 : -1));
        }
        return withStub(errors, circuit);
    }

    /**
     * Zero near a circularly polarised goal, and smooth even when the two modes are many bandwidths apart. With cut
     * corners both modes lie at the frequency and are coupled by 1/Q; without, they lie 1/Q apart.
     */
    double[] roughErrors(Circuit circuit) {
        PatchDesign design = circuit.patch().design();
        Traits traits = Traits.of(design);
        boolean cut = traits.cornerCut() != 0;
        double apart = cut ? 0 : Math.signum(traits.width() - traits.length());
        double balance = cut ? circuit.split() * circuit.q(1) : Knob.PROBE_X.of(design) / Knob.PROBE_Y.of(design);
        return withStub(
                DoubleStream.builder()
                        .add(Math.log(2 / circuit.matching(frequency).wanted().getReal()))
                        .add(detuning(circuit, 0) + apart)
                        .add(detuning(circuit, 1) - apart)
                        .add(Math.log(Math.abs(balance))),
                circuit);
    }

    /** The larger of |S11| and the field of the wrong hand against that of the right one. */
    double shortfall(Complex reflection, FieldVector broadside) {
        double leftOverRight =
                broadside.leftHand().norm() / broadside.rightHand().norm();
        return Math.max(
                reflection.norm(),
                switch (polarization) {
                    case LINEAR -> 0;
                    case RHCP -> leftOverRight;
                    case LHCP -> 1 / leftOverRight;
                });
    }

    double shortfall(Circuit circuit) {
        return shortfall(
                circuit.reflection(frequency), circuit.at(frequency).broadside().field());
    }

    private double[] withStub(DoubleStream.Builder errors, Circuit circuit) {
        if (circuit.patch().design().feed() instanceof Aperture) {
            errors.add(detuning(circuit, 0));
        }
        return errors.build().toArray();
    }

    private double detuning(Circuit circuit, int mode) {
        return 2 * circuit.q(mode) * Math.log(frequency / circuit.frequency(mode));
    }
}
