package org.patchbench.editor.export;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Look;
import org.patchbench.compute.MonitorProgress;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.document.Store;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.session.Verification;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.Export;
import org.patchbench.exchange.ExportException;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.ExportSource;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.report.Dossier;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.Safekeeping;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.project.Subject;
import org.patchbench.model.review.EvidencePlan;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.solvers.Solvers;

/** Writes the selected antenna as a board, as data or as a report. */
public final class ExportWizard extends Wizard {
    /** More files than this are only counted. */
    private static final int MOST_NAMED = 4;

    private final Session session;
    private final Design design;
    private final ExportPage page;

    /** The session's selected antenna must be free of errors. */
    public ExportWizard(Session session) {
        this.session = session;
        design = session.analysis().design().orElseThrow();
        page = new ExportPage(
                design,
                current().stream().map(Source::label).toList(),
                session.file().store().path().toAbsolutePath().resolveSibling(""));
        setWindowTitle("Export");
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            Export export = make().sparingSettings(Safekeeping::holdsWork);
            List<Path> existing =
                    export.files().keySet().stream().filter(Files::exists).toList();
            if (!existing.isEmpty()
                    && !MessageDialog.openQuestion(getShell(), getWindowTitle(), Widgets.literal(question(existing)))) {
                return false;
            }
            export.write(Safekeeping::replace);
            for (Path path : export.files().keySet()) {
                Optional<IFile> inWorkspace = Store.of(path).resource();
                if (inWorkspace.isPresent()) {
                    inWorkspace.get().refreshLocal(IResource.DEPTH_ZERO, null);
                }
            }
            session.runs().tell(receipt(export));
            return true;
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof ExportException || e.getCause() instanceof SolveException)) {
                ILog.of(ExportWizard.class).error("The export failed", e.getCause());
            }
            page.setErrorMessage(Objects.requireNonNullElse(e.getCause(), e).getMessage());
        } catch (IOException | CoreException | ExportException e) {
            page.setErrorMessage("The export cannot be written: " + e.getMessage());
        } catch (InterruptedException cancelled) {
            page.setErrorMessage(null);
        }
        return false;
    }

    /** What was written, since a stack of boards takes several files; and the warnings that are new to the user. */
    private String receipt(Export export) {
        List<Path> paths = export.paths();
        String files = paths.size() > MOST_NAMED
                ? paths.size() + " files"
                : paths.stream().map(path -> String.valueOf(path.getFileName())).collect(Collectors.joining(", "));
        Set<String> known = current().stream()
                .flatMap(source -> source.result().warnings().stream())
                .map(Problem::message)
                .collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of("Exported " + files + "."),
                        export.warnings().stream().filter(it -> !known.contains(it) && !page.says(it)))
                .collect(Collectors.joining(" "));
    }

    /** Names every file whose loss the answer would allow. */
    private static String question(List<Path> existing) {
        List<String> work = existing.stream()
                .filter(Safekeeping::holdsWork)
                .map(Path::toString)
                .toList();
        String all = existing.size() == 1 ? existing.getFirst().toString() : existing.size() + " files";
        return work.isEmpty()
                ? "Replace " + all + " of an earlier export?"
                : "Replace " + all + "?\n\nThis may be your own work, and would be lost:\n" + String.join("\n", work);
    }

    /** The results that hold for the design as it is, the finest first. */
    private List<Source> current() {
        return session.sources().reversed().stream()
                .filter(source -> source.age() == Look.Age.LIVE
                        && !LiveSolver.NAME.equals(source.result().solver())
                        && source.result().design().withName("").equals(design.withName("")))
                .toList();
    }

    private Export make() throws InvocationTargetException, InterruptedException {
        Subject antenna = session.document().antenna().orElseThrow();
        ExportFormat format = page.format();
        Rules rules = page.rules();
        Path output = page.output();
        List<Source> sources = new ArrayList<>(current());
        sources.sort(Comparator.comparing(source -> !source.label().equals(page.source())));
        List<MeasuredCurve> measured = session.measured();
        List<MeasuredPattern> patterns = session.patterns();
        Path file = session.file().store().path();
        Optional<EvidencePlan> evidence =
                format == ExportFormat.REPORT ? Optional.of(new EvidencePlan(antenna, file)) : Optional.empty();
        MeshLevel mesh = session.runs()
                .current()
                .map(Verification::level)
                .orElse(session.runs().level());
        Optional<Requirements> requirements = RequirementPlan.of(antenna).value();
        String notes = Objects.requireNonNullElse(antenna.getNotes(), "");
        Solver fullWave = Solvers.fullWave(mesh);
        Request request = session.analysis().matchingRequest();
        Unit unit = Settings.lengthUnit();
        AtomicReference<@Nullable Export> made = new AtomicReference<>();
        getContainer().run(true, true, monitor -> {
            Progress progress = new MonitorProgress("Exporting", monitor, stage -> {});
            Supplier<Dossier> results = () -> {
                List<Source> all = sources.isEmpty()
                        ? List.of(
                                new Source((Solvers.automatic(design).isQuick() ? Solvers.automatic(design) : fullWave)
                                        .solve(design, request, progress)))
                        : sources;
                PlotInput plots =
                        PlotInput.of(all).withUnit(unit).withMeasured(measured).withPatterns(patterns);
                if (evidence.isEmpty()) {
                    return Dossier.of(plots);
                }
                String program = "Patchbench "
                        + FrameworkUtil.getBundle(ExportWizard.class).getVersion();
                return new Dossier(
                                plots,
                                Optional.empty(),
                                notes,
                                Laminate.toleranceOf(design),
                                new Dossier.Origin(
                                        LocalDate.now(ZoneId.systemDefault()),
                                        program,
                                        String.valueOf(file.getFileName()),
                                        mesh.name()),
                                evidence.get().gather(plots.first(), mesh, progress))
                        .heldTo(requirements, plots.first().mesh().isEmpty() ? new CavitySolver() : fullWave, progress);
            };
            try {
                made.set(Export.of(format, new ExportSource(design, results, progress), rules, output));
            } catch (CancellationException cancelled) {
                throw (InterruptedException) new InterruptedException().initCause(cancelled);
            }
        });
        return Objects.requireNonNull(made.get());
    }
}
