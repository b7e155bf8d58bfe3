package org.patchbench.model.study;

import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__AIR_GAP;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__ETCHING;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__FEED_POSITION;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__LOSS_TANGENT;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__PERMITTIVITY;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__SAMPLES;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__SEED;
import static org.patchbench.model.project.ProjectPackage.Literals.TOLERANCE_STUDY__THICKNESS;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.NotStored;
import org.patchbench.core.store.ResultStore;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Distribution;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.ToleranceStudy;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.studies.tolerance.Cause;
import org.patchbench.studies.tolerance.MonteCarlo;
import org.patchbench.studies.tolerance.Scatter;
import org.patchbench.studies.tolerance.Tolerances;
import org.patchbench.studies.tolerance.Yield;

/** A tolerance study, ready to run on the antenna's design. */
public record TolerancePlan(Tolerances tolerances, Requirements requirements, StudySolver solver) {

    public static Checked<TolerancePlan> of(Subject antenna) {
        ToleranceStudy study = antenna.getTolerance();
        if (study == null) {
            return Checked.absent();
        }
        SettingsReader reader = new SettingsReader();
        Optional<Requirements> requirements = reader.requirements(antenna, study);
        Design design = Designs.of(antenna);
        Map<String, Double> limits = new HashMap<>();
        Set<EAttribute> unread = new HashSet<>();
        for (Scatter scatter : Scatter.of(design)) {
            EAttribute feature = feature(scatter.cause());
            Optional<Double> given = unread.contains(feature)
                    ? Optional.empty()
                    : reader.read(study, feature, text -> limit(text, scatter, design));
            if (given.isEmpty()) {
                unread.add(feature);
            }
            limits.put(scatter.id(), given.orElseGet(() -> amount(usual(scatter), scatter, design)));
        }
        int samples = reader.count(study, TOLERANCE_STUDY__SAMPLES, 20, Tolerances.MAX_SAMPLES);
        int seed = reader.count(study, TOLERANCE_STUDY__SEED, 0, Integer.MAX_VALUE);
        return reader.plan(() -> new TolerancePlan(
                new Tolerances(
                        limits, study.getDistribution() == Distribution.UNIFORM, samples, seed, study.isDirect()),
                requirements.orElseThrow(),
                study.getSolver()));
    }

    /** The outcome of this very study, if it is stored. Nothing is solved but the cavity model's nominal board. */
    public Optional<Yield> recall(Design design, Progress progress) {
        ResultStore store = ResultStore.shared().recalling();
        Bench bench = new Bench(Solvers.named(solver.getLiteral(), design, store));
        return NotStored.caught(
                () -> MonteCarlo.run(design, requirements, tolerances, bench, new Ledger(store), progress));
    }

    public static EAttribute feature(Cause cause) {
        return switch (cause) {
            case PERMITTIVITY -> TOLERANCE_STUDY__PERMITTIVITY;
            case LOSS_TANGENT -> TOLERANCE_STUDY__LOSS_TANGENT;
            case THICKNESS -> TOLERANCE_STUDY__THICKNESS;
            case AIR_GAP -> TOLERANCE_STUDY__AIR_GAP;
            case ETCHING -> TOLERANCE_STUDY__ETCHING;
            case FEED_X, FEED_Y -> TOLERANCE_STUDY__FEED_POSITION;
        };
    }

    /** What an empty field stands for: the maker's figure where the library has one, and otherwise an assumption. */
    public static String usual(Scatter scatter) {
        return switch (scatter.cause()) {
            case PERMITTIVITY -> {
                Substrate material = scatter.material().orElseThrow();
                PermittivityTolerance tolerance = Laminate.toleranceOf(material);
                yield tolerance.stated() || tolerance.amount() == 0
                        ? Quantity.display(tolerance.amount(), Kind.NUMBER)
                        : Math.round(100 * tolerance.amount() / material.permittivity()) + " %";
            }
            case LOSS_TANGENT, THICKNESS -> "10 %";
            case AIR_GAP -> "5 %";
            case ETCHING -> "25 µm";
            case FEED_X, FEED_Y -> "0.1 mm";
        };
    }

    /** Whether that is the maker's figure. */
    public static boolean isStated(Scatter scatter) {
        return scatter.cause() == Cause.PERMITTIVITY
                && Laminate.toleranceOf(scatter.material().orElseThrow()).stated();
    }

    private static double limit(String text, Scatter scatter, Design design) {
        Cause cause = scatter.cause();
        double limit = amount(text, scatter, design);
        double nominal = scatter.nominal(design);
        double most = switch (cause) {
            case PERMITTIVITY -> Math.min(nominal / 4, nominal - 1);
            case LOSS_TANGENT -> nominal;
            case THICKNESS, AIR_GAP -> nominal / 2;
            case ETCHING, FEED_X, FEED_Y -> 5e-3;
        };
        if (limit < 0 || limit > most) {
            throw new IllegalArgumentException(
                    "The tolerance is " + text + "; it must be from 0 to " + Quantity.display(most, cause.kind())
                            + (scatter.part().isEmpty()
                                    ? "."
                                    : " for " + scatter.part() + ". A share in per cent suits layers of any size."));
        }
        return limit;
    }

    private static double amount(String text, Scatter scatter, Design design) {
        Cause cause = scatter.cause();
        String bare = text.replaceFirst("^(±|\\+/?-)", "").strip();
        if (!bare.endsWith("%")) {
            return Quantity.parse(bare, cause.kind()).si();
        }
        if (cause.compareTo(Cause.ETCHING) >= 0) {
            throw new IllegalArgumentException(
                    "This tolerance is no share of anything: give a length, such as " + usual(scatter) + ".");
        }
        return scatter.nominal(design)
                * Quantity.parse(bare.substring(0, bare.length() - 1), Kind.NUMBER)
                        .si()
                / 100;
    }
}
