package org.patchbench.editor.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.patchbench.charts.draw.Spot;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.Pointer;
import org.patchbench.model.draw.tools.ToolKind;

/** The pointer on the plan. The middle button pans, as does Ctrl with the left one beside all parts; the wheel zooms. */
final class PlanMouse {
    private static final double WHEEL_ZOOM = 1.25;
    private static final double WHEEL_PAN = 40;

    private final PlanPane pane;
    private final Canvas canvas;
    private Optional<Spot> panning = Optional.empty();

    PlanMouse(PlanPane pane, Canvas canvas) {
        this.pane = pane;
        this.canvas = canvas;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseEnter, this::move);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseExit, event -> pane.hover(Optional.empty()));
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && !pane.isOnLabel(spot(event))) {
                pane.run(pane.drafting()::finish);
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> wheel(event, false));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
        canvas.addListener(SWT.MenuDetect, this::selectForMenu);
    }

    private void press(Event event) {
        DraftingState drafting = pane.drafting();
        Pointer at = pointer(event);
        boolean beside = drafting.kind() == ToolKind.SELECT
                && at.free()
                && !drafting.selection().isOnSomething(at.at());
        if (event.button == 2 || event.button == 1 && beside) {
            panning = Optional.of(spot(event));
        } else if (event.button == 1 && pane.isOnLabel(spot(event))) {
            pane.clickLabel(spot(event));
        } else if (event.button == 1) {
            pane.run(() -> drafting.press(at));
        }
    }

    private void move(Event event) {
        DraftingState drafting = pane.drafting();
        Spot spot = spot(event);
        panning.ifPresent(last -> drafting.viewport().pan(spot.x() - last.x(), spot.y() - last.y()));
        panning = panning.map(last -> spot);
        drafting.move(pointer(event));
        int shape = pane.isOnLabel(spot) && !drafting.isHeld()
                ? SWT.CURSOR_HAND
                : drafting.kind() == ToolKind.SELECT ? SWT.CURSOR_ARROW : SWT.CURSOR_CROSS;
        canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
        pane.hover(Optional.of(spot));
    }

    private void release(Event event) {
        panning = Optional.empty();
        if (event.button == 1) {
            pane.drafting().release(pointer(event));
            pane.refresh();
        }
    }

    private void wheel(Event event, boolean sideways) {
        event.doit = false;
        DraftingState drafting = pane.drafting();
        double turn = Integer.signum(event.count);
        if (sideways) {
            drafting.viewport().pan(turn * WHEEL_PAN, 0);
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            drafting.viewport().pan(0, turn * WHEEL_PAN);
        } else {
            drafting.viewport().zoom(Math.pow(WHEEL_ZOOM, turn), pointer(event).at());
        }
        pane.refresh();
    }

    /** The menu is about the part under the pointer, unless that belongs to the selection. */
    private void selectForMenu(Event event) {
        DraftingState drafting = pane.drafting();
        if (event.detail == SWT.MENU_MOUSE && drafting.kind() == ToolKind.SELECT) {
            pane.setFocus();
            drafting.selection()
                    .pick(drafting.viewport()
                            .point(canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y));
        }
    }

    private Pointer pointer(Event event) {
        return new Pointer(
                pane.drafting().viewport().point(event.x, event.y),
                (event.stateMask & SWT.SHIFT) != 0,
                (event.stateMask & SWT.MOD1) != 0);
    }

    private static Spot spot(Event event) {
        return new Spot(event.x, event.y);
    }
}
