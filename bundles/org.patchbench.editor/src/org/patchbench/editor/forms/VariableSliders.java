package org.patchbench.editor.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Variable;

/** A field and a slider for each variable in sight that is not worked out from others. */
final class VariableSliders implements Row {
    /** More are tuned from the table of all variables. */
    private static final int MOST = 24;

    private final FormContext context;
    private final EObject owner;
    private final Composite holder;
    private Object listed = "";
    private Optional<FormRows> rows = Optional.empty();

    VariableSliders(FormContext context, Composite grid, EObject owner) {
        this.context = context;
        this.owner = owner;
        holder = context.toolkit().createComposite(grid);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        holder.setLayoutData(Widgets.wrapping(FormRows.COLUMNS));
    }

    /** Scrolls to a new variable's slider, unless a field of the form has the focus. */
    private void reveal(Variable variable) {
        if (!holder.isDisposed() && !(holder.getDisplay().getFocusControl() instanceof Text)) {
            Widgets.find(holder, Elements.path(variable, Literals.VARIABLE__VALUE))
                    .ifPresent(FormToolkit::ensureVisible);
        }
    }

    @Override
    public void refresh(List<ModelProblem> problems) {
        List<Variable> free = VariablesSection.inSight(owner).stream()
                .filter(it -> it.getValue() != null && it.getValue().names().isEmpty())
                .limit(MOST)
                .toList();
        List<Object> now = free.stream()
                .<Object>map(it -> List.of(it, Field.nameOf(it), Elements.prefix(it)))
                .toList();
        if (!now.equals(listed)) {
            boolean grown = listed instanceof List<?> before && before.size() < now.size();
            listed = now;
            rows.ifPresent(old -> old.control().dispose());
            FormRows created = new FormRows(context, holder);
            created.control().setLayoutData(Widgets.wrapping(1));
            free.forEach(created::addSlider);
            if (free.isEmpty()) {
                created.addText("None yet. The x= beside a dimension makes one.");
            }
            rows = Optional.of(created);

            context.reflow().run();
            if (grown) {
                holder.getDisplay().asyncExec(() -> reveal(free.getLast()));
            }
        }
        rows.ifPresent(shown -> shown.refresh(problems));
    }
}
