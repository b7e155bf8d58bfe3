package org.patchbench.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Solver;

/**
 * A board explained by its substrate.
 *
 * @param nominal the design as it was drawn, on the substrate that was assumed
 * @param layers those that were unknown; the first holds the resonance, and is a laminate if any is
 * @param frequency in hertz, near the measured resonance: the fitted values of a dispersive laminate hold there
 * @param cable the loss, one way and in decibels, from the calibration plane to the port
 * @param delay one way, from the calibration plane to the port; it needs the phase
 * @param secondDelay the same at the second port of two
 * @param etching lost at each edge
 * @param stretch the measured frequency over the fitted design's; 1 unless the permittivity has met a bound
 * @param q unloaded, of the fitted design
 * @param operating where the operating mode is best matched, in hertz; empty if no unknown layer holds that mode
 * @param measured the samples that were fitted
 * @param model at the same frequencies and reference plane
 * @param rmsError of the difference in S11, or in its magnitude
 * @param noise the part of that which changes from one sample to the next
 * @param remarks whole sentences on how far the values can be trusted; unless the fit is good, the first says why not
 */
public record Fit(
        Design nominal,
        List<FittedLayer> layers,
        double frequency,
        String solver,
        Optional<Estimate> cable,
        Optional<Estimate> delay,
        Optional<Estimate> secondDelay,
        Optional<Estimate> inductance,
        Optional<Estimate> capacitance,
        Optional<Estimate> etching,
        double stretch,
        double q,
        OptionalDouble operating,
        Measurement measured,
        Measurement model,
        double rmsError,
        double noise,
        Quality quality,
        List<String> remarks) {
    /** How far the values can be believed. */
    public enum Quality {
        GOOD,
        FAIR,
        /** The model follows, but only with values that speak of another board or of no calibration. */
        UNLIKELY,
        /** The values are not to be used. */
        POOR
    }

    public Fit {
        layers = List.copyOf(layers);
        remarks = List.copyOf(remarks);
    }

    /**
     * @throws FitException if the sweep does not hold the resonance
     * @throws SolveException if the solver cannot solve the design
     */
    public static Fit of(Design built, Measurement measurement, Solver solver, FitOptions options, Progress progress) {
        Measurement usable = Fitter.usable(measurement, built, options);
        Solves solves = new Solves(solver, progress);
        Fit fit = new Fitter(Survey.of(built, usable, options, solves), solves, usable, Optional.empty())
                .fit()
                .fit(built, solver.name());
        progress.report("Fitting", 1);
        return fit;
    }

    public FittedLayer first() {
        return layers.getFirst();
    }

    /** Whether its values may be used. */
    public boolean isBelieved(FitOptions options) {
        return quality != Quality.POOR && (quality != Quality.UNLIKELY || options.trusted());
    }

    /** The loss of one way in decibels, if it is more than a calibration's drift. */
    public OptionalDouble notableCable() {
        return cable.stream()
                .mapToDouble(Estimate::value)
                .filter(loss -> loss > Caveats.NOTABLE_CABLE)
                .findFirst();
    }

    /**
     * A design with the fitted layers in place of those that it shares with the nominal one.
     *
     * @param source the name of the board or lot, for those of the laminates
     */
    public Design onLot(Design drawn, String source) {
        Design design = drawn;
        List<UnknownLayer> own = UnknownLayer.of(drawn);
        // A variable that follows a height would undo a laminate that was changed before it.
        for (FittedLayer it : layers.reversed().stream()
                .filter(one -> own.contains(one.layer()))
                .toList()) {
            Design changed = it.layer().replaced(design, it.material(source));
            design = it.layer().isLaminate() ? changed : Retuning.following(design, changed);
        }
        return design.settled();
    }

    /** Another board with the same connector. */
    Fit with(List<FittedLayer> others, OptionalDouble matched) {
        return new Fit(
                nominal,
                others,
                frequency,
                solver,
                cable,
                delay,
                secondDelay,
                inductance,
                capacitance,
                etching,
                stretch,
                q,
                matched,
                measured,
                model,
                rmsError,
                noise,
                quality,
                remarks);
    }

    /** The solver with the fitted parasitics in front of its port. */
    Solver asConnected(Solver bare) {
        return inductance.isPresent()
                ? new ConnectorParasitics(
                        bare,
                        inductance.get().value(),
                        capacitance.orElseThrow().value())
                : bare;
    }

    /** What a drawn design becomes when it is made as the measured board was. */
    Design asMade(Design drawn) {
        return etching.isPresent() ? drawn.etched(etching.get().value()) : drawn;
    }

    Design asDrawn(Design made) {
        return etching.isPresent() ? made.etched(-etching.get().value()) : made;
    }

    /** How far the model lies from one sample of S11. */
    public double residual(int index) {
        return measured.hasPhase()
                ? measured.network()
                        .s11(index)
                        .subtract(model.network().s11(index))
                        .norm()
                : Math.abs(measured.magnitude(index) - model.magnitude(index));
    }
}
