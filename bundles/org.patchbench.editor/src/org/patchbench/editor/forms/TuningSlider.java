package org.patchbench.editor.forms;

import java.util.Objects;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Gesture.Setting;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;

/**
 * The slider beside a quantity. Unlike the native one it is no taller than its field, does not jump when clicked and
 * leaves the wheel to the form. It takes no focus: the keys work in its field.
 */
final class TuningSlider {
    private static final int KNOB = 6;
    private static final double FINE = 0.1;
    private static final String TIP = """
            Drag to tune; hold %1$s for fine control.
            In the field, ↑, ↓ and the wheel step: ten times as far with Shift, a tenth with %1$s.""".formatted(LegacyActionTools.findModifierString(SWT.MOD1));

    private final FormContext context;
    private final Setting setting;
    private final Canvas canvas;
    private @Nullable TuningRange range;
    private @Nullable Quantity painted;
    private boolean dragging;
    private double fraction;
    private int lastX;

    TuningSlider(FormContext context, Composite grid, Setting setting) {
        this.context = context;
        this.setting = setting;
        canvas = new Canvas(grid, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        Widgets.named(canvas, Elements.path(setting.object(), setting.feature()) + ":slider");

        canvas.setToolTipText(TIP);
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE));
        GridDataFactory.fillDefaults().grab(true, false).hint(50, 2 * KNOB + 4).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::grab);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> release());
    }

    void show(boolean shown) {
        Widgets.show(canvas, shown);
    }

    void refresh() {
        Quantity value = hasValue() ? setting.value() : null;
        if (!Objects.equals(value, painted)) {
            painted = value;
            canvas.redraw();
        }
    }

    void step(int direction, int modifiers) {
        if (hasValue()) {
            int power = (modifiers & SWT.SHIFT) != 0 ? 1 : (modifiers & SWT.MOD1) != 0 ? -1 : 0;
            context.session().tuner().step(setting, range().stepped(setting.value(), direction, power));
        }
    }

    private boolean hasValue() {
        return setting.hasValue();
    }

    /** Moves to centre on the value once that nears an end, but never under the pointer. */
    private TuningRange range() {
        if (range == null || !dragging && !range.suits(setting.value())) {
            range = TuningRange.around(setting, context.session().analysis().design());
        }
        return range;
    }

    private void grab(Event event) {
        context.document().commitDrafts();
        if (event.button == 1 && hasValue()) {
            fraction = range().fraction(setting.value());
            lastX = event.x;
            dragging = true;
            // It would follow the pointer, and cover the fields and the results.
            canvas.setToolTipText(null);
            Widgets.find(canvas.getParent(), Elements.path(setting.object(), setting.feature()))
                    .ifPresent(Control::setFocus);
        }
    }

    private void move(Event event) {
        if (dragging && event.x != lastX) {
            fraction += (event.x - lastX) * ((event.stateMask & SWT.MOD1) != 0 ? FINE : 1) / travel();
            lastX = event.x;
            context.session().tuner().drag(setting, range().at(fraction));
        }
    }

    private void release() {
        if (dragging) {
            dragging = false;
            canvas.setToolTipText(TIP);
            context.session().tuner().finish();
            canvas.redraw();
        }
    }

    private double travel() {
        return Math.max(1, canvas.getSize().x - 2 * KNOB - 2);
    }

    private void paint(GC gc) {
        gc.setBackground(canvas.getParent().getBackground());
        gc.fillRectangle(canvas.getClientArea());
        if (!hasValue()) {
            return;
        }
        Point size = canvas.getSize();
        int y = size.y / 2;
        int x = KNOB + 1 + (int) Math.round(Math.clamp(range().fraction(setting.value()), 0, 1) * travel());
        gc.setAntialias(SWT.ON);
        gc.setBackground(Colours.faint(canvas));
        gc.fillRoundRectangle(1, y - 2, size.x - 2, 4, 4, 4);
        gc.setBackground(Colours.accent(canvas));
        gc.fillOval(x - KNOB, y - KNOB, 2 * KNOB, 2 * KNOB);
    }
}
