package org.patchbench.editor.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.TextTable;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.Widgets;

/** A report's plots and tables: as many at once as there is room for, or the one whose tab is chosen. */
final class ReportPane {
    private final CTabFolder tabs;
    private final Composite stage;
    private final PlotSession session = PlotJobs.newSession();
    private final Map<String, PlotWidget> plots = new LinkedHashMap<>();
    private final Map<String, TablePanel> tables = new LinkedHashMap<>();
    private final Picks picks;
    private final boolean tableLeads;
    private List<String> titles = List.of();

    /** What the user points at in a report. */
    interface Picks {
        /** A click in the plot of that id, at these values of its axes. */
        default void point(String plot, double x, double y) {
            // Most reports are only read.
        }

        /** A double click in a table. */
        default void line(int index) {
            // Likewise.
        }
    }

    ReportPane(FormToolkit toolkit, Composite parent, Picks picks, boolean tableLeads) {
        this.tableLeads = tableLeads;
        this.picks = picks;
        tabs = Widgets.named(new CTabFolder(parent, SWT.FLAT), "panels");
        toolkit.adapt(tabs);
        GridDataFactory.createFrom(Widgets.wrapping(1)).hint(100, 0).applyTo(tabs);
        tabs.addListener(SWT.Selection, event -> arrange());
        stage = toolkit.createComposite(parent);
        stage.setLayoutData(Widgets.filling());
        stage.addListener(SWT.Resize, event -> arrange());
        tabs.setVisible(false);
    }

    void show(Optional<StudyReport> shown) {
        List<StudyReport.Picture> pictures = shown.map(StudyReport::plots).orElse(List.of());
        List<TextTable> texts = shown.map(StudyReport::tables).orElse(List.of());
        List<String> wanted = Stream.concat(
                        pictures.stream().map(StudyReport.Picture::title),
                        texts.stream().map(TextTable::title))
                .toList();
        if (!wanted.equals(titles)) {
            rebuild(wanted, pictures, texts);
        }
        pictures.forEach(
                picture -> Objects.requireNonNull(plots.get(picture.title())).show(picture.plot()));
        texts.forEach(text -> Objects.requireNonNull(tables.get(text.title())).show(text));
        arrange();
    }

    private void rebuild(List<String> wanted, List<StudyReport.Picture> pictures, List<TextTable> texts) {
        String chosen = chosen();
        titles = wanted;
        plots.clear();
        tables.clear();
        Arrays.stream(stage.getChildren()).forEach(Control::dispose);
        Arrays.stream(tabs.getItems()).toList().reversed().forEach(CTabItem::dispose);
        for (StudyReport.Picture picture : pictures) {
            PlotWidget widget = Widgets.named(new PlotWidget(stage, session), "plot:" + picture.id());
            widget.setBackground(stage.getBackground());
            widget.setPickListener((x, y) -> picks.point(picture.id(), x, y));
            plots.put(picture.title(), widget);
        }
        for (TextTable text : texts) {
            TablePanel panel = new TablePanel(stage, SWT.SINGLE, picks::line);
            Widgets.named(panel.control(), "table:" + text.title());
            tables.put(text.title(), panel);
        }
        Stream.concat(Stream.of("Overview"), wanted.stream())
                .forEach(title -> new CTabItem(tabs, SWT.NONE).setText(title));
        tabs.setSelection(wanted.indexOf(chosen) + 1);
        tabs.setVisible(!wanted.isEmpty());
        tabs.getParent().layout(true);
    }

    private String chosen() {
        return tabs.getSelection() == null ? "" : tabs.getSelection().getText();
    }

    private void arrange() {
        Rectangle area = stage.getClientArea();
        Map<Control, Rectangle> places = new HashMap<>();
        Optional<Control> alone = Optional.<Control>ofNullable(plots.get(chosen()))
                .or(() -> Optional.ofNullable(tables.get(chosen())).map(TablePanel::control));
        if (alone.isPresent()) {
            places.put(alone.get(), area);
        } else if (!tables.isEmpty()) {
            places.putAll(
                    Overview.places(area, tables.values().iterator().next(), List.copyOf(plots.values()), tableLeads));
        }
        places.forEach(Control::setBounds);
        Arrays.stream(stage.getChildren()).forEach(child -> child.setVisible(places.containsKey(child)));
    }
}
