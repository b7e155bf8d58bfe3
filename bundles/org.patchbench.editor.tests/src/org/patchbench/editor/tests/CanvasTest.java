package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.tools.Viewport;
import org.patchbench.model.project.ProbePort;

@ExtendWith(CleanWorkbench.class)
class CanvasTest {
    private static final String PATCH = """
        <?xml version="1.0" encoding="UTF-8"?>
        <pb:Project xmlns:pb="urn:patchbench:project"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
          <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
          <layout name="Patch" frequency="2.44 GHz">
            <variable name="L" value="30 mm"/>
            <copper name="ground" plane="true"/>
            <dielectric substrate="FR-4"/>
            <copper name="top">
              <rectangle length="L" width="40 mm"/>
            </copper>
          </layout>
        </pb:Project>
        """;

    private Control page;
    private CanvasInput hands;

    /** Without a port, so that nothing is solved. */
    @BeforeEach
    void open() throws CoreException {
        page = Bench.open(Bench.create("patch", PATCH));
        hands = new CanvasInput(page);
        hands.drafting().aids().setGrid(OptionalDouble.of(1e-3));
    }

    private List<String> selected() {
        return Arrays.stream(find(page, "parts", Tree.class).getSelection())
                .map(TreeItem::getText)
                .toList();
    }

    /** In the Problems view, whose groups fill when they are opened. */
    private static boolean isListed(String words) {
        return Ui.all(Bench.window().getShell())
                .filter(Tree.class::isInstance)
                .flatMap(tree -> Arrays.stream(((Tree) tree).getItems()))
                .filter(group -> group.getText().startsWith("Errors"))
                .anyMatch(group -> {
                    Event opening = new Event();
                    opening.item = group;
                    group.getParent().notifyListeners(SWT.Expand, opening);
                    return Arrays.stream(group.getItems())
                            .anyMatch(line -> line.getText().startsWith(words));
                });
    }

    private void assertUndoneBy(int steps) throws IOException {
        for (int step = 0; step < steps; step++) {
            assertThat(Bench.saved()).isNotEqualTo(PATCH);
            Bench.undo();
        }
        assertThat(Bench.saved()).isEqualTo(PATCH);
    }

    @Test
    void theMouseDrawsAndDragsAndEachGestureIsOneUndoStep() throws Exception {
        hands.click(5, -10);
        assertThat(selected()).containsExactly("Rectangle: L × 40 mm");
        hands.drag(15, 0, 18, 0);
        assertThat(text(page, "variables[0].value")).isEqualTo("36 mm");

        hands.press('r');
        hands.drag(-18, 5, 6, 12);
        hands.press('q', 'd');
        assertThat(text(page, "layers[2].shapes[1].x")).isEqualTo("Ls / 2 - L / 2");
        hands.drag(6, 8.5, 9, 8.5);
        assertThat(text(page, "variables[1].value")).isEqualTo("27 mm");

        hands.point(-10, 8);
        hands.button(SWT.MouseDown, 1);
        hands.point(-10, -6);
        hands.press(SWT.ESC);
        hands.button(SWT.MouseUp, 1);
        assertThat(text(page, "layers[2].shapes[1].y")).isEqualTo("8.5 mm");

        hands.drag(25, -23, -25, 23);
        assertThat(selected()).hasSize(2);
        hands.press(SWT.BS);
        assertUndoneBy(6);
    }

