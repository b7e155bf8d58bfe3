package org.patchbench.editor.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.support.FittingColumnLayout;
import org.patchbench.editor.support.TextWidths;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.project.DrawnPoint;

/** A form's table of elements, of which one is selected. It may have thousands. It is as tall as its lines, and hidden while it has none. */
final class ItemTable {
    /** Columns are as wide as the texts of so many lines. */
    private static final int MEASURED = 40;

    private final FormContext context;
    private final int mostLines;
    private final Runnable onSelection;
    private final Composite frame;
    private final TableViewer viewer;
    private final TextWidths widths;
    private List<Column> columns = List.of();
    private List<Integer> widest = List.of();
    private List<EObject> items = List.of();
    private Optional<EObject> selected = Optional.empty();

    /** @param weight its share of the width */
    record Column(String title, int weight, Function<EObject, String> text) {}

    ItemTable(FormContext context, Composite grid, String id, int mostLines, Runnable onSelection) {
        this.context = context;
        this.mostLines = mostLines;
        this.onSelection = onSelection;
        frame = context.toolkit().createComposite(grid);
        frame.setLayoutData(Widgets.wrapping(FormRows.COLUMNS));
        viewer = Widgets.table(frame, SWT.BORDER | SWT.V_SCROLL | SWT.VIRTUAL);
        widths = new TextWidths(viewer.getTable(), viewer.getTable().getFont());
        Widgets.named(viewer.getTable(), id)
                .addListener(
                        SWT.Selection,
                        event ->
                                select((EObject) viewer.getStructuredSelection().getFirstElement()));
    }

    /** They are filled by the next {@link #show}. */
    void setColumns(List<Column> wanted) {
        TableColumn[] old = viewer.getTable().getColumns();
        columns = wanted;
        widest = List.of();
        columns.forEach(column -> Widgets.column(viewer, column.title, column.weight, EObject.class, column.text));
        Arrays.stream(old).forEach(TableColumn::dispose);
    }

    List<EObject> items() {
        return items;
    }

    Optional<EObject> selected() {
        return selected;
    }

    void select(@Nullable EObject item) {
        context.document().commitDrafts();
        selected = Optional.ofNullable(item);
        if (item instanceof DrawnPoint) {
            context.document().select(item);
        }
        onSelection.run();
    }

    /** @param remove is visible while there is something to remove */
    void show(List<EObject> now, Control remove) {
        if (viewer.getInput() == null || !now.equals(items)) {
            remove.setVisible(!now.isEmpty());
            replace(now);
        } else {
            viewer.refresh();
        }
        fitColumns();
        context.document().picked().stream()
                .reduce((first, last) -> last)
                .filter(items::contains)
                .ifPresent(vertex -> selected = Optional.of(vertex));
        int line = selected.map(items::indexOf).orElse(-1);
        if (line != viewer.getTable().getSelectionIndex()) {
            viewer.getTable().setSelection(line);
        }
    }

    private void fitColumns() {
        List<Integer> needed = columns.stream()
                .map(column -> items.stream()
                        .limit(MEASURED)
                        .map(column.text)
                        .mapToInt(widths::of)
                        .max()
                        .orElse(0))
                .toList();
        if (!needed.equals(widest)) {
            widest = needed;
            for (int i = 0; i < columns.size(); i++) {
                ((FittingColumnLayout) frame.getLayout())
                        .share(viewer.getTable().getColumn(i), columns.get(i).weight, needed.get(i));
            }
            frame.layout();
        }
    }

    /** A new element is selected; a removed one passes the selection to that which takes its place. */
    private void replace(List<EObject> now) {
        int index = selected.map(items::indexOf).orElse(0);
        Set<EObject> old = Set.copyOf(items);
        items = now;
        selected = now.stream()
                .filter(item -> !old.contains(item))
                .findFirst()
                .or(() -> selected.filter(now::contains))
                .or(() ->
                        now.isEmpty() ? Optional.empty() : Optional.of(now.get(Math.clamp(index, 0, now.size() - 1))));
        viewer.setInput(items);
        int lines = Math.min(mostLines, items.size());
        ((GridData) frame.getLayoutData()).heightHint =
                (lines + 1) * (viewer.getTable().getItemHeight() + 2) + 6;
        Widgets.show(frame, !items.isEmpty());
        context.reflow().run();
    }
}
