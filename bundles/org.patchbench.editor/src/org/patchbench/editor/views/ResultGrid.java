package org.patchbench.editor.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.table.ResultTable;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.TextWidths;
import org.patchbench.editor.support.Widgets;
import org.patchbench.editor.views.ResultLines.Line;

/** The table of the Results view, whose sections fold away. */
final class ResultGrid {
    /** Round a cell's text, in points. */
    private static final int PADDING = 10;

    private final Table table;
    private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    private final TextWidths plainWidths;
    private final TextWidths boldWidths;
    private final Set<String> open;
    private Optional<ResultTable> content = Optional.empty();
    private ResultLines shown = ResultLines.NONE;
    private Look.Age age = Look.Age.LIVE;

    /** @param open the titles of the sections that are unfolded, which this keeps up to date */
    ResultGrid(Composite parent, Set<String> open) {
        this.open = open;
        table = Widgets.named(new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION), "results");
        table.setHeaderVisible(true);
        plainWidths = new TextWidths(table, table.getFont());
        boldWidths = new TextWidths(table, bold);
        table.addListener(SWT.Resize, event -> refresh(false));
        table.addListener(
                SWT.MouseUp,
                event -> lineAt(event)
                        .filter(line -> event.button == 1 && line.heading())
                        .ifPresent(line -> unfold(line.section(), !open.contains(line.section()))));
        table.addListener(SWT.MouseMove, event -> {
            String tip = Widgets.literal(
                    Widgets.wrapped(lineAt(event).map(Line::explanation).orElse("")));
            if (!tip.equals(table.getToolTipText())) {
                table.setToolTipText(tip);
            }
        });
        table.addListener(SWT.KeyDown, this::press);
    }

    Table control() {
        return table;
    }

    /** @param ofValues unless they are live, they are faded, and their heading says why */
    void show(Optional<ResultTable> results, Look.Age ofValues) {
        boolean recoloured = age != ofValues;
        content = results;
        age = ofValues;
        refresh(recoloured);
    }

    void unfoldAll(boolean unfolded) {
        open.clear();
        content.filter(all -> unfolded).ifPresent(all -> all.sections().forEach(section -> open.add(section.title())));
        refresh(false);
    }

    private void press(Event event) {
        int selected = table.getSelectionIndex();
        if (selected >= 0) {
            String section = shown.lines().get(selected).section();
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                unfold(section, event.keyCode == SWT.ARROW_RIGHT);
                event.doit = false;
            } else if (event.keyCode == SWT.CR || event.keyCode == ' ') {
                unfold(section, !open.contains(section));
            }
        }
    }

    private void unfold(String section, boolean unfolded) {
        if (unfolded ? open.add(section) : open.remove(section)) {
            refresh(false);
            table.setSelection(
                    shown.lines().stream().map(Line::section).toList().indexOf(section));
        }
    }

    private Optional<Line> lineAt(Event event) {
        return Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                .map(item -> shown.lines().get(table.indexOf(item)));
    }

    /** GTK repaints, or even lays the window out, for all that is set, changed or not. */
    private void refresh(boolean recoloured) {
        ResultLines before = shown;
        List<String> headings = content.stream()
                .flatMap(results -> Stream.of(age.label(results.heading()), results.secondHeading()))
                .filter(heading -> !heading.isEmpty())
                .toList();
        // The scroll bar comes and goes with the lines, so its room is always left.
        int room = table.getSize().x - table.getVerticalBar().getSize().x - 2;
        shown = content.map(results -> ResultLines.of(
                        results,
                        headings,
                        open,
                        room,
                        text -> plainWidths.of(text) + PADDING,
                        text -> boldWidths.of(text) + PADDING))
                .orElse(ResultLines.NONE);
        boolean reshaped = before.widths().size() != shown.widths().size();
        if (reshaped) {
            table.removeAll();
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            shown.widths().forEach(width -> new TableColumn(table, SWT.NONE).setResizable(false));
        }
        List<Line> lines = shown.lines();
        if (table.getItemCount() != lines.size()) {
            table.setItemCount(lines.size());
        }
        for (int i = 0; i < lines.size(); i++) {
            if (reshaped
                    || recoloured
                    || i >= before.lines().size()
                    || !lines.get(i).equals(before.lines().get(i))) {
                fill(table.getItem(i), lines.get(i));
            }
        }
        for (int i = 0; i < shown.widths().size(); i++) {
            TableColumn column = table.getColumn(i);
            int width = shown.widths().get(i);
            String heading =
                    Widgets.literal(i == 0 ? fitted(content.orElseThrow().title(), width) : headings.get(i - 1));
            if (!heading.equals(column.getText())) {
                column.setText(heading);
            }
            if (reshaped || width != before.widths().get(i)) {
                column.setWidth(width);
            }
        }
    }

    private void fill(TableItem item, Line line) {
        item.setFont(line.heading() ? bold : null);
        for (int column = 0; column < table.getColumnCount(); column++) {
            item.setText(column, column < line.cells().size() ? line.cells().get(column) : "");
        }
        item.setForeground(age != Look.Age.LIVE && !line.heading() ? Colours.muted(table) : null);
    }

    private String fitted(String name, int width) {
        String text = name;
        for (int length = name.length(); length > 0 && boldWidths.of(text) + PADDING > width; length--) {
            text = name.substring(0, length - 1) + "…";
        }
        return text;
    }
}
