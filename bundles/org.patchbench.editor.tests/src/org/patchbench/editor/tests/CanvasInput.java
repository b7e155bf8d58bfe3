package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.until;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.tools.DraftingState;

/** Works the Layout page's canvas with the display's own mouse and key events. Places are in millimetres. */
public final class CanvasInput {
    private final Control plan;
    private final Display display;

    public CanvasInput(Control page) {
        plan = Ui.find(page, "plan", Control.class);
        display = plan.getDisplay();
        plan.getShell().forceActive();
        plan.forceFocus();
        until("the focus", plan::isFocusControl);
    }

    DraftingState drafting() {
        return (DraftingState) plan.getData();
    }

    public void point(double x, double y) {
        Point place = new Point(x / 1e3, y / 1e3);
        point(plan, (int) Math.round(drafting().viewport().x(place)), (int)
                Math.round(drafting().viewport().y(place)));
    }

    /** In the control's pixels. */
    public void point(Control control, int x, int y) {
        Event event = new Event();
        event.x = control.toDisplay(x, y).x;
        event.y = control.toDisplay(x, y).y;
        if (display.getCursorLocation().x != event.x || display.getCursorLocation().y != event.y) {
            post(SWT.MouseMove, event);
        }
    }

    public void click(double x, double y) {
        point(x, y);
        click();
    }

    public void click() {
        button(SWT.MouseDown, 1);
        button(SWT.MouseUp, 1);
    }

    public void drag(double x, double y, double toX, double toY) {
        point(x, y);
        button(SWT.MouseDown, 1);
        point((x + toX) / 2, (y + toY) / 2);
        point(toX, toY);
        button(SWT.MouseUp, 1);
    }

    public void button(int type, int button) {
        Event event = new Event();
        event.button = button;
        post(type, event);
    }

    /** @param keys each a character or a key code, perhaps with the bit of one modifier */
    public void press(int... keys) {
        for (int key : keys) {
            Event event = new Event();
            event.keyCode = key & SWT.KEY_MASK;
            event.character = event.keyCode < 128 ? (char) event.keyCode : 0;
            event.stateMask = key & SWT.MODIFIER_MASK;
            event.type = SWT.KeyDown;
            assertThat(display.post(event)).isTrue();
            post(SWT.KeyUp, event);
        }
    }

    /** As on a US keyboard. */
    public void type(String text) {
        text.chars()
                .forEach(key -> press(
                        key == '\n'
                                ? SWT.CR
                                : Character.isUpperCase(key) ? SWT.SHIFT | Character.toLowerCase(key) : key));
    }

    /** Returns when the event has arrived. A pointer that jumps into a control enters it without moving. */
    private void post(int type, Event event) {
        AtomicBoolean arrived = new AtomicBoolean();
        Listener filter = arrival -> {
            arrived.set(true);
            // On GTK a posted button reaches the control under the pointer, but without the pointer's place.
            if (arrival.button != 0 && arrival.widget instanceof Control control) {
                arrival.x = control.toControl(display.getCursorLocation()).x;
                arrival.y = control.toControl(display.getCursorLocation()).y;
            }
        };
        List<Integer> awaited = type == SWT.MouseMove ? List.of(type, SWT.MouseEnter) : List.of(type);
        awaited.forEach(each -> display.addFilter(each, filter));
        try {
            event.type = type;
            assertThat(display.post(event)).isTrue();
            until("an event of type " + type, arrived::get);
        } finally {
            awaited.forEach(each -> display.removeFilter(each, filter));
        }
    }
}
