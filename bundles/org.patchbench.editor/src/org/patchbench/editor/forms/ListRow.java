package org.patchbench.editor.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.Measures;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.DrawnPoint;

/** Pins, points, sources or the like: a table of them all, and the fields of the one that is selected. */
final class ListRow implements Row {
    private static final int MOST_LINES = 6;

    private final FormContext context;
    private final EObject owner;
    private final EReference feature;
    private final String noun;
    private final ItemTable table;
    private final Hyperlink remove;
    private final PartRow detail;
    private final Note note;
    private Optional<List<Field>> listed = Optional.empty();
    private List<ModelProblem> problems = List.of();

    ListRow(FormContext context, Composite grid, EObject owner, EReference feature) {
        this.context = context;
        this.owner = owner;
        this.feature = feature;
        noun = Field.label(feature.getEReferenceType());
        String id = Elements.path(owner, feature);
        FormToolkit toolkit = context.toolkit();
        table = new ItemTable(context, grid, id, MOST_LINES, this::showSelection);
        Composite links = toolkit.createComposite(grid);
        links.setLayoutData(Widgets.wrapping(FormRows.COLUMNS));
        List<EClass> types = Field.choices(feature);
        GridLayoutFactory.fillDefaults()
                .numColumns(types.size() + 1)
                .spacing(16, 0)
                .applyTo(links);
        for (EClass type : types) {
            Widgets.named(
                    Widgets.link(toolkit, links, "Add " + Field.label(type).toLowerCase(Locale.ROOT), () -> add(type)),
                    id + ":add" + (types.size() == 1 ? "" : type.getName()));
        }
        remove = Widgets.named(Widgets.link(toolkit, links, "Remove", this::remove), id + ":remove");
        detail = new PartRow(context, grid, table::selected);
        note = new Note(context, grid, id);
    }

    /** A field that every element leaves at its default gets no column, so that the others have room. */
    private void showColumns(List<EObject> items) {
        List<Field> used = Field.of(feature.getEReferenceType()).stream()
                .filter(field ->
                        field.feature().isRequired() || items.stream().anyMatch(item -> item.eIsSet(field.feature())))
                .toList();
        if (!listed.equals(Optional.of(used))) {
            listed = Optional.of(used);
            table.setColumns(Stream.concat(
                            Stream.of(new ItemTable.Column(noun, 1, this::number)),
                            used.stream()
                                    .map(field -> new ItemTable.Column(field.label(), 2, item -> cell(item, field))))
                    .toList());
        }
    }

    private String number(EObject item) {
        return (table.items().indexOf(item) + 1)
                + (feature.getEReferenceType().isAbstract() ? " " + Field.tagOf(item) : "");
    }

    private static String cell(EObject item, Field field) {
        return field.feature().isMany()
                ? String.valueOf(Elements.children(item, field.feature()).size())
                : field.text(item);
    }

    private void add(EClass type) {
        context.document().commitDrafts();
        if (table.selected().orElse(null) instanceof DrawnPoint previous
                && table.items().size() > 1) {
            addVertex(previous);
            return;
        }
        context.document()
                .execute(
                        "Add " + Field.label(type),
                        ListEdits.addAfter(context.domain(), owner, feature, type, table.selected()));
    }

    private void addVertex(DrawnPoint previous) {
        try {
            Measures measures = new Measures(LayoutEdits.layoutOf(owner).orElseThrow(), Settings.lengthUnit());
            Edit edit = Vertices.insert(context.domain(), measures, previous, Optional.empty());
            context.document().execute(edit.label(), edit.command(), edit.selection());
        } catch (IllegalArgumentException refused) {
            note.show(String.valueOf(refused.getMessage()), true);
        }
    }

    private void remove() {
        table.selected()
                .ifPresent(item -> context.document()
                        .execute(
                                "Remove " + noun,
                                RemoveCommand.create(context.domain(), owner, feature, item),
                                List.of(Branches.nodeOf(owner))));
    }

    private void showSelection() {
        refresh(problems);
    }

    @Override
    public void expose(EObject element) {
        table.items().stream()
                .filter(item -> EcoreUtil.isAncestor(item, element))
                .findFirst()
                .ifPresent(table::select);
        detail.expose(element);
    }

    @Override
    public void refresh(List<ModelProblem> current) {
        problems = current;
        List<EObject> items = Elements.children(owner, feature);
        showColumns(items);
        table.show(items, remove);
        detail.refresh(problems);
        Predicate<ModelProblem> outOfSight = problem -> table.items().stream()
                .anyMatch(item ->
                        !table.selected().equals(Optional.of(item)) && EcoreUtil.isAncestor(item, problem.object()));
        note.show(problems, Note.at(owner, feature).or(outOfSight));
    }
}
