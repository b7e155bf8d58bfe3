package org.patchbench.cavity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.ArrayAlignment;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.cavity.circuit.Alignment;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignVector;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolverError;

/**
 * The cavity model, adjusted to reproduce a finer solver's result. Its errors change slowly with the dimensions, so the
 * adjustment also serves the designs near that one.
 */
public final class CorrectedCavity implements NPortSolver {
    public static final String NAME = "corrected";

    /** How far any number may lie from the solved design's, as a share. The model's whole error is back by then. */
    private static final double REACH = 0.15;

    /** In S11: a result that the model follows no better than this corrects nothing. */
    private static final double FOLLOWED = 0.02;

    /** In widths of the resonance, to either side. */
    private static final double BAND = 1.5;

    private static final int SAMPLES = 25;

    /** In dB: with an axial ratio under this, the cross mode is adjusted by itself. */
    private static final double ELLIPTICAL = 15;

    private final CavitySolver cavity = new CavitySolver();
    private final DesignVector numbers;
    private final double size;
    private final ArrayCorrection correction;
    private final Optional<ArrayAlignment> array;
    private final SolverError fine;

    private CorrectedCavity(Result solved, ArrayCorrection correction, Optional<ArrayAlignment> array) {
        numbers = new DesignVector(solved.design().undriven());
        size = solved.design().radiator().diagonal();
        this.correction = correction;
        this.array = array;
        fine = solved.error().orElseThrow();
    }

    /** Empty unless the result is of a patch or an array that the cavity model covers, and can follow. */
    public static Optional<CorrectedCavity> by(Result result, Progress progress) {
        Resonance mode = result.resonance();
        Design design = result.design().undriven();
        if (!new CavitySolver().accepts(design) || !mode.exists()) {
            return Optional.empty();
        }
        NPort part = result.solution().orElseThrow().resonant();
        double centre = ArrayDesign.planOf(design).map(ArrayPlan::frequency).orElse(mode.frequency());
        FrequencyGrid band = new FrequencyGrid(
                Math.max(part.low(), centre * (1 - BAND / mode.q())),
                Math.min(part.high(), centre * (1 + BAND / mode.q())),
                SAMPLES);
        if (!(design instanceof PatchDesign patch)) {
            return ArrayAlignment.of(result, band, progress)
                    .map(found -> new CorrectedCavity(result, found.correction(), Optional.of(found)));
        }
        Curves curves = new Curves(part, 1, patch.withSweep(Optional.of(band)), progress);
        boolean polarised = result.mostCircular().field().axialRatio() < ELLIPTICAL;
        List<Alignment.Sample> samples = Arrays.stream(band.toArray())
                .mapToObj(hertz -> new Alignment.Sample(
                        hertz,
                        curves.reflection(hertz),
                        polarised
                                ? Optional.of(Alignment.crossPolar(
                                        curves.broadside(hertz).field()))
                                : Optional.empty()))
                .toList();
        return Optional.of(Alignment.of(patch, samples, mode.frequency()))
                .filter(found -> found.residual() < FOLLOWED)
                .map(found ->
                        new CorrectedCavity(result, ArrayCorrection.of(found.adjustment(), 0, 0), Optional.empty()));
    }

    /** Whether a design is of the same form and near enough. The solved one itself is left as it is, to be compared. */
    public boolean corrects(Design design) {
        return distance(design).stream().anyMatch(distance -> distance > 0 && distance <= REACH)
                && array.stream().allMatch(it -> design instanceof ArrayDesign other && it.suits(other));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Problem> check(Design design) {
        return cavity.check(design);
    }

    /** For a design that it {@link #corrects}. An array's error comes back soonest, since its match is a balance of many. */
    @Override
    public Solution solution(Design design, Request request, Progress progress) {
        Solution found = cavity.solution(design, request, correction, progress);
        double share = distance(design).orElseThrow() / REACH;
        return new Solution(
                design,
                NAME,
                found.ports(),
                found.sweep(),
                found.swept(),
                found.resonant(),
                found.others(),
                found.resonance(),
                found.error()
                        .map(own -> new SolverError(
                                Math.hypot(fine.frequency(), share * own.frequency()),
                                Math.hypot(fine.resistance(), share * own.resistance()),
                                array.flatMap(it ->
                                        own.array().map(plain -> it.error().and(Math.cbrt(share), plain))))),
                found.modes(),
                found.mesh(),
                found.warnings());
    }

    private OptionalDouble distance(Design design) {
        return numbers.changesTo(new DesignVector(design.undriven()), size).stream()
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max();
    }
}
