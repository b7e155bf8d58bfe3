package org.patchbench.cavity.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.patchbench.antennas.array.ArrayChecks;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.solver.Beam;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;

/** Proposes count, spacing and taper for a specification. The array's element, frequency, aim and kind of feed stay. */
public final class ArraySynthesis {
    /** What a long uniform row gives, in dB. */
    private static final double UNIFORM_SIDE_LOBES = 13;

    /** Past this count Dolph's taper puts spikes on the end elements. */
    private static final int LONGEST_CHEBYSHEV = 16;

    /** In dB: the most by which a taper is made deeper than asked for, to make up for coupling. */
    private static final double DEEPEST_MARGIN = 8;
    /** The share by which the spacing closes up for each of those dB. */
    private static final double CLOSING = 0.025;

    private static final int MAX_TRIALS = 60;

    private final ArrayDesign start;
    private final ArrayPlan plan;
    private final ArraySpecification specification;
    private final boolean series;
    private final boolean tuned;
    private final List<Result> tried = new ArrayList<>();

    private ArraySynthesis(ArrayDesign start, ArraySpecification specification, boolean tuned) {
        this.tuned = tuned;
        this.start = start;
        this.specification = specification;
        plan = start.plan();
        series = plan.isFed(FeedNetwork.Style.SERIES);
    }

    /**
     * Grows the array until the live model meets the specification.
     *
     * @throws SynthesisException if the specification is impossible, or no array within the limits meets it
     */
    public static Proposal<ArrayDesign> propose(
            ArrayDesign start, ArraySpecification specification, Progress progress) {
        return new ArraySynthesis(start, specification, false).search(progress);
    }

    /**
     * As {@link #propose}, for an array that is to be matched next. Matching changes the pattern of a series feed, so
     * each of those is judged with its patches, spacing and input tuned.
     */
    public static Proposal<ArrayDesign> proposeForMatching(
            ArrayDesign start, ArraySpecification specification, Progress progress) {
        return new ArraySynthesis(start, specification, true).search(progress);
    }

    private void checkSpecification() {
        refuseUnless(
                CavitySolver.covers(start.element()),
                "To propose an array, its element must be an antenna that the cavity model covers. Give the count and the spacing instead.");
        refuseUnless(specification.hasSize(), "Give a gain or a beamwidth, so that the array has a size.");
        refuseUnless(
                specification.widthX().orElse(1) > 0 && specification.widthY().orElse(1) > 0,
                "A beamwidth must be above zero.");
        refuseUnless(
                specification.sideLobes().orElse(1) > 0
                        && specification.sideLobes().orElse(1) <= 60,
                "The side lobes must lie from 0 to 60 dB below the beam.");
    }

    private Proposal<ArrayDesign> search(Progress progress) {
        checkSpecification();
        int countX = series ? 2 : 1;
        int countY = plan.isFed(FeedNetwork.Style.CORPORATE) ? 2 : 1;
        double margin = 0;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            ArrayDesign design = draft(countX, countY, margin);
            Result result = solve(design, progress.part((double) trial / MAX_TRIALS, (trial + 1.0) / MAX_TRIALS));
            Beam beam = result.fields().beam();
            double shortX = beam.ePlaneWidth() / specification.widthX().orElse(Double.MAX_VALUE);
            double shortY = beam.hPlaneWidth() / specification.widthY().orElse(Double.MAX_VALUE);
            double shortGain = Decibels.toPower(specification.gain().orElse(Decibels.FLOOR))
                    / result.fields().gain();
            double excess = specification.sideLobes().orElse(Decibels.FLOOR) + ArrayVerdict.sideLobe(result);
            refuseUnless(!series || shortY <= 1, "A series feed has one row, so its beam along y is the element's.");
            if (shortX > 1 || shortY > 1) {
                countX = grown(countX, shortX);
                countY = grown(countY, shortY);
            } else if (shortGain > 1 && (series || countX < countY)) {
                countX = grown(countX, Math.sqrt(shortGain));
            } else if (shortGain > 1) {
                countY = grown(countY, Math.sqrt(shortGain));
            } else if (excess > 0 && margin < DEEPEST_MARGIN) {
                margin += Math.min(2, Math.ceil(excess));
            } else {
                return new Proposal<>(design, ArrayVerdict.of(specification, result));
            }
        }
        throw failure("No array of this element meets the specification.");
    }

    /** A corporate tree doubles; otherwise the step stays short of the estimate, so that the least count is not missed. */
    private int grown(int count, double shortfall) {
        if (!(shortfall > 1)) {
            return count;
        }
        return plan.isFed(FeedNetwork.Style.CORPORATE)
                ? 2 * count
                : Math.max(count + 1, (int) (0.9 * count * Math.min(shortfall, 3)));
    }

    private ArrayDesign draft(int countX, int countY, double margin) {
        double level = specification.sideLobes().orElse(0) + margin;
        Taper taper = level <= UNIFORM_SIDE_LOBES
                ? new Taper.Uniform()
                : Math.max(countX, countY) <= LONGEST_CHEBYSHEV
                        ? new Taper.Chebyshev(level)
                        : new Taper.Taylor(level, (int) Math.ceil(level * level / 220 + 1));
        ArrayPlan bare = plan.withTaper(taper)
                .withOff(Set.of())
                .withNetwork(plan.network().map(network -> network.withMatcher(Optional.empty())));
        if (series) {
            return start.withPlan(bare.withLattice(new ArrayLattice.Linear(
                    countX, plan.lattice().grid().orElseThrow().spacingX(), true)));
        }
        // A lobe that no taper lowers is the grating lobe's skirt, so the spacing closes up as the margin grows.
        double spacing = ArrayFirstGuess.usualSpacing(plan.frequency())
                * (1 - CLOSING * margin)
                * Math.min(1, 1.25 / (1 + plan.steering().direction().length()));
        List<ArrayDesign> drafts = ArrayFirstGuess.stretches(start.withPlan(bare.withLattice(new ArrayLattice.Grid(
                        countX, countY, Rounding.toDigits(spacing, 3), Rounding.toDigits(spacing, 3), false))))
                .toList();
        return drafts.stream().filter(ArrayChecks::hasRoom).findFirst().orElse(drafts.getLast());
    }

    private Result solve(ArrayDesign draft, Progress progress) {
        try {
            SolveException.rejectErrors(draft.check());
            ArrayDesign design = series && tuned
                    ? ArrayTuning.refine(draft, plan.frequency(), new CavitySolver(), progress.muted())
                            .design()
                    : draft;
            tried.add(ArrayTuning.atDesignFrequency(design, new CavitySolver(), progress));
            return tried.getLast();
        } catch (SolveException e) {
            SynthesisException explained =
                    failure("The array that this specification needs cannot be made. " + e.getMessage());
            explained.initCause(e);
            throw explained;
        }
    }

    private SynthesisException failure(String unlessLoss) {
        return new SynthesisException(
                ArrayVerdict.lineLoss(specification, tried).orElse(unlessLoss));
    }

    private static void refuseUnless(boolean condition, String message) {
        if (!condition) {
            throw new SynthesisException(message);
        }
    }
}
