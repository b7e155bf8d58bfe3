package org.patchbench.editor.study;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.patchbench.charts.study.HistoryReport;
import org.patchbench.charts.study.TextTable;
import org.patchbench.editor.support.Widgets;
import org.patchbench.studies.history.Run;

/** The list of a history. A tick lays a run over the plots. */
final class RunTable {
    private final TablePanel panel;
    private List<Run> runs = List.of();

    RunTable(Composite parent, Runnable selected, Runnable opened, BiConsumer<Run, Boolean> ticked) {
        panel = new TablePanel(parent, SWT.MULTI | SWT.CHECK, line -> opened.run());
        Table table = Widgets.named(panel.control(), "runs");
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                int line = Arrays.asList(table.getItems()).indexOf(event.item);
                ticked.accept(runs.get(line), table.getItem(line).getChecked());
            } else {
                selected.run();
            }
        });
    }

    Table control() {
        return panel.control();
    }

    List<Run> runs() {
        return runs;
    }

    /** The oldest first. */
    List<Run> selection() {
        return Arrays.stream(control().getSelectionIndices())
                .sorted()
                .mapToObj(runs::get)
                .toList()
                .reversed();
    }

    /** Keeps the selection. */
    void show(List<Run> next, List<TextTable.Line> lines) {
        List<Instant> selected = selection().stream().map(Run::date).toList();
        runs = next;
        panel.show(new TextTable("Runs", HistoryReport.HEADINGS, lines));
        control().deselectAll();
        control()
                .select(IntStream.range(0, next.size())
                        .filter(i -> selected.contains(next.get(i).date()))
                        .toArray());
    }

    void tick(Predicate<Run> overlaid) {
        for (int i = 0; i < runs.size(); i++) {
            // Asking a line of a virtual table fills it; setting anything first would leave it blank.
            if (control().getItem(i).getChecked() != overlaid.test(runs.get(i))) {
                control().getItem(i).setChecked(overlaid.test(runs.get(i)));
            }
        }
    }
}
