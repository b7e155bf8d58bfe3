package org.patchbench.editor.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Listeners;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.UiThread;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;

/** The session of a window's active editor, and the plots that all of that window's views share. */
public final class ActiveSession {
    private static final String KEY = ActiveSession.class.getName();

    private final IWorkbenchWindow window;
    private final PlotSession plots = PlotJobs.newSession();
    private final PlotMarks marks;
    private final Listeners changes = new Listeners();
    private final Runnable update = this::update;
    private Optional<Requirements> requirements = Optional.empty();
    private List<MeasuredCurve> measured = List.of();
    private List<MeasuredPattern> patterns = List.of();
    private Optional<Session> session = Optional.empty();
    private Shown shown = new Shown(Answers.NONE, "");

    /** The results on show, or else why there are none. */
    public record Shown(Answers answers, String reason) {}

    private ActiveSession(IWorkbenchWindow window) {
        this.window = window;
        marks = new PlotMarks(plots, window.getWorkbench().getDisplay());
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                follow(Optional.empty());
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                follow(Optional.empty());
            }

            @Override
            public void partOpened(IWorkbenchPartReference part) {
                follow(Optional.empty());
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                follow(Session.of(part.getPart(false)));
                // Another editor comes to the top without a word if a view has the focus.
                new UiThread(window.getWorkbench().getDisplay()).execute(() -> follow(Optional.empty()));
            }
        });
        follow(Optional.empty());
        update();
        Settings.onChange(window.getShell(), this::show);
    }

    public static ActiveSession of(IWorkbenchWindow window) {
        if (window.getShell().getData(KEY) instanceof ActiveSession known) {
            return known;
        }
        ActiveSession created = new ActiveSession(window);
        window.getShell().setData(KEY, created);
        return created;
    }

    public Optional<Session> session() {
        return session;
    }

    public PlotSession plots() {
        return plots;
    }

    public PlotMarks marks() {
        return marks;
    }

    public Shown shown() {
        return shown;
    }

    /** Of the session and of what is shown. */
    public Listeners changes() {
        return changes;
    }

    private void follow(Optional<Session> closing) {
        Optional<Session> next = Optional.ofNullable(window.getActivePage())
                .flatMap(page -> Session.of(page.getActiveEditor()))
                .filter(active -> !closing.equals(Optional.of(active)));
        if (!next.equals(session) && !window.isClosing()) {
            session.ifPresent(old -> {
                old.changes().remove(update);
                old.learner().setShown(false);
            });
            session = next;
            marks.follow(next);
            next.ifPresent(current -> {
                current.changes().add(update);
                current.learner().setShown(true);
            });
            update();
            changes.fire();
        }
    }

    private void update() {
        plots.setTuning(session.filter(current -> current.analysis().isTuning()).isPresent());
        Answers answers = session.map(Session::answers).orElse(Answers.NONE);
        String reason = session.map(Session::reason).orElse("Open a Patchbench project to see its results.");
        Shown next = new Shown(answers, answers.isEmpty() ? reason : "");
        Optional<Requirements> limits = session.flatMap(
                        current -> current.document().antenna())
                .flatMap(antenna -> RequirementPlan.of(antenna).value());
        List<MeasuredCurve> curves = session.map(Session::measured).orElse(List.of());
        List<MeasuredPattern> cuts = session.map(Session::patterns).orElse(List.of());
        if (!next.equals(shown) || !limits.equals(requirements) || !curves.equals(measured) || !cuts.equals(patterns)) {
            measured = curves;
            patterns = cuts;
            requirements = limits;
            shown = next;
            plots.together(this::show, changes::fire);
        }
    }

    private void show() {
        if (shown.answers().isEmpty()) {
            plots.showMessage(shown.reason());
        } else {
            plots.show(this::input);
        }
    }

    private PlotInput input(PlotKind kind) {
        PlotInput input = PlotInput.of(shown.answers().rankedFor(kind))
                .withUnit(Settings.lengthUnit())
                .withMeasured(measured)
                .withPatterns(patterns);
        return requirements.map(input::withRequirements).orElse(input);
    }
}
