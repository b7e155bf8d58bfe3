package org.patchbench.editor.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.mapping.ModelProblem;

/** The line under a field that says what is wrong with it. It takes no room while nothing is. */
final class Note {
    private final FormContext context;
    private final Label label;

    Note(FormContext context, Composite grid, String id) {
        this.context = context;
        label = Widgets.named(context.toolkit().createLabel(grid, "", SWT.WRAP), id + ":note");
        label.setLayoutData(Widgets.wrapping(FormRows.COLUMNS));
        Widgets.show(label, false);
    }

    /** Shows the worst of the problems that concern it. */
    void show(List<ModelProblem> problems, Predicate<ModelProblem> concerns) {
        Optional<ModelProblem> worst =
                problems.stream().filter(concerns).min(Comparator.comparing(problem -> !problem.isError()));
        show(
                worst.map(ModelProblem::message).orElse(""),
                worst.filter(ModelProblem::isError).isPresent());
    }

    void show(String message, boolean error) {
        String text = Widgets.literal(message);
        if (!message.isEmpty()) {
            Colours.setText(label, error ? Colours::error : Colours::warning);
        }
        if (!text.equals(label.getText())) {
            label.setText(text);
            Widgets.show(label, !message.isEmpty());
            context.reflow().run();
        }
    }

    boolean isShown() {
        return !label.getText().isEmpty();
    }

    static Predicate<ModelProblem> at(EObject object, @Nullable EStructuralFeature feature) {
        return problem -> object.equals(problem.object()) && Objects.equals(feature, problem.feature());
    }
}
