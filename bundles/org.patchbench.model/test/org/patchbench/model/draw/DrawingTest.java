package org.patchbench.model.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.draw.tools.Pointer;
import org.patchbench.model.draw.tools.ToolKind;
import org.patchbench.model.draw.tools.Walk;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.library.BoardStack;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.CopperLayer;

class DrawingTest {
    @Test
    void anEPatchIsTypedWithItsVariables() throws IOException {
        Board board = new Board("", "", "");
        board.drafting.use(ToolKind.RECTANGLE);
        board.type("L=50", "W = 80");
        board.drafting.use(ToolKind.RECTANGLE);
        board.drafting.toggleCutting();
        board.type("Ls=40.5", "6", "(Ls - L) / 2", "s=9");
        board.does.mirrorCopy(false);
        board.drafting.use(ToolKind.PROBE);
        board.type("-15.7", "0");
        assertThat(board.errors()).isEmpty();
        assertThat(board.text()).contains("y='-s'", "diameter='1.27 mm' from='ground' to='top'");
        assertThat(board.copper().area()).isCloseTo((50 * 80 - 2 * 40.5 * 6) * 1e-6, within(1e-12));
        assertThat(board.undoAll()).isEqualTo(4);
        assertThat(board.layout.getVariables()).isEmpty();
    }

    @Test
    void aSlotThatGetsAVariableStaysAtItsPatchsEdge() throws IOException {
        Board board = new Board("L=50", "<rectangle length='L' width='80 mm'/>", "");
        board.drafting.use(ToolKind.RECTANGLE);
        board.drag(-25.2, 6, 15, 12);
        board.does.toggleCut();
        board.does.makeVariables();
        assertThat(board.text()).contains("x='Ls / 2 - L / 2' y='9 mm' length='Ls' width='Ws'");
    }

    @Test
    void aWrongEntryIsNamedAndChangesNothing() throws IOException {
        Board board = new Board("L=30", "", "");
        board.drafting.use(ToolKind.RECTANGLE);
        assertThat(board.tryTyping("a=3", "2 GHz")).startsWith("Width:");
        assertThat(board.tryTyping("L=3", "2")).contains("variable L already");
        assertThat(board.tryTyping("-3", "2")).startsWith("Length must be at least");
        assertThat(board.tryTyping("3", "2", "1e9")).startsWith("x:");
        assertThat(board.tryTyping("a=a", "2")).startsWith("Length:");
        assertThat(board.undoAll()).isZero();
    }

    @Test
    void aTypedSizeKeepsTheClickedCorner() throws IOException {
        Board board = new Board("", "", "");
        board.drafting.use(ToolKind.RECTANGLE);
        board.click(4.1, 3);
        board.drafting.move(Pointer.at(Board.at(-5, 9)));
        board.type("a=12");
        assertThat(board.text()).contains("x='-a / 2 + 4 mm' y='6 mm'", "length='a' width='6 mm'");
    }

    @Test
    void aLinePortFitsThePathsEndAndFollowsIt() throws IOException {
        Board board = new Board("", "", "");
        board.drafting.use(ToolKind.PATH);
        // Pozar's formulas give 3.11 mm for 50 Ω on 1.6 mm of permittivity 4.3.
        assertThat(Quantity.parse(board.drafting.prompts().get(2).suggestion(), Kind.LENGTH)
                        .si())
                .isCloseTo(3.11e-3, within(0.06e-3));
        board.type("-a", "0", "a=20");
        board.type("", "", "w=3");
        board.type("@15");
        board.type("", "@10");
        board.type();
        board.drafting.use(ToolKind.LINE_PORT);
        board.click(-20.3, 0.4);
        assertThat(board.errors()).isEmpty();
        assertThat(board.text()).contains("x='-a + 15 mm' y='10 mm'", "reference='ground' x='-a' width='w'");
    }

    @Test
    void gapsCutATrackAtAnyAngleOrBridgeASlot() throws IOException {
        Board board = new Board("", "<rectangle length='40 mm' width='1.5 mm' rotation='30 deg'/>", "");
        board.drafting.use(ToolKind.GAP_PORT);
        board.click(0.1, 0.2);
        board.drafting.use(ToolKind.RECTANGLE);
        new Walk(board.drafting).toLayer(1);
        board.drag(30, -10, 32, 10);
        board.drafting.use(ToolKind.LUMPED_PART);
        board.click(30.7, 3.2);
        assertThat(board.errors()).isEmpty();
        assertThat(board.text())
                .contains("direction='30 deg'", "cut='true'", "layer='ground' x='31 mm' y='3 mm' length='2 mm'");
    }

