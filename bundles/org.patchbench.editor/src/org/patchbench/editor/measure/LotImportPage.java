package org.patchbench.editor.measure;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.study.LotReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Initializer;
import org.patchbench.exchange.read.ReadOptions;
import org.patchbench.exchange.read.SweepFolder;
import org.patchbench.model.measure.Lots;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.SweepAlignment;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.lot.LotOutcome;

/** Reads a folder of sweeps, and shows what a lot of them would be. */
final class LotImportPage extends ReadingPage<LotImportPage.Reading> {
    private static final int LINES = 5;

    private final Design design;
    private final Optional<Requirements> requirements;
    private final Optional<Result> predicted;
    private final List<Path> dropped;
    private Text folder;
    private SweepChoices choices;

    /** @param extensions of each sweep's port, one way and in seconds */
    record Reading(List<Lot.Sweep> sweeps, List<OptionalDouble> extensions) {}

    /** @param dropped folders or files; they are read for as long as no other folder is named */
    LotImportPage(Session session, Subject antenna, List<Path> dropped) {
        super(
                "Import a lot",
                "Each file is one board. All are kept in the project with the present dimensions of "
                        + Elements.name(antenna) + ".");
        design = session.analysis().design().orElseThrow();
        requirements = RequirementPlan.of(antenna).value();
        predicted = session.sources().stream().findFirst().map(Source::result);
        this.dropped = dropped;
    }

    @Override
    @Initializer
    public void createControl(Composite parent) {
        WizardForm form = new WizardForm(parent);
        folder = form.path("&Folder:", "folder", () -> new DirectoryDialog(getShell()).open());
        addName(form);
        choices = new SweepChoices(form, this::read);
        finish(form, "lots.md");
        folder.addListener(SWT.Modify, event -> read());
        folder.setText(droppedText());
    }

    private String droppedText() {
        return dropped.stream()
                .findFirst()
                .map(first -> first + (dropped.size() > 1 ? " and " + (dropped.size() - 1) + " more" : ""))
                .orElse("");
    }

    private void read() {
        String typed = folder.getText().strip();
        ReadOptions options = choices.options(OptionalInt.empty());
        read(
                typed,
                progress -> read(typed.equals(droppedText()) ? dropped : List.of(Path.of(typed)), options, progress));
    }

    private Runnable read(List<Path> paths, ReadOptions options, Progress progress) throws IOException {
        if (!Files.exists(paths.getFirst())) {
            return () -> refuse("There is no such folder.");
        }
        List<Path> files = SweepFolder.files(paths);
        if (files.isEmpty() || files.size() > Lot.MOST_BOARDS) {
            return () -> refuse("There are " + files.size()
                    + " Touchstone, CITIfile, MDIF or CSV files; a lot has from 1 to " + Lot.MOST_BOARDS + ".");
        }
        SweepFolder read = SweepFolder.read(files, options, MeasuredBoards.MOST_POINTS, progress);
        String place = files.getFirst().getParent() + File.separator;
        List<String> faults =
                read.faults().stream().map(fault -> fault.replace(place, "")).toList();
        if (read.entries().isEmpty()) {
            return () -> refuse(faults.getFirst());
        }
        List<Lot.Sweep> sweeps = read.entries().stream()
                .map(it -> new Lot.Sweep(MeasuredBoards.nameFor(it.file()), it.measurement()))
                .toList();
        String name = Lots.nameFor(paths.getFirst());
        StudyReport report = LotReport.of(
                LotOutcome.uncorrected(JudgedLot.of(new Lot(name, design, sweeps), requirements)), Unit.MILLIMETRE);
        Reading reading = new Reading(
                sweeps, sweeps.stream().map(it -> extension(it.measurement())).toList());
        return () -> accept(
                reading,
                name,
                Stream.of(List.of(report.summary()), faults, read.notices())
                        .flatMap(List::stream)
                        .limit(LINES - 1)
                        .toList(),
                faults.isEmpty()
                        ? List.of()
                        : List.of(faults.size() + " of the " + files.size() + " files cannot be read, and "
                                + (faults.size() == 1 ? "is" : "are") + " left out."),
                report.plots().getFirst().plot());
    }

    private OptionalDouble extension(Measurement sweep) {
        try {
            return predicted.filter(result -> sweep.hasPhase()).stream()
                    .mapToDouble(result -> SweepAlignment.portExtension(sweep, result))
                    .findFirst();
        } catch (FitException farOff) {
            // The lot's page names such a board.
            return OptionalDouble.empty();
        }
    }
}
