package org.patchbench.synthesis.tuning;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.SolverError;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.blueprint.Blueprint;

/**
 * A need's limits, tightened by what the solver may be off. A design that meets these meets the need on a finer mesh
 * too.
 */
public record Margins(SolverError error) {
    /** That of most patches on the Normal mesh, until a true solve has stated its own. */
    static final Margins USUAL = new Margins(new SolverError(0.003, 0.07));

    static final Margins NONE = new Margins(new SolverError(0, 0));

    /** In dB. The solver states no error for these; its comparisons with others stay within them. */
    private static final double GAIN = 0.15;

    private static final double AXIAL_RATIO = 0.15;
    private static final double ISOLATION = 0.5;

    /** What a bought hybrid loses, in dB. The drive's is ideal. */
    private static final double HYBRID_LOSS = 0.25;

    /** The share of the board's side from which the copper nearly fills it. */
    private static final double TIGHT = 0.78;

    /** In dB under the expected gain: a mode that is matched but weaker than this has no beam at broadside. */
    private static final double WRONG_MODE = 6;

    /** For the antenna with its drive. */
    Requirements whole(Blueprint blueprint) {
        Requirements asked = blueprint.requirements();
        return new Requirements(
                asked.bands().stream().map(band -> tightened(blueprint, band)).toList(), asked.sizes());
    }

    /**
     * For the quick form, which has one port. The isolation between two feeds is left to the whole. Copper that nearly
     * fills the board must stay on it.
     */
    Requirements onePort(Blueprint blueprint) {
        List<BandRequirements> bands = whole(blueprint).bands().stream()
                .filter(band -> band.port().isEmpty())
                .map(band ->
                        blueprint.hasTwoFeeds() ? alone(band, blueprint.coupler() != Blueprint.Coupler.NONE) : band)
                .toList();
        Size board = blueprint.board();
        boolean tight = !blueprint.hasBlock()
                && Math.max(
                                blueprint.copper().length() / board.length(),
                                blueprint.copper().width() / board.width())
                        > TIGHT;
        return new Requirements(
                bands, tight ? Map.of(Criterion.LENGTH, board.length(), Criterion.WIDTH, board.width()) : Map.of());
    }

    /** The limit on a criterion with which a value would just be met with this margin. */
    public double allowing(Blueprint blueprint, Criterion criterion, double value) {
        boolean behindHybrid = criterion == Criterion.GAIN && blueprint.coupler() == Blueprint.Coupler.BOUGHT;
        return tightened(criterion, value, -1) - (behindHybrid ? HYBRID_LOSS : 0);
    }

    private BandRequirements tightened(Blueprint blueprint, BandRequirements band) {
        Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
        band.limits().forEach((criterion, limit) -> limits.put(criterion, tightened(criterion, limit, 1)));
        if (blueprint.resonances().size() > 1 && band.port().isEmpty()) {
            limits.putIfAbsent(Criterion.GAIN, blueprint.prospect().gain() - WRONG_MODE);
        }
        if (blueprint.coupler() == Blueprint.Coupler.BOUGHT) {
            limits.computeIfPresent(Criterion.GAIN, (criterion, limit) -> limit + HYBRID_LOSS);
        } else if (blueprint.coupler() == Blueprint.Coupler.PRINTED) {
            // This isolation is the patch's return loss.
            limits.put(
                    Criterion.ISOLATION,
                    tightened(Criterion.RETURN_LOSS, blueprint.need().returnLoss(), 1));
        }
        return new BandRequirements(
                band.start() * (1 - error.frequency()),
                band.stop() * (1 + error.frequency()),
                limits,
                band.sense(),
                0,
                band.port());
    }

    private double tightened(Criterion criterion, double limit, int sign) {
        double share = error.frequency() > 0 ? sign : 0;
        return switch (criterion) {
            case RETURN_LOSS -> {
                // An error in resistance changes the VSWR by the same share.
                double vswr = Reflection.vswr(Math.min(0.999, Decibels.toAmplitude(-limit)));
                double tight = Math.max(1.02, vswr * Math.pow(1 + error.resistance() / 2, -sign));
                yield -Decibels.ofAmplitude((tight - 1) / (tight + 1));
            }
            case GAIN, REALISED_GAIN -> limit + share * GAIN;
            case AXIAL_RATIO -> limit - share * AXIAL_RATIO;
            case ISOLATION -> limit + share * ISOLATION;
            default -> limit;
        };
    }

    /** Each port makes a linear wave, and what it reflects is lost in a hybrid's load. */
    private static BandRequirements alone(BandRequirements band, boolean hybrid) {
        Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
        band.limits().forEach((criterion, limit) -> {
            if (criterion == Criterion.RETURN_LOSS || criterion == Criterion.GAIN) {
                limits.put(hybrid && criterion == Criterion.GAIN ? Criterion.REALISED_GAIN : criterion, limit);
            }
        });
        return new BandRequirements(band.start(), band.stop(), limits, Polarization.LINEAR, 0);
    }
}
