package org.patchbench.studies.lumped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Progress;

/** Tries every ladder of stock parts, each on its lands, for the one whose worst target is best met. */
final class LadderSearch {
    /** What a decibel of heat costs, in the score. Without it, a lossy ladder would win by hiding the mismatch. */
    private static final double PRICE_OF_LOSS = 0.3;

    /** Once a ladder fails at its parts' tolerance, that counts this much against failing with exact values. */
    private static final double PRICE_OF_SCATTER = 0.2;

    private final List<Target> targets;
    private final double reference;
    private final Map<Integer, LadderCircuit> lands;
    /** What the first part sees. */
    private final LadderSection.View[] entered;

    private final LadderSection exit;
    private final List<Stage> series;
    private final List<Stage> shunt;
    private final LadderSection.View view = new LadderSection.View();

    private Optional<Found> best = Optional.empty();

    /** At each target, the reflected power above which a ladder cannot beat the best. */
    private final double[] hopeless;

    /** The target that ruled out the last ladder, and so probably the next. */
    private int hardest;

    /** @param merit its least score at the parts' tolerance, less the price of its loss */
    record Found(List<Matching.Part> parts, double merit) {}

    private record Stage(Matching.Part part, LadderSection section, LadderSection low, LadderSection high) {}

    /** @param lands of those ports that have a place for them */
    LadderSearch(List<Target> targets, double reference, Map<Integer, LadderCircuit> lands, List<Component> stock) {
        this.targets = targets;
        this.reference = reference;
        this.lands = lands;
        hopeless = new double[targets.size()];
        entered = through(section(LadderCircuit::entry, List.of()), antenna());
        exit = section(LadderCircuit::exit, List.of());
        series = stock.stream().map(it -> stage(new Matching.Part(false, it))).toList();
        shunt = stock.stream().map(it -> stage(new Matching.Part(true, it))).toList();
    }

    Found best(List<List<Boolean>> ladders, Progress progress) {
        best = Optional.empty();
        Arrays.fill(hopeless, Double.POSITIVE_INFINITY);
        for (List<Boolean> ladder : ladders) {
            extend(ladder, new ArrayList<>(), entered, progress);
        }
        return best.orElseThrow();
    }

    /** Of the antenna as it is. */
    double bareMerit() {
        return targets.stream()
                .mapToDouble(target -> target.score(Reflection.power(target.reflection()), 0))
                .min()
                .orElseThrow();
    }

    /** Whether a ladder meets every target. */
    boolean passes(List<Matching.Part> parts) {
        LadderSection.View[] views = entered;
        for (Matching.Part part : parts) {
            views = through(section(part), views);
        }
        LadderSection.View[] seen = through(exit, views);
        return IntStream.range(0, seen.length)
                .allMatch(i -> targets.get(i).score(seen[i].reflected(), loss(seen[i])) >= 0);
    }

    private void extend(List<Boolean> ladder, List<Stage> stages, LadderSection.View[] views, Progress progress) {
        progress.checkCancelled();
        for (Stage stage : ladder.get(stages.size()) ? shunt : series) {
            stages.add(stage);
            if (stages.size() < ladder.size()) {
                extend(ladder, stages, through(stage.section, views), progress);
            } else if (!isHopeless(stage.section, views)) {
                judge(stages, views);
            }
            stages.removeLast();
        }
    }

    private boolean isHopeless(LadderSection last, LadderSection.View[] views) {
        for (int n = 0; n < views.length; n++) {
            int i = (hardest + n) % views.length;
            if (look(i, last, views).reflected() > hopeless[i]) {
                hardest = i;
                return true;
            }
        }
        return false;
    }

    /** The merit only falls from target to target, so most ladders are out after one. */
    private void judge(List<Stage> stages, LadderSection.View[] views) {
        double nominal = Double.POSITIVE_INFINITY;
        double worst = Double.POSITIVE_INFINITY;
        double loss = 0;
        double merit = Double.POSITIVE_INFINITY;
        for (int n = 0; n < views.length; n++) {
            int i = (hardest + n) % views.length;
            double own = loss(look(i, stages.getLast().section, views));
            loss = Math.max(loss, own);
            nominal = Math.min(nominal, targets.get(i).score(view.reflected(), own));
            worst = Math.min(Math.min(worst, nominal), atTolerance(i, stages));
            merit = (worst >= 0 ? worst : Math.min(0, nominal) + PRICE_OF_SCATTER * worst) - PRICE_OF_LOSS * loss;
            if (best.isPresent() && !(merit > best.get().merit)) {
                hardest = i;
                return;
            }
        }
        Found found = new Found(stages.stream().map(Stage::part).toList(), merit);
        best = Optional.of(found);
        Arrays.setAll(hopeless, i -> targets.get(i).reflectedAt(found.merit));
    }

    /** The least score with each part at either end of its tolerance. */
    private double atTolerance(int target, List<Stage> stages) {
        double least = Double.POSITIVE_INFINITY;
        for (int bits = 0; bits < 1 << stages.size(); bits++) {
            for (int k = 0; k < stages.size(); k++) {
                Stage stage = stages.get(k);
                ((bits >> k & 1) == 0 ? stage.low : stage.high).apply(target, k == 0 ? entered[target] : view, view);
            }
            exit.apply(target, view, view);
            least = Math.min(least, targets.get(target).score(view.reflected(), loss(view)));
        }
        return least;
    }

    private LadderSection.View look(int target, LadderSection last, LadderSection.View[] views) {
        last.apply(target, views[target], view);
        exit.apply(target, view, view);
        return view;
    }

    /** In dB. */
    private static double loss(LadderSection.View seen) {
        return -Decibels.ofPower(Math.clamp(seen.delivered / Math.max(Waves.LEAST_POWER, 1 - seen.reflected()), 0, 1));
    }

    private LadderSection.View[] antenna() {
        return targets.stream()
                .map(target -> {
                    LadderSection.View own = new LadderSection.View();
                    own.real = target.reflection().getReal();
                    own.imaginary = target.reflection().getImaginary();
                    own.delivered = Math.max(0, 1 - own.reflected());
                    return own;
                })
                .toArray(LadderSection.View[]::new);
    }

    private static LadderSection.View[] through(LadderSection section, LadderSection.View[] views) {
        LadderSection.View[] after = new LadderSection.View[views.length];
        for (int i = 0; i < views.length; i++) {
            after[i] = new LadderSection.View();
            section.apply(i, views[i], after[i]);
        }
        return after;
    }

    private Stage stage(Matching.Part part) {
        return new Stage(part, section(part), section(part.deviated(-1)), section(part.deviated(1)));
    }

    private LadderSection section(Matching.Part part) {
        return section(land -> land.stage(part), List.of(part));
    }

    private LadderSection section(Function<LadderCircuit, List<Matching.Part>> built, List<Matching.Part> ideal) {
        return new LadderSection(
                targets,
                reference,
                port -> Optional.ofNullable(lands.get(port)).map(built).orElse(ideal));
    }
}
