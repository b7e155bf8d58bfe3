package org.patchbench.editor.views;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.table.ResultTable;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.session.ActiveSession;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.library.Laminate;
import org.patchbench.studies.solvers.Referrals;

/** The figures of the result, with those of the full-wave check beside them, and its warnings. */
public final class ResultsView extends SessionView {
    private static final String OPEN = "open";

    private final Set<String> open = new HashSet<>(Set.of("Operating point", "Expected error"));
    private ActiveSession active;
    private Label note;
    private ResultGrid grid;
    private Optional<ResultTable> shown = Optional.empty();

    @Override
    public void init(IViewSite site, @Nullable IMemento saved) throws PartInitException {
        super.init(site, saved);
        Optional.ofNullable(saved).map(state -> state.getString(OPEN)).ifPresent(titles -> {
            open.clear();
            open.addAll(List.of(titles.split(",")));
        });
    }

    @Override
    public void saveState(IMemento state) {
        state.putString(OPEN, String.join(",", open));
    }

    @Override
    @Initializer
    void create(Composite parent, ActiveSession session) {
        active = session;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        grid = new ResultGrid(parent, open);
        grid.control().setLayoutData(Widgets.filling());
        note = Widgets.named(new Label(parent, SWT.WRAP), "results:note");
        GridDataFactory.createFrom(Widgets.wrapping(1)).indent(6, 4).applyTo(note);
        MenuManager menu = new MenuManager();
        menu.add(labelled("&Expand All", Widgets.action(() -> grid.unfoldAll(true))));
        menu.add(labelled("Co&llapse All", Widgets.action(() -> grid.unfoldAll(false))));
        menu.add(labelled("&Copy All", onCopy(this::copy)));
        grid.control().setMenu(menu.createContextMenu(grid.control()));
        active.changes().add(parent, this::refresh);
        refresh();
    }

    private static Action labelled(String text, Action action) {
        action.setText(text);
        return action;
    }

    private void refresh() {
        List<Source> sources = active.shown().answers().sideBySide();
        Optional<Result> second = sources.stream()
                .skip(1)
                .filter(source -> source.age() == Look.Age.LIVE)
                .map(Source::result)
                .findFirst();
        shown = sources.stream()
                .findFirst()
                .map(first -> ResultTable.of(
                        first.result(),
                        second,
                        Optional.of(Laminate.toleranceOf(first.result().design()))));
        grid.show(shown, sources.isEmpty() ? Look.Age.LIVE : sources.getFirst().age());
        showNote(shown.map(table -> summarise(table.warnings().stream()
                        .map(warning -> second.isPresent() ? Referrals.without(warning) : warning)
                        .toList()))
                .orElse(active.shown().reason()));
    }

    private static String summarise(List<String> warnings) {
        return warnings.size() < 2
                ? String.join("", warnings)
                : warnings.getFirst() + " (" + (warnings.size() - 1) + " more under Problems)";
    }

    private void showNote(String text) {
        Colours.setText(note, shown.isPresent() ? Colours::warning : Colours::muted);
        String literal = Widgets.literal(text);
        boolean changed = Widgets.show(note, !text.isEmpty()) | Widgets.show(grid.control(), shown.isPresent());
        if (changed || !literal.equals(note.getText())) {
            note.setText(literal);
            note.getParent().layout(true);
        }
    }

    private void copy() {
        shown.ifPresent(table -> Widgets.copy(note.getDisplay(), table.toText()));
    }

    @Override
    public void setFocus() {
        if (!grid.control().setFocus()) {
            note.getParent().setFocus();
        }
    }
}
