package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.settle;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class BoardImportTest {
    private static final String DRAWING = ("0 SECTION 2 ENTITIES"
                    + " 0 LWPOLYLINE 8 Patch 70 1 10 -14.3 20 -19 10 14.3 20 -19 10 14.3 20 19 10 -14.3 20 19 0 CIRCLE 8 Patch 10 -7 20 0 40 0.65"
                    + " 0 CIRCLE 8 Logo 10 60 20 0 40 9 0 ENDSEC 0 EOF")
            .replace(' ', '\n');

    @TempDir
    private Path folder;

    private static void chooseLaminate(Shell dialog) {
        Ui.choose(dialog, "material0", Ui.find(dialog, "material0", Combo.class).getItem(1));
        Ui.type(dialog, "thickness0", "1.6");
        settle();
    }

    private static boolean canFinish(Shell dialog) {
        return Ui.all(dialog)
                .anyMatch(
                        it -> it instanceof Button button && "&Finish".equals(button.getText()) && button.isEnabled());
    }

    private static Event mouse(Canvas canvas, double across, double down) {
        Event event = new Event();
        event.button = 1;
        event.x = (int) (across * canvas.getSize().x);
        event.y = (int) (down * canvas.getSize().y);
        return event;
    }

    @Test
    void aDrawingIsAddedToTheOpenProjectAndScaledEachInOneUndoStep() throws Exception {
        Path file = Files.writeString(folder.resolve("sketch.dxf"), DRAWING);
        Bench.open();
        Ui.inDialog(() -> Bench.command("org.patchbench.start.board"), dialog -> {
            Ui.type(dialog, "files", file.toString());
            settle();
            assertThat(Ui.text(dialog, "notes")).contains("states no unit", "no ground");
            assertThat(canFinish(dialog)).as("without a laminate").isFalse();
            Ui.choose(dialog, "role:Logo", "Leave out");
            chooseLaminate(dialog);
            assertThat(Ui.text(dialog, "notes")).contains("left out: Logo");
            click(dialog, "Next >");
            assertThat(Ui.find(dialog, "ports", Table.class).getItem(0).getText())
                    .contains("Probe of 1.3 mm at (-7, 0) mm");
            click(dialog, "Finish");
        });
        settle();
        String imported = Bench.saved();
        assertThat(imported)
                .contains(
                        "<antenna name=\"Wi-Fi\"",
                        "<layout name=\"sketch\"",
                        "<rectangle length=\"28.6 mm\" width=\"38 mm\"/>");

        Ui.inDialog(() -> Bench.design("scale"), dialog -> Ui.answer(dialog, "2.7 GHz"));
        settle();
        assertThat(Bench.saved())
                .contains("name=\"sketch\" frequency=\"2.7 GHz\"", "<rectangle length=\"25.", "diameter=\"1.3 mm\"");
        Bench.undo();
        assertThat(Bench.saved()).isEqualTo(imported);
        Bench.undo();
        assertThat(Bench.saved()).doesNotContain("sketch");
    }

    @Test
    void aDrawingThatIsOpenedAsAProjectLeadsToTheWizardWhereADragCropsIt() throws Exception {
        IFile file = Bench.create("sketch", DRAWING);
        Ui.inDialog(
                () -> {
                    try {
                        IDE.openEditor(Bench.page(), file);
                    } catch (CoreException refused) {
                        throw new AssertionError(refused);
                    }
                    settle();
                },
                dialog -> {
                    settle();
                    chooseLaminate(dialog);
                    click(dialog, "Next >");
                    Canvas preview = (Canvas) Ui.all(dialog)
                            .filter(it -> "preview".equals(it.getData("org.patchbench.id")))
                            .toList()
                            .getLast();
                    preview.notifyListeners(SWT.MouseDown, mouse(preview, 0, 0));
                    preview.notifyListeners(SWT.MouseMove, mouse(preview, 0.6, 1));
                    preview.notifyListeners(SWT.MouseUp, mouse(preview, 0.6, 1));
                    settle();
                    assertThat(Ui.text(dialog, "notes")).contains("is cropped");
                    Ui.type(dialog, "probe", "5");
                    assertThat(canFinish(dialog)).as("with half a place").isFalse();
                    Ui.type(dialog, "probe", "");
                    settle();
                    click(dialog, "Finish");
                });
        assertThat(Bench.page().getEditorReferences()).hasSize(1);
        assertThat(Bench.saved())
                .contains("<layout name=\"sketch\"", "<board", "<probe")
                .doesNotContain("<circle");
    }

    @Test
    void matchScalesAnOutlineWithoutVariablesAndSaysSoOnAnyPage() throws Exception {
        Bench.open(Bench.create("outline", """
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <layout name="Outline">
                <copper name="ground" plane="true"/>
                <dielectric substrate="FR-4"/>
                <copper name="top"><polygon>
                  <point x="-14 mm" y="-19 mm"/><point x="14 mm" y="-19 mm"/><point x="14 mm" y="19 mm"/><point x="-14 mm" y="19 mm"/>
                  <point x="-14 mm" y="2.5 mm"/><point x="-6 mm" y="2.5 mm"/><point x="-6 mm" y="1.5 mm"/><point x="-22 mm" y="1.5 mm"/>
                  <point x="-22 mm" y="-1.5 mm"/><point x="-6 mm" y="-1.5 mm"/><point x="-6 mm" y="-2.5 mm"/><point x="-14 mm" y="-2.5 mm"/>
                </polygon></copper>
                <linePort x="-22 mm" y="0 mm" width="3 mm" layer="top" reference="ground"/>
              </layout>
            </pb:Project>
            """));
        Bench.turnTo("requirements");
        Ui.inDialog(() -> Bench.design("match"), dialog -> Ui.answer(dialog, "20 GHz"));
        settle();
        assertThat(Ui.text(Bench.window().getShell(), "run:text")).contains("a factor of 4 at most");

        Ui.inDialog(() -> Bench.design("match"), dialog -> Ui.answer(dialog, "2.35 GHz"));
        Ui.until("the match", () -> Bench.editor().isDirty());
        Bench.awaitSolve();
        assertThat(Bench.dip()).isCloseTo(2.35e9, within(5e6));
        assertThat(Ui.text(Bench.window().getShell(), "run:text")).contains("Scaled by 1.0");
    }
}
