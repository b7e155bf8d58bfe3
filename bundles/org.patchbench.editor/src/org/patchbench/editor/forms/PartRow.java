package org.patchbench.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;

/** The rows of a child element, which are made anew whenever another element takes its place. */
final class PartRow implements Row {
    private final FormContext context;
    private final Composite holder;
    private final Supplier<Optional<EObject>> source;
    private final Predicate<EStructuralFeature> features;
    private Optional<EObject> part = Optional.empty();
    private String place = "";
    private Optional<FormRows> rows = Optional.empty();

    PartRow(FormContext context, Composite grid, Supplier<Optional<EObject>> source) {
        this(context, grid, source, feature -> true);
    }

    PartRow(
            FormContext context,
            Composite grid,
            Supplier<Optional<EObject>> source,
            Predicate<EStructuralFeature> features) {
        this.features = features;
        this.context = context;
        this.source = source;
        holder = context.toolkit().createComposite(grid);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        holder.setLayoutData(Widgets.wrapping(FormRows.COLUMNS));
        Widgets.show(holder, false);
    }

    @Override
    public void refresh(List<ModelProblem> problems) {
        Optional<EObject> current = source.get();
        String currentPlace = current.map(Elements::name).orElse("");
        if (!current.equals(part) || !currentPlace.equals(place)) {
            part = current;
            place = currentPlace;
            rows.ifPresent(old -> old.control().dispose());
            rows = part.map(this::createRows);
            Widgets.show(holder, part.isPresent());
            context.reflow().run();
        }
        rows.ifPresent(shown -> shown.refresh(problems));
    }

    private FormRows createRows(EObject element) {
        FormRows created = new FormRows(context, holder);
        created.control().setLayoutData(Widgets.wrapping(1));
        Field.of(element.eClass()).stream()
                .filter(field -> features.test(field.feature()))
                .forEach(field -> created.add(element, field));
        created.addNote(element, null);
        return created;
    }

    @Override
    public void expose(EObject element) {
        rows.ifPresent(shown -> shown.expose(element));
    }
}