    @Test
    void everyOtherToolMakesASoundPart() throws IOException {
        Board board = new Board(
                "", "<rectangle length='60 mm' width='60 mm'/>", "<probe diameter='1 mm' from='ground' to='top'/>");
        Map<ToolKind, Integer> clicks = new EnumMap<>(Map.of(
                ToolKind.CIRCLE,
                2,
                ToolKind.ELLIPSE,
                2,
                ToolKind.POLYGON,
                3,
                ToolKind.VIA,
                1,
                ToolKind.FENCE,
                3,
                ToolKind.WALL,
                2,
                ToolKind.HOLE,
                1));
        clicks.forEach((kind, count) -> {
            board.drafting.use(kind);
            IntStream.range(0, count).forEach(i -> board.click(-25 + 3.0 * kind.ordinal() + i, 5 + 4.0 * i * i));
            if (count == 3) {
                board.drafting.confirm();
            }
        });
        board.drafting.use(ToolKind.BOARD);
        board.drag(-40, -40, 40, 40);
        assertThat(board.errors()).isEmpty();
        assertThat(board.text())
                .contains(
                        "<circle",
                        "<ellipse",
                        "<polygon",
                        "<via",
                        "<fence",
                        "<wall",
                        "<hole",
                        "<board length='80 mm' width='80 mm'/>");
        assertThat(board.undoAll()).isEqualTo(8);
    }

    @Test
    void measuringSnapsAndChangesNothing() throws IOException {
        Board board = new Board("", "<rectangle length='3.3 mm' width='4.4 mm'/>", "");
        board.drafting.use(ToolKind.MEASURE);
        board.drag(-1.5, -2.1, 1.8, 2.3);
        assertThat(board.drafting.caption()).startsWith("5.5 mm at 53.1°");
        assertThat(board.undoAll()).isZero();
    }

    @Test
    void repeatingKeepsCutsAndFormulas() throws IOException {
        Board board = new Board(
                "r=4",
                "<rectangle length='10 mm' width='10 mm'/><circle cut='true' radius='2 mm'/>",
                "<via x='r' diameter='1 mm' from='ground' to='top'/>");
        double one = board.copper().area();
        board.select(board.drafting.picker().parts());
        board.does.askRepeat();
        board.type("3", "p=20", "0", "90");
        assertThat(board.copper().area()).isCloseTo(3 * one, within(1e-11));
        assertThat(board.text()).contains("stepX='p'", "<via x='p' y='r'", "<via x='-r + 2 * p'");
        assertThat(board.undoAll()).isEqualTo(1);
    }

    @Test
    void deletingSeveralPortsRenumbersTheDrive() throws IOException {
        String probes = IntStream.range(0, 3)
                .mapToObj(i -> "<probe x='" + 3 * i + " mm' diameter='1 mm' from='ground' to='top'/>")
                .collect(Collectors.joining());
        Board board = new Board("", "<circle radius='9 mm'/>", probes + "<drive><source port='3'/></drive>");
        board.select(List.copyOf(board.layout.getPorts().subList(0, 2)));
        board.does.delete();
        assertThat(board.text()).contains("<source port='1'/>", "x='6 mm'");
    }

    @Test
    void eachBoardHouseStackKeepsTheCopperAndHasItsFinishedThickness() throws IOException {
        for (BoardStack stack : BoardStack.all()) {
            Board board = new Board("", "<circle radius='9 mm'/>", "<probe diameter='1 mm' from='ground' to='top'/>");
            String before = board.text();
            StackEdits edits = new StackEdits(board.domain(), board.layout);
            board.execute(edits.withBoard(stack, Unit.MILLIMETRE));
            assertThat(board.errors()).isEmpty();
            Stack made = Designs.of(board.layout).layout().stack();
            List<Double> foils =
                    made.coppers().stream().map(it -> it.metal().thickness()).toList();
            assertThat(foils).hasSize(stack.name().contains("four") ? 4 : 2).isEqualTo(foils.reversed());
            if (stack.name().contains("1.6 mm")) {
                // The name counts solder mask too.
                assertThat(made.thickness()
                                + foils.stream().mapToDouble(it -> it).sum())
                        .isBetween(1.5e-3, 1.601e-3);
            }
            board.execute(edits.withBoard(BoardStack.all().getFirst(), Unit.MILLIMETRE));
            assertThat(LayoutEdits.coppers(board.layout))
                    .extracting(CopperLayer::getName)
                    .containsExactly("ground", "top");
            assertThat(board.undoAll()).isEqualTo(2);
            assertThat(board.text()).isEqualTo(before);
        }
    }

    @Test
    void aStackWithTooFewLayersIsRefused() throws IOException {
        Board board = new Board(
                "",
                "<circle radius='9 mm'/>",
                "<air thickness='5 mm'/><copper name='upper'><circle radius='9 mm'/></copper>");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new StackEdits(board.domain(), board.layout)
                        .withBoard(BoardStack.all().getFirst(), Unit.MILLIMETRE))
                .withMessageContaining("uses 3 copper layers");
    }
}
