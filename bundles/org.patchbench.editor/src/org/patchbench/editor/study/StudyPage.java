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
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.Verdict;
import org.patchbench.core.design.Design;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.pages.SessionPage;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.study.Plan;

/** A page with a study's settings beside its result, of type T, for the selected antenna. */
abstract class StudyPage<T> extends SessionPage implements ReportPane.Picks {
    private StudyRun<T> run;
    private RunBar bar;
    private SettingsPane settings;
    private Label summary;
    private Label warnings;
    private ReportPane pane;
    private Plan<Task<T>> plan = Plan.absent();
    private Optional<StudyReport> report = Optional.empty();
    private Object reported = "";
    private StudySolver unsavedSolver = StudySolver.AUTOMATIC;

    StudyPage(FormEditor editor, Session session, Consumer<Place> goTo, String id, String title) {
        super(editor, session, goTo, id, title);
    }

    /** Equal for as long as the same controls serve the settings. */
    abstract List<?> structure(Antenna antenna);

    abstract void build(SettingsPane form, Antenna antenna);

    /** For an antenna that is free of errors. */
    abstract Plan<Task<T>> plan(Antenna antenna, Design design);

    abstract StudyReport report(T found);

    /** What a report depends on besides its result. */
    Object viewpoint() {
        return "";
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
        summary = Widgets.named(toolkit.createLabel(right, "", SWT.WRAP), "summary");
        summary.setLayoutData(Widgets.wrapping(1));
        warnings = Widgets.named(toolkit.createLabel(right, "", SWT.WRAP), "warnings");
        warnings.setLayoutData(Widgets.wrapping(1));
        pane = new ReportPane(toolkit, right, this);
        sash.setWeights(36, 64);
        Settings.onChange(body, this::refresh);
    }

    @Override
    protected final void refresh() {
        Optional<Antenna> antenna = document().antenna();
        plan = planOf(this::plan);
        antenna.ifPresent(it -> plan.value().filter(Task::live).ifPresent(task -> run.follow(getTitle(), it, task)));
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

    /** The selected antenna's last result, stale or not. That of a live study lapses with its settings. */
    Optional<T> found() {
        return document()
                .antenna()
                .filter(it -> plan.value().isPresent() || !plan.problems().isEmpty())
                .flatMap(run::result)
                .map(StudyRun.Found::value);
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

    void start(String title, BiFunction<Antenna, Design, Plan<Task<T>>> planner) {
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

    private Plan<Task<T>> planOf(BiFunction<Antenna, Design, Plan<Task<T>>> planner) {
        return document()
                .antenna()
                .flatMap(antenna -> session().analysis().design().map(design -> planner.apply(antenna, design)))
                .orElseGet(Plan::absent);
    }

    private void summarise() {
        Optional<String> fault = session().analysis().design().isEmpty()
                ? Optional.of(session().reason())
                : plan.problems().stream()
                        .findFirst()
                        .map(problem -> Elements.name(problem.object()) + ": " + problem.message())
                        .or(() -> plan.value().flatMap(run::failure));
        boolean stale = report.isPresent()
                && current().isEmpty()
                && plan.value().filter(Task::live).isEmpty();
        String outcome = report.map(
                        it -> (stale ? "Stale, as the antenna or the settings have changed. " : "") + it.summary())
                .orElse(isReady() && plan.value().filter(Task::live).isEmpty() ? "Not run yet." : "");
        summary.setForeground(
                fault.isPresent() && run.running().isEmpty()
                        ? Colours.error(summary)
                        : stale
                                ? Colours.warning(summary)
                                : TablePanel.colour(
                                        report.filter(it -> run.running().isEmpty())
                                                .map(StudyReport::verdict)
                                                .orElse(Verdict.NONE),
                                        summary));
        warnings.setForeground(Colours.warning(warnings));
        List<String> all = report.map(StudyReport::warnings).orElse(List.of());
        warnings.setToolTipText(Widgets.literal(String.join("\n", all)));
        say(
                summary,
                run.running().map(stage -> stage.name() + "…").or(() -> fault).orElse(outcome));
        say(
                warnings,
                all.size() < 2
                        ? String.join("", all)
                        : all.getFirst() + " (Point here for " + (all.size() - 1) + " more.)");
    }

    private static void say(Label label, String words) {
        String text = Widgets.literal(words);
        if (Widgets.show(label, !text.isEmpty()) | !text.equals(label.getText())) {
            label.setText(text);
            label.getParent().layout(true);
        }
    }
}
