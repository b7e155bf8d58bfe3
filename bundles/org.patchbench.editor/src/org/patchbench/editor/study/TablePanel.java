package org.patchbench.editor.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.patchbench.charts.export.PlotCsv;
import org.patchbench.charts.study.TextTable;
import org.patchbench.charts.study.Verdict;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;

/** A table of a report, which can be copied into a spreadsheet. */
final class TablePanel {
    /** Columns are as wide as the texts of so many lines. */
    private static final int MEASURED = 80;

    /** Of a bold heading, beside plain text. */
    private static final double HEADING_WIDTH = 1.17;

    private final Table table;
    private TextTable content = new TextTable("", List.of(), List.of());

    /** @param opened hears the index of a line that is double-clicked */
    TablePanel(Composite parent, int style, IntConsumer opened) {
        table = new Table(parent, SWT.BORDER | style | SWT.FULL_SELECTION | SWT.VIRTUAL);
        // GTK complains of scroll bars that have no room.
        table.setSize(200, 200);
        table.setHeaderVisible(true);
        table.addListener(
                SWT.SetData,
                event -> fill((TableItem) event.item, content.lines().get(event.index)));
        table.addListener(SWT.DefaultSelection, event -> opened.accept(table.indexOf((TableItem) event.item)));
        table.setMenu(new Menu(table));
        MenuItem copy = new MenuItem(table.getMenu(), SWT.PUSH);
        copy.setText("&Copy Table");
        copy.addListener(
                SWT.Selection,
                event -> Widgets.copy(
                        table.getDisplay(), PlotCsv.tabbed(content.rows().toList())));
    }

    Table control() {
        return table;
    }

    int preferredHeight() {
        return table.getHeaderHeight() + table.getItemHeight() * content.lines().size() + table.getItemHeight() / 2;
    }

    void show(TextTable next) {
        boolean alike = next.headings().equals(content.headings());
        content = next;
        table.setItemCount(next.lines().size());
        table.clearAll();
        if (!alike) {
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            next.headings().forEach(heading -> new TableColumn(table, SWT.NONE).setText(Widgets.literal(heading)));
        }
        GC gc = new GC(table);
        try {
            List<List<String>> measured = next.rows().limit(MEASURED).toList();
            for (int i = 0; i < table.getColumnCount(); i++) {
                int column = i;
                int width = measured.stream()
                        .mapToInt(cells -> gc.stringExtent(cells.get(column) + "MM").x)
                        .max()
                        .orElse(0);
                double heading = HEADING_WIDTH * gc.stringExtent(next.headings().get(column) + "M").x;
                int box = i == 0 && (table.getStyle() & SWT.CHECK) != 0 ? table.getItemHeight() : 0;
                table.getColumn(i).setWidth(box + Math.max(width, (int) heading));
            }
        } finally {
            gc.dispose();
        }
    }

    static Optional<Color> colour(Verdict verdict, Control control) {
        return switch (verdict) {
            case PASS -> Optional.of(Colours.success(control));
            case FAIL -> Optional.of(Colours.error(control));
            case UNJUDGED -> Optional.of(Colours.warning(control));
            case NONE -> Optional.empty();
        };
    }

    private void fill(TableItem item, TextTable.Line line) {
        item.setText(line.cells().toArray(String[]::new));
        item.setForeground(colour(line.verdict(), table).orElse(null));
    }
}
