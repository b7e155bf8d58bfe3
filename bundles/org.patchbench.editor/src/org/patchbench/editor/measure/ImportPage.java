package org.patchbench.editor.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Plot;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.support.Initializer;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.PatternFile;
import org.patchbench.exchange.read.ReadOptions;
import org.patchbench.exchange.read.UnreadableException;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.SweepAlignment;

/** Reads the file as it is named, and shows it over the prediction or says what is wrong with it. */
final class ImportPage extends ReadingPage<ImportPage.Reading> {
    private final List<Source> sources;
    private final String firstFile;
    private Text file;
    private SweepChoices choices;
    private Chooser<Integer> traces;
    private Button extend;
    private List<String> traceNames = List.of();
    private OptionalInt trace = OptionalInt.empty();

    /** @param extension one way, in seconds */
    record Reading(MeasurementFile file, OptionalDouble extension, List<String> lines, List<String> warnings) {}

    ImportPage(List<Source> sources, String antenna, String file) {
        super(
                "Import a measurement",
                "It is kept in the project with the present dimensions of " + antenna + ", as those of the board.");
        this.sources = sources;
        firstFile = file;
    }

    @Override
    @Initializer
    public void createControl(Composite parent) {
        WizardForm form = new WizardForm(parent);
        file = form.path("&File:", "file", this::browse);
        addName(form);
        choices = new SweepChoices(form, this::readAfresh);
        traces = form.chooser("&Trace:", "trace", index -> (index + 1) + ": " + traceNames.get(index), index -> {
            trace = OptionalInt.of(index + 1);
            read();
        });
        extend = form.check("Find the port &extension", "extend");
        extend.setSelection(true);
        finish(form, "measurements.md#files");
        extend.addListener(SWT.Selection, event -> read());
        file.addListener(SWT.Modify, event -> readAfresh());
        offer(List.of(), null);
        file.setText(firstFile);
    }

    private @Nullable String browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setFilterNames(new String[] {"Touchstone, CITIfile, MDIF and CSV", "All files"});
        dialog.setFilterExtensions(new String[] {"*.s*p;*.S*P;*.ts;*.csv;*.CSV;*.txt;*.cti;*.citi;*.mdf;*.mdif", "*"});
        return dialog.open();
    }

    /** Another file, port or form has other traces. */
    private void readAfresh() {
        trace = OptionalInt.empty();
        offer(List.of(), null);
        read();
    }

    private void offer(List<String> names, @Nullable Integer shown) {
        traceNames = names;
        traces.show(IntStream.range(0, names.size()).boxed().toList(), shown);
        traces.control().setEnabled(names.size() > 1);
    }

    private void read() {
        String typed = file.getText().strip();
        ReadOptions options = choices.options(trace);
        Optional<Result> against =
                sources.stream().findFirst().map(Source::result).filter(result -> extend.getSelection());
        read(typed, progress -> read(typed, options, against));
    }

    private Runnable read(String typed, ReadOptions options, Optional<Result> against) throws IOException {
        try {
            Path path = Path.of(typed);
            if (!Files.isRegularFile(path)) {
                return () -> refuse("There is no such file.");
            }
            MeasurementFile read = MeasurementFile.read(path, options);
            if (read.measurement().isFiller()) {
                return () -> {
                    refuse(String.join(" ", read.remarks()));
                    offer(read.traces(), read.trace());
                };
            }
            Reading found = judge(read, against);
            MeasuredCurve curve = new MeasuredCurve("Measured", found.file.measurement(), 0, true);
            Plot plot = sources.isEmpty()
                    ? new MessagePlot("")
                    : PlotKind.S11.build(PlotInput.of(sources).withMeasured(List.of(curve)));
            return () -> {
                offer(read.traces(), read.trace());
                accept(found, MeasuredBoards.nameFor(path), found.lines, found.warnings, plot);
            };
        } catch (UnreadableException e) {
            if (PatternFile.isOne(Path.of(typed))) {
                return () -> refuse(
                        "This is a pattern, and no sweep. Drop it on the editor, or use the link on the Measure page.");
            }
            return () -> {
                refuse(e, typed);
                if (!e.traces().isEmpty()) {
                    offer(e.traces(), null);
                }
            };
        }
    }

    private static Reading judge(MeasurementFile file, Optional<Result> against) {
        List<String> lines = new ArrayList<>(file.summary());
        List<String> warnings = new ArrayList<>(file.remarks());
        if (file.network().size() > MeasuredBoards.MOST_POINTS) {
            warnings.add("The project keeps "
                    + file.measurement()
                            .thinned(MeasuredBoards.MOST_POINTS)
                            .network()
                            .size() + " of the points, evenly spaced.");
        }
        OptionalDouble extension = OptionalDouble.empty();
        try {
            if (against.isPresent() && file.hasPhase()) {
                extension = OptionalDouble.of(SweepAlignment.portExtension(file.measurement(), against.get()));
                lines.add("Port extension: " + Numbers.fixed(extension.getAsDouble() * 1e12, 1) + " ps");
            }
        } catch (FitException e) {
            warnings.add(String.valueOf(e.getMessage()));
        }
        return new Reading(file, extension, lines, warnings);
    }
}
