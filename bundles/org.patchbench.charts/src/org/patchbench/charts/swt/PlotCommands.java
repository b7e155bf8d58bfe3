package org.patchbench.charts.swt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.paint.Camera;
import org.patchbench.charts.paint.MarkerMoves;
import org.patchbench.charts.paint.TracePicture;
import org.patchbench.charts.paint.View;
import org.patchbench.charts.plot.MapPlot;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.StackPlot;
import org.patchbench.charts.plot.TracePlot;

/** What can be done to a plot, listed once for both its context menu and its keys. */
final class PlotCommands {
    private static final double KEY_ZOOM = 1.5;
    private static final double KEY_DRAG = 15;
    private static final double PHASE_STEP = Math.toRadians(15);

    private final PlotWidget widget;
    private final PlotSession session;

    /** @param key the character that runs it */
    private record Command(String label, char key, boolean enabled, Optional<Boolean> ticked, Runnable action) {
        Command(String label, char key, boolean enabled, Runnable action) {
            this(label, key, enabled, Optional.empty(), action);
        }

        Command ticked(boolean state) {
            return new Command(label, key, enabled, Optional.of(state), action);
        }
    }

    PlotCommands(PlotWidget widget, PlotSession session) {
        this.widget = widget;
        this.session = session;
    }

    void attach() {
        Menu menu = new Menu(widget);
        menu.addListener(SWT.Show, event -> fill(menu));
        widget.setMenu(menu);
        widget.addListener(SWT.KeyDown, this::press);
        widget.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private List<List<Command>> groups() {
        List<List<Command>> groups = new ArrayList<>();
        Plot plot = widget.plot();
        View view = widget.view();
        boolean shown = !(plot instanceof MessagePlot);
        if (widget.picture() instanceof TracePicture traces && traces.takesMarkers()) {
            MarkerMoves moves = new MarkerMoves(traces, view);
            groups.add(List.of(
                    new Command("Add Marker", 'm', true, moves::add),
                    new Command("Marker to Minimum", 'v', true, () -> moves.toExtreme(-1)),
                    new Command("Marker to Maximum", 'p', true, () -> moves.toExtreme(1)),
                    new Command("Next Marker", 'n', moves.any(), moves::next),
                    new Command("Marker Is Delta Reference", 'd', moves.any(), moves::toggleReference)
                            .ticked(moves.isReference()),
                    new Command("Remove Marker", SWT.DEL, moves.any(), moves::remove),
                    new Command("Remove All Markers", 'x', moves.any(), moves::removeAll)));
        }
        if (plot instanceof TracePlot && widget.isFollowing()) {
            groups.add(List.of(
                    new Command("Hold Traces", 'h', true, session::hold),
                    new Command("Release Held Traces", 'r', session.hasHeld(), session::releaseHeld)));
        }
        if (plot instanceof SmithPlot) {
            groups.add(List.of(new Command(
                            "Admittance Grid", 'y', true, redrawing(() -> view.setAdmittance(!view.showsAdmittance())))
                    .ticked(view.showsAdmittance())));
        }
        if (plot instanceof MapPlot map) {
            groups.add(List.of(
                    new Command("Step Phase Forwards", '.', true, () -> stepPhase(PHASE_STEP)),
                    new Command("Step Phase Back", ',', true, () -> stepPhase(-PHASE_STEP)),
                    new Command("Show Amplitude", 'a', true, redrawing(() -> view.setPhase(OptionalDouble.empty())))
                            .ticked(view.phase().isEmpty())));
            if (map.field() instanceof MapPlot.Scalar) {
                groups.add(List.of(new Command(
                        "Next Mode",
                        'n',
                        session.modes().size() > 1,
                        () -> widget.setMode(
                                (widget.mode() + 1) % session.modes().size()))));
            }
        }
        if (plot instanceof StackPlot stack) {
            groups.add(List.of(
                    new Command("Next Layer Alone", 'n', true, () -> showLayer(stack.layerAfter(view.highlight()))),
                    new Command("All Layers", 'a', true, () -> showLayer(""))
                            .ticked(view.highlight().isEmpty())));
        }
        if (plot.isSpatial()) {
            groups.add(List.of(
                    look("Look at the x-z Plane", 'x', -90, 0),
                    look("Look at the y-z Plane", 'y', 0, 0),
                    look("Look from Above", 'z', -90, 90)));
        }
        groups.add(List.of(
                new Command("Zoom In", '+', shown, () -> zoom(KEY_ZOOM)),
                new Command("Zoom Out", '-', shown, () -> zoom(1 / KEY_ZOOM)),
                new Command("Lock Axes", 'l', shown && !plot.isSpatial(), () -> widget.setLocked(!widget.isLocked()))
                        .ticked(widget.isLocked()),
                new Command("Reset View", '0', shown, widget::resetView)));
        groups.add(List.of(
                new Command("Copy", 'c', shown, widget::copy), new Command("Save As…", 's', shown, widget::save)));
        return groups;
    }

    private void fill(Menu menu) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        for (List<Command> group : groups()) {
            if (menu.getItemCount() > 0) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            for (Command command : group) {
                MenuItem item = new MenuItem(menu, command.ticked.isPresent() ? SWT.CHECK : SWT.PUSH);
                item.setText(command.label + "\t"
                        + (command.key == SWT.DEL ? "Delete" : Character.toUpperCase(command.key)));
                item.setEnabled(command.enabled);
                command.ticked.ifPresent(item::setSelection);
                item.addListener(SWT.Selection, event -> command.action.run());
            }
        }
    }

