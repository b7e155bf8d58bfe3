package org.patchbench.editor.actions;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.export.ExportWizard;
import org.patchbench.editor.match.LumpedMatchWizard;
import org.patchbench.editor.session.LiveAnalysis;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;
import org.patchbench.studies.lumped.LumpedMatcher;

/** Starts the long computations, after asking what they need to know. */
record SolverActions(Session session, Shell shell) {
    void verify() {
        if (hasDesign("Solve with Full Wave")) {
            session.runs().verify();
        }
    }

    void export() {
        if (hasDesign("Export")) {
            new WizardDialog(shell, new ExportWizard(session)).open();
        }
    }

    void converge() {
        if (hasDesign("Convergence Run")) {
            session.runs().converge();
        }
    }

    void match() {
        askFrequency(
                "Match to Frequency",
                "The dimensions are changed until the live curve is matched.",
                session.runs()::match);
    }

    void addLumpedMatch() {
        if (hasDesign(LumpedMatchWizard.TITLE)) {
            session.analysis()
                    .design()
                    .flatMap(LumpedMatcher::obstacle)
                    .ifPresentOrElse(
                            reason -> MessageDialog.openInformation(shell, LumpedMatchWizard.TITLE, reason),
                            () -> new WizardDialog(shell, new LumpedMatchWizard(session, intendedFrequency())).open());
        }
    }

    void refine() {
        askFrequency(
                "Refine with Full Wave",
                "The dimensions are corrected in a few full-wave runs, until that solver is matched.",
                session.runs()::refine);
    }

    void choosePatternFrequency() {
        LiveAnalysis analysis = session.analysis();
        OptionalDouble present = analysis.fieldFrequency();
        InputDialog dialog = new InputDialog(
                shell,
                "Pattern Frequency",
                "Patterns, currents and gain are computed at this frequency. Leave it empty to follow the"
                        + " operating frequency.\n\n"
                        + "&Frequency:",
                present.isPresent() ? Quantity.display(present.getAsDouble(), Kind.FREQUENCY) : "",
                text -> text.isBlank() ? null : objection(text));
        if (dialog.open() == Window.OK) {
            String text = dialog.getValue();
            analysis.setFieldFrequency(
                    text.isBlank()
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(
                                    Quantity.parse(text, Kind.FREQUENCY).si()));
        }
    }

    private void askFrequency(String title, String explanation, DoubleConsumer run) {
        if (!hasDesign(title)) {
            return;
        }
        Optional<String> obstacle = session.analysis().design().flatMap(MatchRefinement::obstacle);
        if (obstacle.isPresent()) {
            MessageDialog.openInformation(shell, title, obstacle.get());
            return;
        }
        String present = intendedFrequency()
                .map(hertz -> Quantity.display(hertz, Kind.FREQUENCY))
                .orElse("");
        InputDialog dialog = new InputDialog(
                shell,
                title,
                explanation + " One Undo takes it back.\n\n&Frequency:",
                present,
                SolverActions::objection);
        if (dialog.open() == Window.OK) {
            run.accept(Quantity.parse(dialog.getValue(), Kind.FREQUENCY).si());
        }
    }

    /** The operating frequency. */
    private Optional<Double> intendedFrequency() {
        return session.analysis().design().stream()
                .flatMap(design -> design.frequency().stream().boxed())
                .findFirst()
                .or(() -> session.answers()
                        .best()
                        .map(result -> Readings.isCircular(result)
                                ? result.mostCircular().frequency()
                                : result.operating().frequency())
                        .map(hertz -> Rounding.toDigits(hertz, 4)));
    }

    private static @Nullable String objection(String text) {
        try {
            return Quantity.parse(text, Kind.FREQUENCY).si() > 0 ? null : "The frequency must be more than zero.";
        } catch (IllegalArgumentException invalid) {
            return invalid.getMessage();
        }
    }

    private boolean hasDesign(String title) {
        boolean present = session.analysis().design().isPresent();
        if (!present) {
            MessageDialog.openInformation(shell, title, Widgets.literal(session.reason()));
        }
        return present;
    }
}
