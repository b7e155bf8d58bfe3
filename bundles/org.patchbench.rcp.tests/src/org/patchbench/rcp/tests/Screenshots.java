package org.patchbench.rcp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.patchbench.editor.tests.Bench;
import org.patchbench.editor.tests.Ui;

/** Follows the tutorials step by step, checks what they promise, and takes their pictures. Run by {@code releng/screenshots}. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class Screenshots {
    private static final int PAINT_MILLIS = Integer.getInteger("patchbench.paintMillis", 700);
    private static final int BEST_COMPRESSION = 3;

    private final Shell window = Bench.window().getShell();

    @BeforeEach
    void clearTheWindow() {
        window.setBounds(0, 0, 1366, 800);
        window.getDisplay().setCursorLocation(1500, 900);
        Bench.page().closeAllEditors(false);
    }

    @Test
    void tutorials() throws IOException {
        wifi();
        Bench.page().closeAllEditors(false);
        gps();
        Bench.page().closeAllEditors(false);
        measure();
        lot();
        importBoard();
        Bench.page().closeAllEditors(false);
        array();
        Bench.page().closeAllEditors(false);
        new DrawingScreenshots().take();
    }

    @Test
    void circularArray() {
        inDialog(() -> Bench.wizard("org.patchbench.wizard.project"), dialog -> {
            type(dialog, "frequency", "5.8 GHz");
            choose(dialog, "laminate", "RO4003C (Rogers)");
            type(dialog, "thickness", "1.524 mm");
            choose(dialog, "feed", "Coaxial probe");
            choose(dialog, "polarization", "Right-hand circular");
            settle();
            click(dialog, "Finish");
        });
        settle();
        Bench.design("newArray");
        settle();
        choose(Bench.form(), "rotation", "RHCP");
        settle();
        Control page = Bench.turnTo("requirements");
        click(page, "add");
        settle();
        enter(page, "requirements.start", "5.65 GHz");
        enter(page, "requirements.stop", "5.95 GHz");
        enter(page, "requirements.gain", "9");
        enter(page, "requirements.axialRatio", "3");
        choose(page, "requirements.sense", "RHCP");
        settle();
        Control form = Bench.turnTo("array");
        choose(form, "network", "Corporate");
        settle();
        click(form, "network.wilkinson");
        Ui.until("the solve to show its progress", () -> text(form, "status").contains("so far"));
        awaitLongSolve(form);
        assertThat(verdictBar()).startsWith("Pass");
        shoot(window, "array-circular");
    }

    /** It may take longer than one wait is allowed, so each step of its progress is awaited. */
    private static void awaitLongSolve(Control form) {
        ProgressBar bar = Ui.find(form, "progress", ProgressBar.class);
        while (bar.getVisible()) {
            int done = bar.getSelection();
            Ui.until("the solve to go on", () -> !bar.getVisible() || bar.getSelection() != done);
        }
        settle();
    }

    private String verdictBar() {
        return (String) Ui.find(window, "verdict", Control.class).getData("org.patchbench.words");
    }

    @Test
    void readme() {
        Tour.open("Stacked patches");
        Bench.awaitSolve();
        assertThat(verdictBar()).startsWith("Pass");
        Bench.show("currents");
        CTabFolder tabs = (CTabFolder) Ui.find(window, "STACK", Control.class).getParent();
        tabs.setSelection(1);
        shoot(window, "workbench");
        tabs.setSelection(0);
        Bench.show("smith");
    }

    private void wifi() {
        inDialog(() -> Bench.wizard("org.patchbench.wizard.project"), dialog -> {
            type(dialog, "frequency", "2437 MHz");
            type(dialog, "board", "60 x 60 mm");
            shoot(dialog, "wifi-wizard");
            click(dialog, "Finish");
        });
        Control page = require("2.4 GHz Wi-Fi, Bluetooth");
        assertThat(verdict(page)).containsIgnoringCase("fail");
        choose(page, "band", "Wi-Fi channel 6");
        assertThat(verdict(page)).doesNotContainIgnoringCase("fail");
        page = Bench.turnTo("tolerance");
        click(page, "add");
        click(page, "run");
        assertThat(verdict(page)).contains("%");
        Bench.page().toggleZoom(Bench.page().getReference(Bench.editor()));
        shoot(window, "wifi-yield");
        Bench.page().toggleZoom(Bench.page().getReference(Bench.editor()));
    }

    private void gps() {
        inDialog(() -> Bench.wizard("org.patchbench.wizard.project"), dialog -> {
            type(dialog, "frequency", "1575.42 MHz");
            choose(dialog, "laminate", "RT/duroid 5880 (Rogers)");
            type(dialog, "thickness", "3.175 mm");
            choose(dialog, "feed", "Coaxial probe");
            choose(dialog, "polarization", "Right-hand circular");
            settle();
            click(dialog, "Finish");
        });
        Control page = require("GPS L1 C/A");
        enter(page, "requirements.gain", "6");
        assertThat(verdict(page)).doesNotContainIgnoringCase("fail");
        Control form = Bench.turnTo("antenna");
        inDialog(() -> click(form, "refine"), dialog -> click(dialog, "OK"));
        assertThat(Bench.figures("Sense")).containsExactly("RHCP", "RHCP");
        assertThat(Double.parseDouble(Bench.figures("Axial ratio").get(1).replace(" dB", "")))
                .isLessThan(1);
        Bench.show("polarisation");
        Bench.show("currents");
        shoot(window, "gps-refined");
    }

    private void measure() throws IOException {
        Path sweep = Files.createTempDirectory("patchbench").resolve("first.s1p");
        Tour.open("2.45 GHz patch on FR-4");
        enter(Bench.turnTo("substrates"), "permittivity", "4.1");
        Bench.turnTo("antenna");
        Bench.design("verify");
        settle();
        inDialog(() -> Bench.design("export"), dialog -> {
            choose(dialog, "format", "Touchstone");
            choose(dialog, "source", "Full wave");
            type(dialog, "output", sweep.toString());
            settle();
            click(dialog, "Finish");
        });
        Bench.page().closeAllEditors(false);
        Tour.open("2.45 GHz patch on FR-4");
        inDialog(() -> Bench.design("import"), dialog -> {
            type(dialog, "file", sweep.toString());
            settle();
            click(dialog, "Finish");
        });
        assertThat(verdict(Bench.form())).contains("A good fit", "permittivity 4.");
        Bench.page().toggleZoom(Bench.page().getReference(Bench.editor()));
        shoot(window, "measure-fit");
        Bench.page().toggleZoom(Bench.page().getReference(Bench.editor()));
        Files.delete(sweep);
        Files.delete(sweep.getParent());
    }

    private void lot() {
        Bench.page().closeAllEditors(false);
        Tour.open("2.45 GHz patch on FR-4");
        inDialog(() -> Tour.follow("lot", "import"), dialog -> {
            type(
                    dialog,
                    "folder",
                    Path.of(System.getProperty("patchbench.output"))
                            .resolveSibling("lot")
                            .toString());
            settle();
            click(dialog, "Finish");
        });
        assertThat(verdict(Bench.form())).contains("17 of 20", "Outlier: board-13", "4.336");
        Bench.page().toggleZoom(Bench.page().getReference(Bench.editor()));
        shoot(window, "lot");
        Bench.page().toggleZoom(Bench.page().getReference(Bench.editor()));
    }

    private void importBoard() throws IOException {
        Path zip = Files.createTempDirectory("patchbench").resolve("colleague.zip");
        Tour.open("2.45 GHz patch on FR-4");
        inDialog(() -> Bench.design("export"), dialog -> {
            choose(dialog, "format", "Gerber and Excellon");
            type(dialog, "output", zip.toString());
            settle();
            click(dialog, "Finish");
        });
        inDialog(() -> Bench.command("org.patchbench.start.board"), dialog -> {
            type(dialog, "files", zip.toString());
            settle();
            click(dialog, "Next >");
            shoot(dialog, "import");
            click(dialog, "Cancel");
        });
        Files.delete(zip);
        Files.delete(zip.getParent());
    }

    private void array() {
        Tour.open("4 × 2 array, 5.8 GHz");

        Bench.show("pattern");
        Bench.show("array");
        shoot(window, "array");
    }

    private static Control require(String band) {
        settle();
        Control page = Bench.turnTo("requirements");
        click(page, "add");
        choose(page, "band", band);
        return page;
    }

    private static String verdict(Control page) {
        settle();
        return text(page, "summary");
    }

    static void shoot(Shell shell, String name) {
        Display display = shell.getDisplay();
        for (int pause = 0; pause < 2; pause++) {
            settle();
            AtomicBoolean painted = new AtomicBoolean();
            display.timerExec(PAINT_MILLIS, () -> painted.set(true));
            Ui.until("the screen to be painted", painted::get);
        }
        // The bounds count a frame that only a window manager would draw.
        Point corner = shell.toDisplay(shell.getClientArea().width, shell.getClientArea().height);
        Rectangle bounds = shell.getBounds();
        Image image = new Image(display, corner.x - bounds.x, corner.y - bounds.y);
        GC screen = new GC(display);
        screen.copyArea(image, bounds.x, bounds.y);
        screen.dispose();
        ImageLoader file = new ImageLoader();
        file.data = new ImageData[] {image.getImageData()};
        image.dispose();
        file.compression = BEST_COMPRESSION;
        file.save(System.getProperty("patchbench.output") + "/" + name + ".png", SWT.IMAGE_PNG);
    }
}
