package org.patchbench.studies.lot;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.JointFit;
import org.patchbench.studies.fit.UnknownLayer;
import org.patchbench.studies.tolerance.Cause;
import org.patchbench.studies.tolerance.Proportion;

/**
 * What the boards of a lot show together.
 *
 * @param spreads of the boards that are no outliers
 * @param mean the fit of the mean board; empty if the lot is not fitted
 * @param obstacle whole sentences on why a fit that was asked for is missing; otherwise empty
 */
public record JudgedLot(
        Lot lot,
        Optional<Requirements> requirements,
        List<JudgedBoard> boards,
        List<Outlier> outliers,
        Map<Trait, Statistics> spreads,
        Optional<Fit> mean,
        String obstacle) {
    /** Fewer boards show no scatter to go by. */
    public static final int FEWEST = GeneralisedEsd.FEWEST;

    /** From the sweeps alone, which solves nothing. */
    public static JudgedLot of(Lot lot, Optional<Requirements> requirements) {
        return of(lot, requirements, Optional.empty(), "");
    }

    /** With one fit over all boards. If that cannot be made, the rest is still there. */
    public static JudgedLot fitted(
            Lot lot, Optional<Requirements> requirements, FitOptions options, Solver solver, Progress progress) {
        try {
            JointFit joint = JointFit.of(
                    lot.built(),
                    lot.sweeps().stream().map(Lot.Sweep::measurement).toList(),
                    solver,
                    options,
                    progress);
            return joint.typical().isBelieved(options)
                    ? of(lot, requirements, Optional.of(joint), "")
                    : of(
                            lot,
                            requirements,
                            Optional.empty(),
                            joint.typical().remarks().getFirst());
        } catch (FitException | SolveException e) {
            return of(lot, requirements, Optional.empty(), String.valueOf(e.getMessage()));
        }
    }

    private static JudgedLot of(
            Lot lot, Optional<Requirements> requirements, Optional<JointFit> joint, String obstacle) {
        List<JudgedBoard> boards = IntStream.range(0, lot.sweeps().size())
                .mapToObj(i -> JudgedBoard.of(
                        lot.sweeps().get(i),
                        lot.built(),
                        requirements,
                        joint.map(it -> it.boards().get(i))))
                .toList();
        List<Outlier> outliers = Outlier.among(boards);
        List<JudgedBoard> members = IntStream.range(0, boards.size())
                .filter(i -> outliers.stream().noneMatch(it -> it.board() == i))
                .mapToObj(boards::get)
                .toList();
        Map<Trait, Statistics> spreads = new LinkedHashMap<>();
        for (Trait trait : Outlier.traits(members)) {
            spreads.put(
                    trait,
                    Statistics.of(members.stream()
                            .flatMap(it -> Stream.ofNullable(it.figures().get(trait)))
                            .mapToDouble(Double::doubleValue)
                            .toArray()));
        }
        List<Fit> fits = members.stream().flatMap(it -> it.fit().stream()).toList();
        return new JudgedLot(
                lot,
                requirements,
                boards,
                outliers,
                Collections.unmodifiableMap(spreads),
                joint.filter(it -> !fits.isEmpty()).map(it -> it.mean(fits)),
                obstacle);
    }

    /** All that any board shows. */
    public List<Trait> traits() {
        return Outlier.traits(boards);
    }

    public Optional<Outlier> outlier(int board) {
        return outliers.stream().filter(it -> it.board() == board).findFirst();
    }

    /** Of the boards with a verdict, outliers included; empty if none has one. */
    public Optional<Proportion> passing() {
        int passed = (int) boards.stream().filter(JudgedBoard::passes).count();
        int failed = (int) boards.stream().filter(JudgedBoard::fails).count();
        return passed + failed == 0 ? Optional.empty() : Optional.of(new Proportion(passed, passed + failed));
    }

    /** What is required, but not shown by every board's sweep. */
    public List<Unmeasured> unmeasured() {
        return boards.stream()
                .flatMap(board -> board.unmeasured().stream())
                .distinct()
                .toList();
    }

    /**
     * The scatter as a tolerance study takes it: three standard deviations, as a share of the mean. The fitted values
     * have absorbed the scatter of whatever else moves a resonance, which is therefore zero. Empty without a fit of enough
     * boards.
     */
    public Map<Cause, Double> tolerances() {
        Map<Cause, Double> shares = new EnumMap<>(Cause.class);
        spreads.forEach((trait, spread) -> {
            if (!trait.layer().isEmpty() && spread.count() >= FEWEST) {
                Cause cause = switch (trait.kind()) {
                    case LOSS_TANGENT -> Cause.LOSS_TANGENT;
                    case HEIGHT -> Cause.AIR_GAP;
                    default -> Cause.PERMITTIVITY;
                };
                shares.merge(
                        cause, spread.mean() > 0 ? Math.min(1, 3 * spread.deviation() / spread.mean()) : 0, Math::max);
            }
        });
        if (!shares.isEmpty()) {
            Stream.of(Cause.PERMITTIVITY, Cause.THICKNESS, Cause.AIR_GAP, Cause.ETCHING)
                    .forEach(cause -> shares.putIfAbsent(cause, 0.0));
        }
        return shares;
    }

    /** A design on the lot's mean layers; empty without a fit, or if it is made of others than the boards were. */
    public Optional<Design> onMean(Design present) {
        return mean.map(fit -> fit.onLot(present, lot.name()))
                .filter(design -> mean.orElseThrow().layers().stream()
                        .allMatch(found -> UnknownLayer.of(design).stream()
                                .anyMatch(own -> own.role() == found.layer().role()
                                        && Math.abs(own.valueOf(own.material())
                                                                / found.value().value()
                                                        - 1)
                                                < 1e-4)));
    }
}
