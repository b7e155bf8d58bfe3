package org.patchbench.editor.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.catalog.MeshView;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.session.LongRuns;
import org.patchbench.editor.session.MeshNames;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.session.Verification;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.fullwave.Convergence;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.solvers.Solvers;

/** The full-wave check of the selected antenna: its mesh, and its results beside the live model's. */
public final class FullWavePage extends SessionPage {
    private Chooser<MeshLevel> level;
    private Label size;
    private TableViewer table;
    private Label estimate;
    private PlotWidget mesh;
    private StatusStrip status;
    private LatestJob<FullWaveSolver.Size> mesher;
    private Object meshed = "";

    /** @param change of the resonance from the line above, in hertz */
    private record Line(String solver, Result result, OptionalDouble change) {}

    public FullWavePage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "fullwave", "Full wave");
    }

    @Override
    @Initializer
    protected void create(FormToolkit toolkit, Composite body) {
        mesher = LatestJob.live(new UiThread(body.getDisplay()));
        body.addDisposeListener(event -> mesher.drop());
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        sash.setLayoutData(Widgets.filling());
        Composite left = toolkit.createComposite(sash);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 6)
                .spacing(8, 6)
                .applyTo(left);
        toolkit.createLabel(left, "Mesh");
        level = new Chooser<>(left, MeshNames::of, session().runs()::setLevel);
        Widgets.named(level.control(), "level")
                .setToolTipText("Each level takes about four times as long as the one before.");
        size = Widgets.named(toolkit.createLabel(left, "", SWT.WRAP), "size");
        size.setLayoutData(Widgets.wrapping(1));
        Composite frame = toolkit.createComposite(left);
        GridDataFactory.createFrom(Widgets.filling()).span(3, 1).applyTo(frame);
        createTable(frame);
        estimate = Widgets.named(toolkit.createLabel(left, "", SWT.WRAP), "estimate");
        estimate.setLayoutData(Widgets.wrapping(3));
        status = new StatusStrip(
                this,
                left,
                List.of(
                        Map.entry("verify", "Solve with full wave"),
                        Map.entry("converge", "Convergence run"),
                        Map.entry("refine", "Refine...")));
        status.control().setLayoutData(Widgets.wrapping(3));
        mesh = Widgets.named(new PlotWidget(sash, PlotJobs.newSession()), "mesh");
        sash.setWeights(60, 40);
    }

    private void createTable(Composite frame) {
        table = Widgets.table(frame, SWT.BORDER);
        Widgets.named(table.getTable(), "solutions");
        Widgets.column(table, "Solver", 11, Line.class, Line::solver);
        Widgets.column(
                table,
                "Resonance",
                11,
                Line.class,
                line -> line.result.resonance().exists()
                        ? Numbers.frequency(line.result.resonance().frequency())
                        : "none");
        Widgets.column(
                        table,
                        "Change",
                        11,
                        Line.class,
                        line -> line.change.isPresent() ? Numbers.offset(line.change.getAsDouble()) : "")
                .getColumn()
                .setToolTipText("Of the resonance, from the line above");
        Widgets.column(
                table,
                "R, Ω",
                6,
                Line.class,
                line -> Numbers.fixed(line.result.resonance().resistance(), 1));
        Widgets.column(
                table,
                "S11, dB",
                7,
                Line.class,
                line -> Numbers.fixed(line.result.match().decibels(), 1));
    }

    @Override
    protected void refresh() {
        LongRuns runs = session().runs();
        level.show(List.of(MeshLevel.values()), runs.level());
        List<Line> lines = new ArrayList<>();
        session().analysis().result().ifPresent(live -> add(lines, new Source(live).label(), live));
        Optional<Verification> fresh = runs.current();
        fresh.ifPresent(found -> found.convergence()
                .map(Convergence::steps)
                .orElse(List.of(new Convergence.Step(found.level(), found.result())))
                .forEach(step -> add(lines, MeshNames.mesh(step.level()), step.result())));
        if (!lines.equals(table.getInput())) {
            table.setInput(lines);
            estimate.setText(fresh.map(FullWavePage::errorEstimate).orElse(""));
            estimate.requestLayout();
        }
        status.refresh();
        showMesh(session().analysis().design(), runs.level());
    }

    private static void add(List<Line> lines, String solver, Result result) {
        OptionalDouble change = lines.isEmpty() || !result.resonance().exists()
                ? OptionalDouble.empty()
                : OptionalDouble.of(result.resonance().frequency()
                        - lines.getLast().result.resonance().frequency());
        lines.add(new Line(solver, result, change));
    }

    private static String errorEstimate(Verification found) {
        double error = found.result().frequencyError().orElse(Double.NaN);
        return "Error of the mesh: ±"
                + Numbers.megahertz(error * found.result().match().frequency()) + " ("
                + Numbers.fixed(100 * error, 2) + " %), "
                + (found.convergence().isPresent()
                        ? "from the change between the two finest."
                        : "as usual at this level.");
    }

    private void showMesh(Optional<Design> design, MeshLevel wanted) {
        Object subject = List.of(design, wanted);
        if (subject.equals(meshed)) {
            return;
        }
        meshed = subject;
        mesher.drop();
        showSize("");
        mesh.show(new MessagePlot(design.isPresent() ? "Meshing…" : ""));
        design.ifPresent(valid ->
                mesher.submit("Meshing", progress -> Solvers.fullWave(wanted).size(valid, progress), outcome -> {
                    if (outcome instanceof Outcome.Done<FullWaveSolver.Size> done) {
                        FullWaveSolver.Size found = done.value();
                        showSize(found.unknowns() + " unknowns; " + found.cost());
                        mesh.show(MeshView.of(valid, found.mesh(), Settings.lengthUnit()));
                    } else if (outcome instanceof Outcome.Failed<FullWaveSolver.Size> failed) {
                        mesh.show(new MessagePlot(failed.message()));
                    }
                }));
    }

    private void showSize(String text) {
        size.setText(text);
        size.requestLayout();
    }

    @Override
    public void setFocus() {
        level.control().setFocus();
    }
}
