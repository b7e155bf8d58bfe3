package org.patchbench.editor.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.study.PatternReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.read.PatternFile;
import org.patchbench.exchange.read.UnreadableException;
import org.patchbench.model.field.Field;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.ProjectPackage;

/** Reads a measured pattern, and shows it over the predicted cuts. */
final class PatternImportPage extends ReadingPage<MeasuredPattern> {
    private final List<Source> sources;
    private final String firstFile;
    private Text file;
    private Chooser<String> columns;
    private Spinner boresight;
    private Button relative;
    private Optional<MeasuredCut.Plane> plane = Optional.empty();
    private Optional<String> column = Optional.empty();

    PatternImportPage(List<Source> sources, String file) {
        super(
                "Import a pattern",
                "MSI Planet, or a table of angles and levels in dB. It is kept in the project, and laid over the cuts.");
        this.sources = sources;
        firstFile = file;
    }

    /** In degrees. */
    double boresight() {
        return boresight.getSelection();
    }

    @Override
    @Initializer
    public void createControl(Composite parent) {
        WizardForm form = new WizardForm(parent);
        file = form.path("&File:", "file", () -> new FileDialog(getShell(), SWT.OPEN).open());
        addName(form);
        choice(
                form,
                "&Plane:",
                "plane",
                Arrays.stream(MeasuredCut.Plane.values()),
                MeasuredCut.Plane::label,
                chosen -> {
                    plane = chosen;
                    read();
                });
        columns = form.chooser("&Column:", "column", heading -> heading, chosen -> {
            column = Optional.of(chosen);
            read();
        });
        boresight = Widgets.named(new Spinner(form.labelled("Bore&sight, degrees:"), SWT.BORDER), "boresight");
        boresight.setValues(0, -360, 360, 0, 1, 90);
        boresight.setToolTipText(Field.tooltip(ProjectPackage.Literals.PATTERN_RECORD__BORESIGHT));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(boresight);
        relative = form.check("Put its pea&k on the predicted one, even if it gives gains", "relative");
        finish(form, "measurements.md#patterns");
        boresight.addListener(SWT.Modify, event -> read());
        relative.addListener(SWT.Selection, event -> read());
        file.addListener(SWT.Modify, event -> {
            column = Optional.empty();
            offer(List.of());
            read();
        });
        offer(List.of());
        file.setText(firstFile);
    }

    private void offer(List<String> headings) {
        columns.show(headings, null);
        columns.control().setEnabled(!headings.isEmpty());
    }

    private void read() {
        String typed = file.getText().strip();
        PatternFile.Options options = new PatternFile.Options(plane, column);
        double facing = boresight();
        boolean levelled = relative.getSelection();
        read(typed, progress -> read(typed, options, facing, levelled));
    }

    private Runnable read(String typed, PatternFile.Options options, double facing, boolean levelled)
            throws IOException {
        Path path = Path.of(typed);
        if (!Files.isRegularFile(path)) {
            return () -> refuse("There is no such file.");
        }
        try {
            PatternFile read = PatternFile.read(path, options);
            MeasuredPattern pattern = new MeasuredPattern(
                    "Measured",
                    read.pattern().frequency(),
                    levelled || read.pattern().relative(),
                    read.pattern().cuts());
            Optional<StudyReport> report = sources.stream()
                    .findFirst()
                    .map(source ->
                            PatternReport.of(PlotInput.of(source).withPatterns(List.of(pattern.facing(facing)))));
            return () -> accept(
                    pattern,
                    MeasuredBoards.nameFor(path),
                    read.summary(),
                    Stream.concat(report.stream().flatMap(it -> it.warnings().stream()), read.notices().stream())
                            .toList(),
                    report.map(it -> it.plots().getFirst().plot()).orElseGet(() -> new MessagePlot("")));
        } catch (UnreadableException e) {
            return () -> {
                refuse(e, typed);
                if (!e.traces().isEmpty()) {
                    offer(e.traces());
                }
            };
        }
    }
}
