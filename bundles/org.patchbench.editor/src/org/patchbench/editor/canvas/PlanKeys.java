package org.patchbench.editor.canvas;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.Operations;
import org.patchbench.model.draw.tools.ToolKind;

/** The keys of the plan: its verbs, the arrows, and the characters that begin a typed value. */
final class PlanKeys {
    private static final double KEY_PAN = 40;
    private static final String VALUE_STARTS = "0123456789-.,(@=";

    private final PlanPane pane;

    PlanKeys(PlanPane pane, Canvas canvas) {
        this.pane = pane;
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(SWT.Traverse, event -> {
            boolean toFields =
                    event.detail == SWT.TRAVERSE_TAB_NEXT && pane.drafting().kind() != ToolKind.SELECT;
            if (toFields) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                pane.type("");
            } else {
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            }
        });
    }

    private void press(Event event) {
        DraftingState drafting = pane.drafting();
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int up = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
        if (event.keyCode == SWT.ESC) {
            pane.run(drafting::escape);
        } else if (drafting.isHeld()) {
            return;
        } else if (right != 0 || up != 0) {
            pane.run(() -> arrow(right, up, event.stateMask));
        } else if (event.character == SWT.CR) {
            pane.run(drafting::confirm);
        } else if (event.character == ' ' && drafting.kind() != ToolKind.SELECT) {
            pane.run(drafting::click);
        } else if (event.keyCode == SWT.BS && (drafting.kind() != ToolKind.SELECT || drafting.isAsking())) {
            pane.run(drafting::back);
        } else if (beginsValue(event)) {
            pane.type(event.character == '=' ? "" : String.valueOf(event.character));
        } else {
            Optional<Verb> verb = Verb.pressed(pane.verbs().all(), event);
            if (verb.isEmpty()) {
                return;
            }
            pane.run(verb.get().action());
        }
        event.doit = false;
    }

    /** With a tool in hand a letter does, as in {@code L = 30}. Otherwise letters are verbs. */
    private boolean beginsValue(Event event) {
        boolean letter = Character.isLetter(event.character) && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0;
        return VALUE_STARTS.indexOf(event.character) >= 0
                || letter && pane.drafting().kind() != ToolKind.SELECT;
    }

    private void arrow(int right, int up, int modifiers) {
        DraftingState drafting = pane.drafting();
        Operations operations = new Operations(drafting);
        int steps = (modifiers & SWT.SHIFT) == 0 ? 1 : 10;
        boolean selecting = drafting.kind() == ToolKind.SELECT;
        if ((modifiers & SWT.MOD1) != 0
                || selecting
                        && operations.movable().isEmpty()
                        && drafting.selection().handle().isEmpty()) {
            drafting.viewport().pan(-right * KEY_PAN, up * KEY_PAN);
        } else if (selecting) {
            operations.nudge(right * steps, up * steps);
        } else {
            drafting.cursor().nudge(right * steps, up * steps);
        }
    }
}
