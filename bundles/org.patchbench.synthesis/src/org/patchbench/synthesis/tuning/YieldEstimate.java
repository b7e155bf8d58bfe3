package org.patchbench.synthesis.tuning;

import java.util.List;
import java.util.Map;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ToleranceStudy;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Judged;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Proportion;
import org.patchbench.studies.tolerance.Tolerances;

/**
 * A tolerance study of a design's quick form at its first port. The bands and limits are moved until that form stands
 * against them as the true solve stands against the real ones.
 */
final class YieldEstimate {
    private static final int BOARDS = 400;

    /** A limit on |S11| is not moved below this. */
    private static final double LEAST_REFLECTION = 0.01;

    private final Confirmed design;
    private final Design quick;
    private final FullWaveSolver draft;
    private final Progress progress;

    YieldEstimate(Confirmed design, FullWaveSolver draft, Progress progress) {
        this.design = design;
        this.draft = draft;
        this.progress = progress;
        quick = design.blueprint().quick(design.values(), 0);
    }

    Proportion by(LiveSolver live) {
        NPort plain = draft.solution(quick, Request.DEFAULT, progress).swept();
        List<BandRequirements> bands = Margins.NONE.onePort(design.blueprint()).bands().stream()
                .map(band ->
                        design.truth(0).map(truth -> moved(band, plain, truth)).orElse(band))
                .toList();
        return MonteCarlo.run(quick, new Requirements(bands, Map.of()), tolerances(), new Bench(live), progress)
                .overall();
    }

    private Tolerances tolerances() {
        DrawnLayout layout =
                design.blueprint().project(design.values()).getLayouts().getFirst();
        ToleranceStudy study = ProjectFactory.eINSTANCE.createToleranceStudy();
        // These two move a patch's match little, and each cause takes solves.
        study.setLossTangent("0");
        study.setFeedPosition("0");
        layout.setTolerance(study);
        return new Tolerances(
                TolerancePlan.of(layout).value().orElseThrow().tolerances().limits(), false, BOARDS, 1, false);
    }

    private BandRequirements moved(BandRequirements band, NPort plain, NPort truth) {
        double shift = Difference.shift(new FrequencyGrid(band.start(), band.stop(), 2), plain, truth);
        BandRequirements shifted =
                new BandRequirements(band.start() * shift, band.stop() * shift, band.limits(), band.sense(), 0);
        Assessment real = judged(band, new SpaceMappedSolver(draft, quick, truth, progress));
        BandRequirements moved = shifted;
        for (Finding found : judged(shifted, draft).findings()) {
            moved = moved.with(found.criterion(), limit(found, real.finding(found.requirement())));
        }
        return moved;
    }

    /** The return loss is moved by the difference in |S11|, since that in dB grows without bound in a deep match. */
    private static double limit(Finding quick, Finding real) {
        if (quick.criterion() != Criterion.RETURN_LOSS) {
            return quick.limit() + quick.value() - real.value();
        }
        double more = Decibels.toAmplitude(-quick.value()) - Decibels.toAmplitude(-real.value());
        return -Decibels.ofAmplitude(Math.clamp(Decibels.toAmplitude(-quick.limit()) + more, LEAST_REFLECTION, 1));
    }

    private Assessment judged(BandRequirements band, Solver solver) {
        return Judged.of(new Requirements(List.of(band), Map.of()), quick, new Bench(solver), progress)
                .assessment();
    }
}