    private void press(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        boolean modified = (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0;
        if (right != 0 || down != 0) {
            arrow(right, down, modified, (event.stateMask & SWT.SHIFT) == 0 ? 1 : 10);
        } else if (event.character == SWT.CR) {
            widget.view().pointer().ifPresent(widget::pick);
        } else if (!modified || event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
            char key = switch (event.character) {
                case '=' -> '+';
                // A Mac's Delete key is Backspace.
                case SWT.BS -> SWT.DEL;
                default -> modified ? 'c' : Character.toLowerCase(event.character);
            };
            groups().stream()
                    .flatMap(List::stream)
                    .filter(command -> command.key == key && command.enabled)
                    .findFirst()
                    .ifPresent(command -> command.action.run());
        }
    }

    /** Left and right move the active marker if there is one; otherwise arrows pan or turn. */
    private void arrow(int right, int down, boolean panning, int steps) {
        if (right != 0
                && !panning
                && widget.picture() instanceof TracePicture traces
                && traces.takesMarkers()
                && new MarkerMoves(traces, widget.view()).any()) {
            new MarkerMoves(traces, widget.view()).step(right * steps);
        } else {
            double sense = widget.plot().isSpatial() ? KEY_DRAG : -KEY_DRAG;
            widget.picture().drag(sense * right, sense * down);
            widget.refresh();
        }
    }

    private void zoom(double factor) {
        widget.picture().zoom(new Spot(widget.getSize().x / 2.0, widget.getSize().y / 2.0), factor, 1);
        widget.refresh();
    }

    private void showLayer(String name) {
        widget.view().setHighlight(name);
        widget.refresh();
    }

    private void stepPhase(double step) {
        OptionalDouble phase = widget.view().phase();
        widget.view().setPhase(OptionalDouble.of(phase.isPresent() ? phase.getAsDouble() + step : 0));
        widget.refresh();
    }

    private Command look(String label, char key, double azimuth, double elevation) {
        return new Command(
                label,
                key,
                true,
                redrawing(() ->
                        widget.view().setCamera(new Camera(Math.toRadians(azimuth), Math.toRadians(elevation), 1))));
    }

    private Runnable redrawing(Runnable change) {
        return () -> {
            change.run();
            widget.refresh();
        };
    }
}
