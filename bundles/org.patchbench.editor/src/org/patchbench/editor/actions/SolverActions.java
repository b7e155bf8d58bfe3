package org.patchbench.editor.actions;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.export.ExportWizard;
import org.patchbench.editor.match.LumpedMatchWizard;
import org.patchbench.editor.session.LiveAnalysis;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.FieldText;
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
                session.analysis().isLive()
                        ? "The variables are tuned in a few full-wave solves, until the antenna is matched. A layout without any is scaled."
                        : "The dimensions are changed until the live curve is matched.",
                MatchRefinement::obstacle,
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
                MatchRefinement::obstacle,
                session.runs()::refine);
    }

    void scale() {
        askFrequency(
                "Scale to Frequency",
                "All the copper is scaled in a few full-wave solves, until the antenna works at this frequency. Thicknesses and drills stay.",
                design -> design instanceof DrawnDesign
                        ? Optional.empty()
                        : Optional.of("This scales a layout. Use Match to Frequency here, or Convert to Layout first."),
                session.runs()::scale);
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
                    text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(FieldText.frequency(text)));
        }
    }

    private void askFrequency(
            String title, String explanation, Function<Design, Optional<String>> refusal, DoubleConsumer run) {
        if (!hasDesign(title)) {
            return;
        }
        Optional<String> obstacle = session.analysis().design().flatMap(refusal);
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
            run.accept(FieldText.frequency(dialog.getValue()));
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
            FieldText.frequency(text);
            return null;
        } catch (IllegalArgumentException invalid) {
            return text.isBlank() ? "Enter a frequency, such as 2.45 GHz." : invalid.getMessage();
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
