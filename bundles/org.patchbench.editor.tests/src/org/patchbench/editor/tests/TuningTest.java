package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.drag;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.press;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.paint.DrawingPicture;
import org.patchbench.charts.paint.XyPicture;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

@ExtendWith(CleanWorkbench.class)
class TuningTest {
    @Test
    void theChartFollowsASliderAndTheDragIsOneUndoStep() throws Exception {
        Control form = Bench.open();
        List<Double> dips = new ArrayList<>(List.of(Bench.dip()));
        Set<AxisRange> axes = new HashSet<>(Set.of(valueAxis()));
        drag(
                find(form, "shape.length:slider", Control.class),
                20,
                5,
                () -> {
                    dips.add(Bench.dip());
                    axes.add(valueAxis());
                },
                5,
                10,
                15);
        assertThat(dips).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(axes).hasSize(1);
        Bench.undo();
        assertThat(text(form, "shape.length")).isEqualTo("28.6 mm");
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    private static AxisRange valueAxis() {
        return ((XyPicture) Bench.widget("s11", PlotKind.S11).picture()).yRange();
    }

    @Test
    void aHandleInTheDrawingTunesItsField() throws Exception {
        Control form = Bench.open();
        PlotWidget drawing = find(form, "drawing", PlotWidget.class);
        Spot handle =
                ((DrawingPicture) drawing.picture()).handle("shape.length").orElseThrow();
        double dip = Bench.dip();
        drag(drawing, (int) handle.x(), (int) handle.y(), () -> {}, 4, 6);
        assertThat(Quantity.parse(text(form, "shape.length"), Kind.LENGTH).si()).isBetween(0.029, 0.035);
        assertThat(Bench.dip()).isLessThan(dip);
        Bench.undo();
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    @Test
    void arrowKeysStepAndUndoLeavesADefaultUnset() throws Exception {
        Control form = Bench.open();
        Text length = find(form, "shape.length", Text.class);
        press(length, SWT.ARROW_UP, SWT.NONE);
        press(length, SWT.ARROW_UP, SWT.SHIFT);
        press(length, SWT.ARROW_DOWN, SWT.MOD1);
        assertThat(length.getText()).isEqualTo("29.69 mm");
        press(find(form, "feed.y", Text.class), SWT.ARROW_DOWN, SWT.NONE);
        assertThat(text(form, "feed.y")).isEqualTo("-0.1 mm");
        Bench.undo();
        Bench.undo();
        assertThat(Bench.editor().isDirty()).isFalse();
        enter(form, "name", "B");
        assertThat(Bench.saved()).isEqualTo(Bench.PROJECT.replace("Wi-Fi", "B"));
    }

    @Test
    void aStepAfterSavingMakesTheEditorDirtyAgain() throws Exception {
        Text length = find(Bench.open(), "shape.length", Text.class);
        press(length, SWT.ARROW_UP, SWT.NONE);
        assertThat(Bench.saved()).contains("28.7 mm");
        press(length, SWT.ARROW_UP, SWT.NONE);
        assertThat(Bench.editor().isDirty()).isTrue();
    }

    @Test
    void theWheelStepsOnlyTheFieldThatHasTheFocus() throws Exception {
        Control form = Bench.open();
        Text width = find(form, "shape.width", Text.class);
        width.getShell().forceActive();
        until("the focus", () -> width.setFocus() && width.isFocusControl());
        for (String field : List.of("shape.length", "shape.width")) {
            Event wheel = new Event();
            wheel.count = 3;
            find(form, field, Text.class).notifyListeners(SWT.MouseWheel, wheel);
        }
        assertThat(text(form, "shape.length")).isEqualTo("28.6 mm");
        assertThat(width.getText()).isEqualTo("38.1 mm");
    }

    @Test
    void theFocusStaysInItsFieldWhenAnotherAntennaIsShownAndReturnsFromAView() throws Exception {
        Control form = Bench.open();
        Text width = find(form, "shape.width", Text.class);
        width.getShell().forceActive();
        until("the focus", () -> width.setFocus() && width.isFocusControl());
        Bench.design("duplicate");
        assertThat(form.getDisplay().getFocusControl()).isSameAs(find(form, "shape.width", Text.class));
        Bench.page().showView("org.patchbench.view.results");
        Bench.command(IWorkbenchCommandConstants.WINDOW_ACTIVATE_EDITOR);
        assertThat(form.getDisplay().getFocusControl()).isSameAs(find(form, "shape.width", Text.class));
    }

    @Test
    void aHeldTraceStaysWhileTheLiveOneMoves() throws Exception {
        Control form = Bench.open();
        double before = Bench.s11().traces().getFirst().at(2.45e9);
        Bench.design("hold");
        enter(form, "shape.length", "30");
        assertThat(Bench.s11().traces()).hasSize(2);
        assertThat(Bench.s11().traces().get(0).at(2.45e9)).isNotEqualTo(before);
        assertThat(Bench.s11().traces().get(1).at(2.45e9)).isEqualTo(before);
        Bench.design("release");
        assertThat(Bench.s11().traces()).hasSize(1);
    }
}
