package org.patchbench.editor.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.FieldText;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.board.Connector;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.board.Screws;

/** The format, its options and the place. A board is checked and drawn as the options are typed. */
final class ExportPage extends WizardPage {
    private final Design design;
    private final List<String> sources;
    private final Path folder;
    private final int ports;
    private ExportFormat format = ExportFormat.GERBER;
    private Connector connector = Rules.DEFAULT.connector();
    private Screws screws = Rules.DEFAULT.screws();
    private Rules rules = Rules.DEFAULT;
    private String source;
    private Text output;
    private Text track;
    private Text gap;
    private Control connectors;
    private Control fasteners;
    private Control results;
    private Text notes;
    private PlotWidget preview;
    private LatestJob<Fabrication> job;

    /** @param sources the names of the results at hand */
    ExportPage(Design design, List<String> sources, Path folder) {
        super("export", Widgets.literal("Export " + design.name()), Icons.descriptor("banner"));
        this.design = design;
        this.sources = sources.isEmpty() ? List.of("Solve now") : sources;
        this.folder = folder;
        ports = design.layout().ports().size();
        source = this.sources.getFirst();
    }

    ExportFormat format() {
        return format;
    }

    Rules rules() {
        return rules;
    }

    String source() {
        return source;
    }

    /** Whether the page has shown a sentence. */
    boolean says(String sentence) {
        return notes.getText().contains(sentence);
    }

    Path output() {
        return folder.resolve(output.getText().strip());
    }

    @Override
    @Initializer
    public void createControl(Composite parent) {
        job = LatestJob.live(new UiThread(parent.getDisplay()));
        WizardForm form = new WizardForm(parent);
        form.control().addDisposeListener(event -> job.drop());
        form.chooser("F&ormat:", "format", ExportFormat::title, this::choose)
                .show(List.of(ExportFormat.values()), format);
        output = form.path("&To:", "output", this::browse);
        output.setToolTipText(
                "For Gerber, the whole assembly and each port's pattern, a name without .zip fills a folder.");
        Chooser<String> solvers =
                form.chooser("Re&sults of:", "source", Function.identity(), chosen -> source = chosen);
        solvers.show(sources, source);
        results = solvers.control();
        Chooser<Connector> lands = form.chooser("&Connector:", "connector", Connector::label, chosen -> {
            connector = chosen;
            check();
        });
        lands.show(List.of(Connector.values()), connector);
        connectors = lands.control();
        Chooser<Screws> hardware = form.chooser("Scre&ws and spacers:", "screws", ExportPage::label, chosen -> {
            screws = chosen;
            check();
        });
        hardware.show(List.of(Screws.values()), screws);
        fasteners = hardware.control();
        track = form.text("Finest trac&k:", "track");
        track.setText(Quantity.of(rules.leastTrack(), Unit.MILLIMETRE).toString());
        gap = form.text("Finest &gap:", "gap");
        gap.setText(Quantity.of(rules.leastGap(), Unit.MILLIMETRE).toString());
        notes = form.notes("notes", 5);
        preview = form.plot("preview");
        Help.attach(parent.getShell(), "exports.md");
        setControl(form.control());
        choose(format);
        Stream.of(output, track, gap).forEach(text -> text.addListener(SWT.Modify, event -> check()));
    }

    /** The folder that was typed stays, and so does a name of the user's own, with the new ending. */
    private void choose(ExportFormat chosen) {
        String offered = format.fileName(design.name(), ports);
        format = chosen;
        String name = format.fileName(design.name(), ports);
        String typed = output.getText().isBlank()
                ? folder.resolve(offered).toString()
                : output.getText().strip();
        output.setText(
                typed.endsWith(offered)
                        ? typed.substring(0, typed.length() - offered.length()) + name
                        : typed.replaceFirst("\\.\\w+$", "") + name.substring(name.lastIndexOf('.')));
        setDescription(format.description());
        Stream.of(connectors, fasteners, track, gap)
                .forEach(control -> control.setEnabled(format.isBoard() || format == ExportFormat.REPORT));
        results.setEnabled(!format.isBoard() && format != ExportFormat.OPENEMS);
        check();
    }

    private @Nullable String browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
        dialog.setFilterPath(folder.toString());
        dialog.setFileName(format.fileName(design.name(), ports));
        return dialog.open();
    }

    private void check() {
        job.drop();
        notes.setText("");
        setMessage(null);
        setPageComplete(false);
        try {
            rules = new Rules(connector, length(track, "Finest track"), length(gap, "Finest gap"), screws);
            Path parent = output().getParent();
            if (output.getText().isBlank() || parent == null || !Files.isDirectory(parent)) {
                setErrorMessage("Name a file in a folder that exists.");
                return;
            }
        } catch (IllegalArgumentException invalid) {
            setErrorMessage(invalid.getMessage());
            return;
        }
        setErrorMessage(null);
        setPageComplete(!format.isBoard());
        Rules asked = rules;
        boolean whole = format.isAssembly();
        job.submit(
                "Checking the board",
                progress -> whole ? Fabrication.ofAssembly(design, asked) : Fabrication.of(design, asked),
                outcome -> {
                    if (outcome instanceof Outcome.Done<Fabrication> done) {
                        show(done.value());
                    } else if (outcome instanceof Outcome.Failed<Fabrication> failed) {
                        setErrorMessage(failed.message());
                    }
                });
    }

    private void show(Fabrication made) {
        DrawingPlot drawing = DesignDrawing.of(design, Settings.lengthUnit());
        preview.show(format.isBoard() ? made.drawing(drawing) : drawing);
        if (format.isBoard()) {
            int count = made.problems().size();
            notes.setText(Stream.concat(
                            made.problems().stream().map(it -> (it.isError() ? "Error: " : "Warning: ") + it.message()),
                            made.notes().stream())
                    .collect(Collectors.joining("\n")));
            setMessage(
                    count == 0
                            ? null
                            : "Read the " + (count == 1 ? "warning" : count + " warnings") + " below before you order.",
                    WARNING);
            setErrorMessage(
                    made.errors().isEmpty() ? null : made.errors().getFirst().message());
            setPageComplete(made.errors().isEmpty());
        }
    }

    private static double length(Text field, String name) {
        return FieldText.labelled(
                name, () -> FieldText.within(Quantity.parse(field.getText(), Unit.MILLIMETRE), 0, Rules.WIDEST));
    }

    private static String label(Screws kind) {
        return switch (kind) {
            case NYLON -> "Nylon";
            case METAL -> "Metal";
            case NONE -> "None, and add no holes";
        };
    }
}
