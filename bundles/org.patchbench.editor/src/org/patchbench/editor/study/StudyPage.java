package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.pages.SessionPage;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;

/** A page with a study's settings beside its result, of type T, for the selected antenna. */
abstract class StudyPage<T> extends SessionPage implements ReportPane.Picks {
    private StudyRun<T> run;
    private RunBar bar;
    private SettingsPane settings;
    private Headline headline;
    private ReportPane pane;
    private Checked<Task<T>> plan = Checked.absent();
    private Optional<StudyReport> report = Optional.empty();
    private Object reported = "";
    private StudySolver unsavedSolver = StudySolver.AUTOMATIC;

    StudyPage(FormEditor editor, Session session, Consumer<Place> goTo, String id, String title) {
        super(editor, session, goTo, id, title);
    }

    /** Equal for as long as the same controls serve the settings. */
    abstract List<?> structure(Subject antenna);

    abstract void build(SettingsPane form, Subject antenna);

    /** For an antenna that is free of errors. */
    abstract Checked<Task<T>> plan(Subject antenna, Design design);

    abstract StudyReport report(T found);

    /** What a report depends on besides its result. */
    Object viewpoint() {
        return "";
    }

    /** Whether the table says more than the first plot does. */
    boolean tableLeads() {
        return false;
    }

    /** After the one that runs the study. */
    void addButtons(RunBar buttons) {
        // Most studies need no more.
    }

    /** Empty if there is nothing to solve yet. */
    Optional<StudySolver> solver() {
        return Optional.of(unsavedSolver);
    }

    void setSolver(StudySolver solver) {
        unsavedSolver = solver;
        refresh();
    }

    @Override
    @Initializer
    protected final void create(FormToolkit toolkit, Composite body) {
        run = new StudyRun<>(body.getDisplay(), () -> {
            if (isActive()) {
                refresh();
            }
        });
        body.addDisposeListener(event -> run.cancel());
        bar = new RunBar(toolkit, body, document()::select, this::setSolver, () -> {
            run.cancel();
            refresh();
        });
        bar.add(
                "run",
                "&Run",
                "Solves in the background, on all cores",
                () -> plan.value().filter(task -> !task.live()).isPresent(),
                () -> start(getTitle(), this::plan));
        addButtons(bar);
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        sash.setLayoutData(Widgets.filling());
        settings = new SettingsPane(session(), toolkit, sash);
        Composite right = toolkit.createComposite(sash);
        GridLayoutFactory.fillDefaults().margins(6, 2).spacing(0, 3).applyTo(right);
        headline = new Headline(toolkit, right);
        pane = new ReportPane(toolkit, right, this, tableLeads());
        settings.keepWidth(sash);
        Settings.onChange(body, this::refresh);
    }

    @Override
    protected final void refresh() {
        Optional<Subject> antenna = document().antenna();
        plan = planOf(this::plan);
        antenna.ifPresent(it -> plan.value().ifPresent(task -> {
            if (task.live()) {
                run.follow(getTitle(), it, task);
            } else {
                run.recall(it, task);
            }
        }));
        settings.show(
                List.of(antenna, antenna.map(this::structure)),
                () -> antenna.ifPresent(it -> build(settings, it)),
                plan.problems());
        bar.show(document(), solver(), run.running());
        Optional<T> found = found();
        Object subject = List.of(found, viewpoint(), Settings.lengthUnit());
        if (!subject.equals(reported)) {
            reported = subject;
            report = found.map(this::report);
            pane.show(report);
        }
        summarise();
    }

    @Override
    public void setFocus() {
        bar.setFocus();
    }

    Document document() {
        return session().document();
    }

    /** The selected antenna's last result, stale or not. It is hidden while the settings are missing or wrong. */
    Optional<T> found() {
        return document().antenna().filter(it -> isReady()).flatMap(run::result).map(StudyRun.Found::value);
    }

    /** That result, if it holds for the antenna and the settings as they are. */
    Optional<T> current() {
        return document()
                .antenna()
                .flatMap(run::result)
                .filter(it -> plan.value().map(Task::inputs).equals(Optional.of(it.inputs())))
                .map(StudyRun.Found::value);
    }

    boolean isReady() {
        return plan.value().isPresent();
    }

    void start(String title, BiFunction<Subject, Design, Checked<Task<T>>> planner) {
        document().commitDrafts();
        document()
                .antenna()
                .ifPresent(antenna -> planOf(planner).value().ifPresent(task -> run.start(title, antenna, task)));
        refresh();
    }

    /** As one step of the undo history. A result that was current is taken to hold for the new design too. */
    void apply(String label, Design design) {
        Optional<T> held = current();
        document().antenna().ifPresent(antenna -> {
            Command command = Edits.apply(document().domain(), antenna, design.withName(antenna.getName()), label);
            if (command.canExecute()) {
                document().execute(label, command);
                held.ifPresent(value -> planOf(this::plan).value().ifPresent(task -> run.keep(antenna, task, value)));
                refresh();
            }
        });
    }

    private Checked<Task<T>> planOf(BiFunction<Subject, Design, Checked<Task<T>>> planner) {
        return document()
                .antenna()
                .flatMap(antenna -> session().analysis().design().map(design -> planner.apply(antenna, design)))
                .orElseGet(Checked::absent);
    }

    private void summarise() {
        boolean awaited = plan.value().filter(task -> !task.live()).isPresent();
        Optional<String> fault = fault();
        if (run.running().isPresent()) {
            headline.showState(run.running().get().name() + "…");
        } else if (fault.isPresent()) {
            headline.showFault(fault.get());
        } else if (report.isPresent()) {
            headline.show(report.get(), awaited && current().isEmpty());
        } else {
            headline.showState(run.isRecalling() ? "" : awaited ? "Not run yet." : isReady() ? "Solving…" : "");
        }
        headline.showWarnings(report.map(StudyReport::warnings).orElse(List.of()));
    }

    private Optional<String> fault() {
        if (session().analysis().design().isEmpty()) {
            return Optional.of(session().reason());
        }
        return plan.problems().stream()
                .findFirst()
                .map(problem -> (problem.object() instanceof Project ? "" : Elements.name(problem.object()) + ": ")
                        + problem.message())
                .or(() -> plan.value().flatMap(run::failure));
    }
}
