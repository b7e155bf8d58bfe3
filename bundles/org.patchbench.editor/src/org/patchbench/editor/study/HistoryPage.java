package org.patchbench.editor.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.study.HistoryReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.TextTable;
import org.patchbench.compute.Computation;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.pages.SessionPage;
import org.patchbench.editor.session.ActiveSession;
import org.patchbench.editor.session.PlotMarks;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.history.Restoration;
import org.patchbench.model.history.RunHistory;
import org.patchbench.model.mapping.Projects;
import org.patchbench.studies.history.Run;

/** The project's past runs, to name, overlay, compare and restore. */
final class HistoryPage extends SessionPage implements ReportPane.Picks {
    /** Each is a column and a colour. */
    private static final int MOST_COMPARED = 6;

    private LatestJob<Listing> lister;
    private LatestJob<StudyReport> comparer;
    private PlotMarks marks;
    private Button keep;
    private Button name;
    private Button restore;
    private Button forget;
    private Headline headline;
    private SashForm sash;
    private RunTable table;

    private ReportPane pane;
    private Listing listing = new Listing(List.of(), List.of(), List.of(), "");
    private Optional<StudyReport> comparison = Optional.empty();
    private Object listed = "";
    private Object compared = "";

    /** @param usage of the store, in a sentence */
    private record Listing(List<Run> runs, List<TextTable.Line> lines, List<String> warnings, String usage) {}

    HistoryPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "history", "History");
    }

    @Override
    @Initializer
    protected void create(FormToolkit toolkit, Composite body) {
        lister = LatestJob.live(new UiThread(body.getDisplay()));
        comparer = LatestJob.live(new UiThread(body.getDisplay()));
        body.addDisposeListener(event -> {
            lister.drop();
            comparer.drop();
        });
        marks = ActiveSession.of(getSite().getWorkbenchWindow()).marks();

        Composite bar = toolkit.createComposite(body);
        bar.setLayoutData(Widgets.wrapping(1));
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(6, 4)
                .spacing(6, 0)
                .applyTo(bar);
        keep = button(
                bar,
                "keep",
                "&Keep Present...",
                "Keeps the antenna as it is, with its curves, under a name beside the project",
                this::keepPresent);
        name = button(bar, "name", "&Name...", "Keeps the selected run under a name beside the project", this::name);
        restore = button(
                bar,
                "restore",
                "&Restore",
                "Makes the antenna what it was in the selected run, as one step that can be undone",
                this::restore);
        forget = button(bar, "forget", "For&get", "Takes the selected runs from the history", this::forget);
        Composite words = toolkit.createComposite(bar);
        words.setLayoutData(Widgets.wrapping(1));
        GridLayoutFactory.fillDefaults().margins(6, 0).spacing(0, 0).applyTo(words);
        headline = new Headline(toolkit, words);

        sash = new SashForm(body, SWT.VERTICAL);
        sash.setLayoutData(Widgets.filling());
        table = new RunTable(sash, this::refresh, this::name, this::overlay);
        Composite lower = toolkit.createComposite(sash);
        GridLayoutFactory.fillDefaults().margins(6, 0).spacing(0, 3).applyTo(lower);
        pane = new ReportPane(toolkit, lower, this, true);
        sash.setWeights(36, 64);
        marks.changes().add(body, () -> table.tick(marks::isOverlaid));
        Settings.onChange(body, this::refresh);
    }

    private Button button(Composite bar, String id, String text, String tip, Runnable action) {
        Button button = Widgets.named(Widgets.button(getManagedForm().getToolkit(), bar, text, action), id);
        button.setToolTipText(tip);
        return button;
    }

    /** The command line may have added runs meanwhile. */
    @Override
    public void setActive(boolean active) {
        listed = "";
        super.setActive(active);
    }

    @Override
    protected void refresh() {
        list();
        List<Run> selected = table.selection();
        compare(selected);
        keep.setEnabled(session().presentResult().isPresent());
        name.setEnabled(selected.size() == 1);
        restore.setEnabled(selected.size() == 1);
        forget.setEnabled(!selected.isEmpty());
        sash.setMaximizedControl(comparison.isPresent() ? null : table.control());

        if (session().log().failure().isEmpty()) {
            headline.showState(comparison.map(StudyReport::summary).orElseGet(this::advice));
        } else {
            headline.showFault(session().log().failure());
        }
        headline.showWarnings(listing.warnings);
        sash.getParent().layout(true, true);
    }

    private String advice() {
        if (listing.usage.isEmpty()) {
            return "";
        }
        return (listing.runs.isEmpty()
                        ? "No runs yet. Each full-wave solve adds one, and so does saving. "
                        : "Tick runs to overlay them; select them to compare. ")
                + listing.usage;
    }

    private void list() {
        RunHistory history = session().log().history();
        Unit unit = Settings.lengthUnit();
        Object wanted = List.of(history, session().log().revision(), unit);
        if (wanted.equals(listed)) {
            return;
        }
        listed = wanted;
        lister.submit("Reading the history", progress -> listing(history, unit), outcome -> {
            if (outcome instanceof Outcome.Done<Listing> done) {
                listing = done.value();
                table.show(listing.runs, listing.lines);
                table.tick(marks::isOverlaid);
                refresh();
            }
        });
    }

    private static Listing listing(RunHistory history, Unit unit) {
        List<String> warnings = new ArrayList<>();
        ResultStore.shared().trouble().ifPresent(warnings::add);
        List<Run> runs = history.runs(warnings::add);
        String usage = ResultStore.shared()
                .usage()
                .map(it -> "Stored results take " + Math.ceilDiv(it.used(), 1 << 20) + " of " + (it.limit() >> 20)
                        + " MB in " + it.folder() + ".")
                .orElse("No results are stored, so only named runs are listed.");
        return new Listing(runs, HistoryReport.lines(runs, unit), warnings, usage);
    }

    /** One run alone is set beside the antenna as it is. */
    private void compare(List<Run> selected) {
        Unit unit = Settings.lengthUnit();
        boolean alone = selected.size() == 1;
        Object wanted = List.of(selected, unit, session().presentResult().filter(any -> alone));
        if (wanted.equals(compared)) {
            return;
        }
        compared = wanted;
        if (selected.isEmpty()) {
            comparer.drop();
            comparison = Optional.empty();
            return;
        }
        Optional<Computation<Run>> present = alone ? session().present() : Optional.empty();
        comparer.submit(
                "Comparing runs",
                progress -> HistoryReport.compare(
                        Stream.concat(
                                        selected.stream().limit(MOST_COMPARED),
                                        present.map(it -> it.run(progress).named("Now")).stream())
                                .toList(),
                        unit),
                outcome -> {
                    comparison = outcome instanceof Outcome.Done<StudyReport> done
                            ? Optional.of(done.value())
                            : Optional.empty();
                    pane.show(comparison);
                    refresh();
                });
    }

    private void overlay(Run run, boolean shown) {
        if (shown) {
            marks.overlay(run, HistoryReport.label(run, table.runs()));
        } else {
            marks.release(run);
        }
    }

    private void keepPresent() {
        session().document().commitDrafts();
        session()
                .present()
                .ifPresent(run -> ask("Keep Present Design", "", text -> RunHistory.faultOfName(text, table.runs()))
                        .ifPresent(text -> session().log().keep(run, text)));
    }

    private void name() {
        for (Run run : table.selection().size() == 1 ? table.selection() : List.<Run>of()) {
            List<Run> others =
                    table.runs().stream().filter(it -> !it.equals(run)).toList();
            ask("Name Run", run.name(), text -> RunHistory.faultOfName(text, others))
                    .ifPresent(text -> session().log().keep(progress -> run, text));
        }
    }

    private Optional<String> ask(String title, String present, Function<String, Optional<String>> fault) {
        InputDialog dialog = new InputDialog(
                getSite().getShell(),
                title,
                Widgets.literal("A named run is kept with its curves in the folder "
                                + session().log().history().folder().getFileName() + ", beside the project.")
                        + "\n\n&Name:",
                present,
                text -> text.isBlank() ? "" : fault.apply(text).orElse(null));
        return dialog.open() == Window.OK && !dialog.getValue().isBlank()
                ? Optional.of(dialog.getValue())
                : Optional.empty();
    }

    private void restore() {
        Document document = session().document();
        document.commitDrafts();
        Run run = table.selection().getFirst();
        Command command = Restoration.of(document.domain(), document.project(), run);
        if (command.canExecute()) {
            Projects.subjects(document.project()).stream()
                    .filter(it -> run.draft().design().name().equals(it.getName()))
                    .forEach(document::select);
            document.executeAddition(command.getLabel(), command);
        } else {
            MessageDialog.openInformation(
                    getSite().getShell(), "Restore Run", "The antenna is as in this run already.");
        }
    }

    private void forget() {
        List<Run> selected = table.selection();
        List<String> named =
                selected.stream().filter(Run::isKept).map(Run::name).toList();
        if (named.isEmpty()
                || MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Forget Runs",
                        Widgets.literal("This deletes what is kept of " + String.join(", ", named)
                                + ". It cannot be undone."))) {
            selected.forEach(marks::release);
            selected.forEach(session().log()::forget);
        }
    }

    @Override
    public void setFocus() {
        table.control().setFocus();
    }
}
