package org.patchbench.rcp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.Twistie;
import org.patchbench.editor.tests.Bench;
import org.patchbench.editor.tests.CanvasInput;
import org.patchbench.editor.tests.Ui;

/** Brings up every page, view, wizard and dialog of the product, and shows each to a visitor with a name for it. */
record Tour(BiConsumer<String, Shell> visitor) {
    /** A patch with its probe, in DXF. */
    private static final String DRAWING =
            ("0 SECTION 2 ENTITIES 0 LWPOLYLINE 8 Patch 70 1 10 -14 20 -19 10 14 20 -19 10 14 20 19"
                            + " 10 -14 20 19 0 CIRCLE 8 Patch 10 -7 20 0 40 0.65 0 ENDSEC 0 EOF")
                    .replace(' ', '\n');

    /** It starts from the editor of the first start, and leaves that as it is. */
    void all() throws CoreException, IOException {
        String first = Bench.saved();
        dialogs();
        Bench.open(Bench.create("tour", first));
        designDialogs();
        boardImport();
        Bench.design("verify");
        settle();
        Bench.unfoldResults();
        views("patch");
        studies();
        measurements();
        pages("patch");
        Bench.page().closeEditor(Bench.editor(), false);
        open("4 × 2 array, 5.8 GHz");
        Bench.unfoldResults();
        List.of("array", "coupling").forEach(view -> view("array", view));
        dialog("propose-array", () -> Bench.design("proposeArray"));
        positions();
        Bench.page().closeEditor(Bench.editor(), false);
        open("Two feeds and a hybrid");
        layout();
        Bench.page().closeEditor(Bench.editor(), false);
    }

    static void open(String example) {
        inDialog(() -> Bench.wizard("org.patchbench.wizard.examples"), dialog -> {
            Table list = Ui.find(dialog, "examples", Table.class);
            choose(list, Ui.cells(list).indexOf(List.of(example)));
            click(dialog, "Finish");
        });
        settle();
    }

    private void dialogs() {
        Bench.command("org.patchbench.start.welcome");
        visit("welcome");
        dialog("examples", () -> Bench.wizard("org.patchbench.wizard.examples"));
        inDialog(() -> Bench.wizard("org.patchbench.wizard.project"), dialog -> {
            settle();
            visitor.accept("new-project", dialog);
            TabFolder ways = Ui.find(dialog, "ways", TabFolder.class);
            ways.setSelection(1);
            settle();
            visitor.accept("new-project-search", dialog);
            ways.setSelection(0);
            click(dialog, "Next >");
            settle();
            visitor.accept("new-project-place", dialog);
            dialog.close();
        });
        dialog("preferences", () -> Bench.command(IWorkbenchCommandConstants.WINDOW_PREFERENCES));
        dialog("about", () -> Bench.command("org.eclipse.ui.help.aboutAction"));
    }

    private void designDialogs() {
        for (String verb : List.of("export", "import", "library", "match", "refine", "patternFrequency", "rename")) {
            dialog(verb, () -> Bench.design(verb));
        }
    }

    private void boardImport() throws IOException {
        Path file = Files.writeString(Files.createTempFile("sketch", ".dxf"), DRAWING);
        inDialog(() -> Bench.command("org.patchbench.start.board"), dialog -> {
            Ui.type(dialog, "files", file.toString());
            settle();
            visitor.accept("import-layers", dialog);
            choose(
                    dialog,
                    "material0",
                    Ui.find(dialog, "material0", Combo.class).getItem(1));
            Ui.type(dialog, "thickness0", "1.6");
            settle();
            click(dialog, "Next >");
            settle();
            visitor.accept("import-antenna", dialog);
            dialog.close();
        });
        Files.delete(file);
    }

    private void positions() {
        Control page = Bench.turnTo("array");
        choose(page, "lattice", "Table");
        settle();
        Ui.enter(page, "lattice.positions[0].amplitude", "0.5");
        visit("array-positions");
    }

    private void layout() {
        Bench.unfoldResults();
        visit("layout");
        Control page = Bench.form();
        Event enter = new Event();
        enter.character = SWT.CR;
        Ui.all(page)
                .filter(Twistie.class::isInstance)
                .toList()
                .forEach(twistie -> twistie.notifyListeners(SWT.KeyDown, enter));
        new CanvasInput(page).press(SWT.SHIFT | 's');
        visit("layout-stack");
        dialog("board-stacks", () -> Ui.press(Ui.find(page, "stack", Control.class), 'b', 0));
        dialog("scale", () -> Bench.design("scale"));
    }

    private void views(String subject) {
        Tiles.views().forEach(id -> view(subject, id.substring(id.lastIndexOf('.') + 1)));
    }

    private void view(String subject, String view) {
        Bench.show(view);
        visit(subject + "-view-" + view);
    }

    private void studies() {
        for (String study : List.of("parameterSweep", "optimiser", "tolerance")) {
            Control page = Bench.turnTo(study);
            if (Ui.all(page).anyMatch(control -> "add".equals(control.getData("org.patchbench.id")))) {
                click(page, "add");
            }
            settle();
        }
        Ui.enter(Bench.turnTo("tolerance"), "tolerance.samples", "100");
        for (String study : List.of("parameterSweep", "tolerance")) {
            click(Bench.turnTo(study), "run");
            settle();
        }
    }

    private void measurements() throws IOException {
        Path lot = Files.createTempDirectory("lot");
        Path pattern =
                Files.writeString(Files.createTempFile("cut", ".csv"), "Angle,E plane (dBi)\n-40,1\n0,4\n40,1\n");
        for (int board = 0; board < 2; board++) {
            Files.writeString(lot.resolve(board + ".csv"), "MHz,dB\n2400,-3\n2450,-2" + board + "\n2500,-3\n");
        }
        inDialog(() -> follow("lot", "import"), dialog -> finish(dialog, "import-lot", "folder", lot));
        inDialog(() -> follow("measure", "pattern"), dialog -> finish(dialog, "import-pattern", "file", pattern));
        for (Path file : List.of(lot.resolve("0.csv"), lot.resolve("1.csv"), lot, pattern)) {
            Files.delete(file);
        }
    }

    /** A link of a page acts after its click. */
    static void follow(String page, String link) {
        click(Bench.turnTo(page), link);
        settle();
    }

    private void finish(Shell dialog, String name, String field, Path path) {
        Ui.type(dialog, field, path.toString());
        settle();
        visitor.accept(name, dialog);
        click(dialog, "Finish");
    }

    private void pages(String subject) {
        for (String page : List.of(
                "antenna",
                "array",
                "layout",
                "substrates",
                "fullwave",
                "requirements",
                "parameterSweep",
                "optimiser",
                "tolerance",
                "compare",
                "measure",
                "lot",
                "history")) {
            Bench.turnTo(page);
            assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo(page);
            visit(subject + "-page-" + page);
        }
    }

    private void visit(String name) {
        settle();
        visitor.accept(name, Bench.window().getShell());
    }

    private void dialog(String name, Runnable opener) {
        inDialog(opener, dialog -> {
            settle();
            visitor.accept(name, dialog);
            dialog.close();
        });
    }
}