    @Test
    void theKeysAloneDrawAPolygonAndGiveItsEdgeAVariable() throws Exception {
        hands.type("p20\t0\n30\n\t\t8\n");
        hands.press(SWT.SHIFT | SWT.ARROW_LEFT, ' ', SWT.CR);
        hands.type("kkKd");
        hands.press(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
        assertThat(Bench.saved())
                .contains("<variable name=\"L1\" value=\"12 mm\"/>", "<point x=\"L1 + 20 mm\" y=\"8 mm\"/>");

        hands.press(SWT.ESC);
        hands.type("Yta3\t\t-20\n");
        assertThat(Bench.saved()).contains("count=\"3\" stepY=\"-20 mm\"", "rotation=\"90 deg\"", "y=\"-8 mm\"");
        hands.type("cR=2 GHz\n");
        assertThat(hands.drafting().refusal()).contains("length");
        hands.press(SWT.ESC, SWT.ESC);
        assertUndoneBy(6);
    }

    @Test
    void theViewZoomsAndPansAndALockedLayerIsLeftAlone() throws Exception {
        Viewport viewport = hands.drafting().viewport();
        double before = viewport.metres(1);
        hands.press(SWT.SHIFT | SWT.PAGE_DOWN);
        assertThat(viewport.metres(1)).isCloseTo(1.5 * before, within(1e-12));
        Control plan = find(page, "plan", Control.class);
        double origin = viewport.x(Point.ORIGIN);
        hands.point(plan, 150, 100);
        hands.button(SWT.MouseDown, 2);
        hands.point(plan, 180, 100);
        hands.button(SWT.MouseUp, 2);
        assertThat(viewport.x(Point.ORIGIN)).isCloseTo(origin + 30, within(1e-6));

        hands.press('m');
        hands.drag(-14.5, -19.5, 15.4, 20.3);
        assertThat(hands.drafting().caption()).startsWith("50 mm");
        hands.press(SWT.ESC);
        hands.point(plan, 31, 12);
        hands.click();
        hands.drag(5, 5, 10, 10);
        assertThat(Bench.editor().isDirty()).isFalse();
        hands.press(SWT.SHIFT | 'l');
        hands.drag(5, 5, 10, 10);
        assertThat(Bench.editor().isDirty()).isTrue();
    }

    @Test
    void canvasTreeFormAndProblemsShareOneSelection() throws Exception {
        IViewPart view = Bench.page().showView(IPageLayout.ID_PROBLEM_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        ISelectionProvider problems = view.getSite().getSelectionProvider();
        hands.type("o22\t0\n");
        assertThat(Ui.note(page, "ports[0].x")).contains("off the copper");
        until("the problem to be listed", () -> isListed("The probe at"));
        Parts.select(page, "top");
        Parts.select(page, "1 Probe: ground to top");
        assertThat(problems.getSelection().isEmpty()).isFalse();

        ISelection problem = problems.getSelection();
        hands.click(5, -10);
        assertThat(text(page, "layers[2].shapes[0].length")).isEqualTo("L");
        assertThat(problems.getSelection().isEmpty()).isTrue();
        Bench.page().activate(view);
        problems.setSelection(problem);
        until("the part to be selected with its problem", () -> selected().equals(List.of("1 Probe: ground to top")));
        assertThat(hands.drafting().selection().parts()).hasSize(1).allMatch(ProbePort.class::isInstance);
    }

    @Test
    void theStackTakesABoardHousesLayersAndTheFormMakesVariables() throws Exception {
        Parts.select(page, "Rectangle: L × 40 mm");
        Ui.enter(page, "layers[2].shapes[0].width", "W = 42");
        assertThat(text(page, "variables[1].value")).isEqualTo("42 mm");
        assertThat(find(page, "variables[1].value:slider", Control.class).getVisible())
                .isTrue();

        hands.press(SWT.SHIFT | 's', SWT.ARROW_DOWN, 'a');
        assertThat(selected()).containsExactly("Air: 1.6 mm");
        Control stack = find(page, "stack", Control.class);
        Ui.inDialog(() -> Ui.press(stack, 'b', 0), dialog -> {
            Table stacks = find(dialog, "stacks", Table.class);
            Ui.choose(stacks, stacks.getItemCount() - 1);
            assertThat(text(dialog, "details")).contains("0.1999 mm", "Source: docs.oshpark.com");
            Ui.click(dialog, "OK");
        });
        assertThat(Parts.labels(page))
                .containsSubsequence("top", "inner 1", "Dielectric: OSH Park core", "inner 2", "ground (plane)");
        assertUndoneBy(3);
    }
}
