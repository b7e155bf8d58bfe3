package org.patchbench.rcp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.rcp.tests.Screenshots.shoot;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.patchbench.editor.tests.Bench;
import org.patchbench.editor.tests.CanvasInput;
import org.patchbench.editor.tests.Ui;

/** Follows the tutorial of the E-patch, checks what it promises, and takes its pictures. Run by {@link Screenshots}. */
class DrawingScreenshots {
    private final Shell window = Bench.window().getShell();

    @Test
    void take() {
        window.setBounds(0, 0, 1366, 800);
        Bench.command("org.patchbench.start.example");
        settle();
        Bench.design("emptyLayout");
        settle();
        Control page = Bench.form();
        CanvasInput hands = new CanvasInput(page);

        hands.press(SWT.SHIFT | 's', SWT.ARROW_DOWN, SWT.ARROW_DOWN, 'a');
        enter(page, "layers[1].thickness", "h = 12");
        hands.press(SWT.SHIFT | 's');
        hands.type("rL=50\tW=80\n");
        hands.press('r');
        hands.click(-25, 6);
        hands.point(15, 12);
        shoot(window, "epatch-slot");
        hands.click();
        hands.type("qd");
        assertThat(text(page, "layers[2].shapes[1].x")).isEqualTo("Ls / 2 - L / 2");
        enter(page, "variables[3].value", "40.5");
        enter(page, "layers[2].shapes[1].y", "s =");
        hands.type("Yo-15.7\t0\n");

        Bench.design("verify");
        settle();
        hands.click(5, -9);
        Bench.show("currents");
        CTabFolder tabs = (CTabFolder) Ui.find(window, "STACK", Control.class).getParent();
        tabs.setSelection(1);
        window.getDisplay().setCursorLocation(1500, 900);
        shoot(window, "epatch");

        Bench.page().activate(Bench.editor());
        new CanvasInput(page).press(SWT.SHIFT | 's', SWT.ARROW_DOWN);
        shoot(window, "epatch-stack");
        // openEMS finds this antenna below −10 dB from 2.037 to 2.675 GHz.
        assertThat(Bench.figures("−10 dB band").getFirst()).matches("2\\.0[34].–2\\.6[678]. GHz");
        tabs.setSelection(0);
        Bench.show("smith");
        Bench.page().closeAllEditors(false);
    }
}
