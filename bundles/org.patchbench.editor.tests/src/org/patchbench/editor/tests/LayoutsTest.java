package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.editor.tests.Ui.cells;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.note;
import static org.patchbench.editor.tests.Ui.press;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.forms.widgets.Twistie;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class LayoutsTest {
    static final String STACKED = """
        <?xml version="1.0" encoding="UTF-8"?>
        <pb:Project xmlns:pb="urn:patchbench:project"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
          <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
          <layout name="Stacked" frequency="2.44 GHz">
            <variable name="L" value="44 mm"/>
            <variable name="gap" value="6 mm"/>
            <copper name="ground" plane="true"/>
            <dielectric substrate="FR-4"/>
            <copper name="driven">
              <rectangle length="28.5 mm" width="36 mm"/>
            </copper>
            <air thickness="gap"/>
            <copper name="upper">
              <rectangle length="L" width="1.1 * L"/>
              <rectangle cut="true" x="L / 2 - 2 mm" y="0 mm" length="4 mm" width="6 mm"/>
            </copper>
            <dielectric substrate="FR-4"/>
            <probe x="-12 mm" y="0 mm" diameter="1.27 mm" from="ground" to="driven"/>
            <board length="80 mm" width="80 mm"/>
            <sweep start="2.1 GHz" stop="2.8 GHz"/>
          </layout>
        </pb:Project>
        """;

    private static Control stacked() throws CoreException {
        return Bench.open(Bench.create("stacked", STACKED));
    }

    @Test
    void theStackOpensAsATreeBesideItsDrawing() throws Exception {
        Control page = stacked();
        assertThat(Parts.labels(page))
                .containsSubsequence(
                        "Stacked",
                        "Dielectric: FR-4",
                        "upper",
                        "Rectangle: L × 1.1 * L",
                        "Cut rectangle: 4 mm × 6 mm",
                        "Air: gap",
                        "driven",
                        "ground (plane)",
                        "1 Probe: ground to driven");
        assertThat(Bench.outline().getItems()).extracting(TreeItem::getText).containsExactly("Stacked", "FR-4");
        assertThat(find(page, "plan", Control.class).isVisible()).isTrue();
        assertThat(text(page, "variables[1].value")).isEqualTo("6 mm");
        Ui.all(find(page, "variables:all", Control.class))
                .filter(Twistie.class::isInstance)
                .forEach(twistie -> press(twistie, SWT.ARROW_RIGHT, 0));
        assertThat(cells(find(page, "variables", Table.class)))
                .extracting(List::getFirst)
                .containsExactly("L", "gap");

        for (String label : Parts.labels(page)) {
            Parts.select(page, label);
        }
        for (String id : List.of(
                "antenna",
                "array",
                "substrates",
                "fullwave",
                "requirements",
                "parameterSweep",
                "optimiser",
                "tolerance",
                "compare",
                "measure",
                "layout")) {
            Bench.turnTo(id);
            settle();
            assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo(id);
        }
        for (String verb : List.of("proposeArray", "importPositions", "convert")) {
            inDialog(() -> Bench.design(verb), dialog -> {
                assertThat(Ui.words(dialog)).containsPattern("Select an array|layout already");
                click(dialog, "OK");
            });
        }
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    @Test
    void eachChangeInTheTreeIsOneUndoStep() throws Exception {
        Control page = stacked();
        Tree tree = find(page, "parts", Tree.class);
        Parts.select(page, "Rectangle: L × 1.1 * L");
        Parts.menu(page, "Add", "Shape in upper", "Circle");
        enter(page, "layers[4].shapes[1].radius", "L / 10");
        press(tree, SWT.ARROW_DOWN, SWT.MOD1);
        assertThat(text(page, "layers[4].shapes[2].radius")).isEqualTo("L / 10");
        Parts.select(page, "Air: gap");
        Parts.menu(page, "Move Up");
        assertThat(Parts.labels(page))
                .containsSubsequence("Air: gap", "upper", "Cut rectangle: 4 mm × 6 mm", "Circle: L / 10");
        press(tree, SWT.DEL, 0);
        assertThat(Bench.saved()).doesNotContain("<air");

        Bench.undo();
        assertThat(tree.getSelection()).extracting(TreeItem::getText).containsExactly("Air: gap");
        for (int step = 0; step < 4; step++) {
            Bench.undo();
        }
        assertThat(Bench.saved()).isEqualTo(STACKED);
    }

    @Test
    void everyPartOnOfferCanBeAddedAndUndone() throws Exception {
        Control page = stacked();
        Parts.select(page, "upper");
        List<List<String>> offers = Parts.offers(page);
        assertThat(offers)
                .extracting(List::getLast)
                .contains("Path", "Group", "Cover", "Via fence", "Wall", "Gap port", "Drive");
        for (List<String> offer : offers) {
            Parts.menu(page, offer.toArray(String[]::new));
            assertThat(find(page, "parts", Tree.class).getSelection()[0].getText())
                    .containsIgnoringCase(offer.getLast());
            Bench.undo();
        }
        assertThat(Bench.saved()).isEqualTo(STACKED);
    }

    @Test
    void layersAreChosenByNameAndRenamingFollowsThrough() throws Exception {
        Control page = stacked();
        Parts.select(page, "driven");
        enter(page, "layers[2].name", "Upper");
        assertThat(note(page, "layers[2].name")).contains("already");
        enter(page, "layers[2].name", "fed");
        Parts.select(page, "1 Probe: ground to fed");
        assertThat(find(page, "ports[0].to", Combo.class).getItems()).containsExactly("upper", "fed", "ground");
        choose(page, "ports[0].to", "upper");
        assertThat(Bench.saved()).contains("to=\"upper\"");
        Bench.undo();
        Bench.undo();
        assertThat(Bench.saved()).isEqualTo(STACKED);
    }

    @Test
    void anErrorShowsAtItsFieldInTheTreeAndUnderProblems() throws Exception {
        IFile file = Bench.create("stacked", STACKED);
        Control page = Bench.open(file);
        Image sound = Parts.node(page, "upper").getImage();
        Parts.select(page, "Cut rectangle: 4 mm × 6 mm");
        enter(page, "layers[4].shapes[1].x", "W / 2");
        assertThat(note(page, "layers[4].shapes[1].x")).contains("no variable W");
        assertThat(Parts.node(page, "upper").getImage()).isNotSameAs(sound);
        assertThat(Parts.node(page, "driven").getImage()).isSameAs(sound);

        Parts.select(page, "Stacked");
        until("the marker", () -> !Bench.errors(file).isEmpty());
        IDE.gotoMarker(Bench.editor(), Bench.errors(file).getFirst());
        assertThat(text(page, "layers[4].shapes[1].x")).isEqualTo("W / 2");
    }

    @Test
    void aConvertedAntennaIsSolvedUnasked() throws Exception {
        Bench.open();
        double live = Bench.dip();
        Bench.design("convert");
        assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo("layout");
        Bench.awaitSolve();
        assertThat(Bench.dip()).isCloseTo(live, within(0.02 * live));

        Bench.design("newLayout");
        assertThat(text(Bench.form(), "antennas")).isEqualTo("Layout");
        Bench.undo();
        Bench.undo();
        assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo("antenna");
        assertThat(Bench.saved()).isEqualTo(Bench.PROJECT);
    }

    @Test
    void anAntennaTakesAMatchingNetworkAndTheNewShapes() throws Exception {
        Control form = Bench.open();
        double bare = Bench.dip();
        click(form, "drive");
        click(form, "drive.matching:add");
        click(form, "drive.matching[0].parts:addShuntPart");
        enter(form, "drive.matching[0].parts[1].capacitance", "2 pF");
        assertThat(Bench.saved()).contains("<series inductance=\"1 nH\"/>", "<shunt capacitance=\"2 pF\"/>");
        assertThat(Bench.dip()).isNotEqualTo(bare);
        click(form, "drive");
        assertThat(Bench.dip()).isEqualTo(bare);

        choose(form, "shape", "Triangle");
        assertThat(text(form, "shape.side")).endsWith("mm");
        choose(form, "shape", "Ring");
        assertThat(text(form, "shape.innerRadius")).endsWith("mm");
    }
}
