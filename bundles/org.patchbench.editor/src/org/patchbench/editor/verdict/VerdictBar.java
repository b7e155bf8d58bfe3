package org.patchbench.editor.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.study.Ruling;
import org.patchbench.charts.study.Verdict;
import org.patchbench.charts.table.KeyFigures;
import org.patchbench.compute.Stage;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.session.Answers;
import org.patchbench.editor.session.MeshNames;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.session.Verification;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.Widgets;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.fullwave.MeshLevel;

/** Whether the selected antenna meets its requirements, its key figures, and which solver says so. */
public final class VerdictBar {
    private final Session session;
    private final TileStrip strip;
    private final Judge judge;
    private int verdictTiles;

    /**
     * @param parent has a grid of one column
     * @param openRequirements is run by a click on the verdict
     */
    public VerdictBar(Session session, FormToolkit toolkit, Composite parent, Runnable openRequirements) {
        this.session = session;
        strip = Widgets.named(new TileStrip(parent), "verdict");
        strip.setBackground(toolkit.getColors().getBackground());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        Help.attach(strip, "workbench.md#the-verdict");
        judge = new Judge(session, parent.getDisplay(), this::refresh);
        strip.addDisposeListener(event -> judge.dispose());
        strip.addListener(
                SWT.MouseMove,
                event -> strip.setCursor(
                        isOnVerdict(event) ? strip.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        strip.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && isOnVerdict(event)) {
                openRequirements.run();
            }
        });
        strip.setMenu(new Menu(strip));
        MenuItem copy = new MenuItem(strip.getMenu(), SWT.PUSH);
        copy.setText("&Copy");
        copy.addListener(SWT.Selection, event -> Widgets.copy(strip.getDisplay(), strip.words()));
        session.changes().add(strip, this::refresh);
        Settings.onChange(strip, this::refresh);
        refresh();
    }

    private boolean isOnVerdict(Event event) {
        return strip.indexAt(event.x, event.y).stream().anyMatch(index -> index < verdictTiles);
    }

    private void refresh() {
        Answers answers = session.answers();
        Optional<Result> best = answers.best();
        boolean current = answers.isCurrent();
        judge.follow(best, current);
        List<VerdictTile> tiles = new ArrayList<>(verdict(judge.ruling()));
        verdictTiles = tiles.size();
        best.stream()
                .flatMap(result -> KeyFigures.of(result).stream())
                .forEach(row -> tiles.add(new VerdictTile(
                        row.label(),
                        row.value(),
                        row.explanation(),
                        current ? VerdictTile.Tone.PLAIN : VerdictTile.Tone.MUTED)));
        tiles.add(session.runs()
                .running()
                .map(stage -> new VerdictTile("Running", stage.percent(), stage.name(), VerdictTile.Tone.MUTED))
                .or(() -> Optional.of(session.learner())
                        .filter(learner -> learner.isSolving() && !current)
                        .map(learner -> learner.progress().orElse(new Stage("", 0)))
                        .map(stage ->
                                new VerdictTile("Solving", stage.percent(), stage.name(), VerdictTile.Tone.MUTED)))
                .or(() -> best.map(result -> source(result, answers)))
                .orElseGet(() -> new VerdictTile("Results", "none", session.reason(), VerdictTile.Tone.MUTED)));
        strip.show(tiles);
        if (Widgets.show(
                strip,
                session.file().state() != ProjectFile.State.DAMAGED
                        && session.document().antenna().isPresent())) {
            strip.requestLayout();
        }
    }

    private static List<VerdictTile> verdict(Ruling ruling) {
        VerdictTile.Tone tone = switch (ruling.verdict()) {
            case PASS -> VerdictTile.Tone.GOOD;
            case FAIL -> VerdictTile.Tone.BAD;
            case UNJUDGED -> VerdictTile.Tone.DOUBTFUL;
            case NONE -> VerdictTile.Tone.MUTED;
        };
        VerdictTile reason = new VerdictTile(ruling.count(), ruling.gist(), ruling.summary(), tone);
        return ruling.verdict() == Verdict.NONE
                ? List.of(reason)
                : List.of(new VerdictTile("", ruling.verdict().word(), ruling.summary(), tone), reason);
    }

    /** Where the figures come from, and how far they can be trusted. */
    private VerdictTile source(Result result, Answers answers) {
        String label = new Source(result).label();
        Optional<MeshLevel> mesh = LiveSolver.NAME.equals(result.solver())
                ? Optional.of(session.runs().level())
                : session.runs()
                        .verification()
                        .filter(found -> found.result().solver().equals(result.solver()))
                        .map(Verification::level);
        String solver = label + mesh.map(level -> ", " + MeshNames.of(level)).orElse("");
        if (answers.isUnsure()) {
            return new VerdictTile(
                    solver, "unsure", "The live model is past its range, and is learning.", VerdictTile.Tone.DOUBTFUL);
        }
        if (!answers.isCurrent()) {
            return new VerdictTile(
                    solver, "stale", "The antenna has changed since. Solve it again.", VerdictTile.Tone.DOUBTFUL);
        }
        List<String> warnings =
                result.warnings().stream().map(Problem::message).distinct().toList();
        if (warnings.isEmpty() && !answers.isVerified() && answers.doubt() > 0) {
            return new VerdictTile(
                    solver,
                    "S ±" + Numbers.fixed(answers.doubt(), 3),
                    "From the live model. 19 of 20 true solves lie this near.",
                    VerdictTile.Tone.PLAIN);
        }
        return warnings.isEmpty()
                ? new VerdictTile(
                        mesh.isPresent() ? label : "Solver",
                        mesh.map(MeshNames::mesh).orElse(label),
                        "The best answer at hand for the antenna as it is.",
                        VerdictTile.Tone.PLAIN)
                : new VerdictTile(
                        solver,
                        warnings.size() + (warnings.size() == 1 ? " warning" : " warnings"),
                        String.join("\n", warnings),
                        VerdictTile.Tone.DOUBTFUL);
    }
}
