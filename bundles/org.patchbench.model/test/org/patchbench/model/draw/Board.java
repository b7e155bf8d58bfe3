package org.patchbench.model.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.patchbench.antennas.drawn.PartialDrawing;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.Samples;
import org.patchbench.model.draw.tools.Aids;
import org.patchbench.model.draw.tools.Desk;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.Operations;
import org.patchbench.model.draw.tools.Pointer;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;

/** A layout on a canvas of ten points to the millimetre with a grid of 1 mm. All lengths here are in millimetres. */
final class Board implements Desk {
    final Project project;
    final DrawnLayout layout;
    final DraftingState drafting;
    final Operations does;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private List<EObject> selection = List.of();
    private boolean dragging;

    /** @param shapes of the upper of two copper layers */
    Board(String variables, String shapes, String rest) throws IOException {
        project = Samples.read("""
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <layout name="Test" frequency="2.45 GHz">%s
                <copper name="ground" plane="true"/><dielectric substrate="FR-4"/><copper name="top">%s</copper>%s
              </layout>
            </pb:Project>""".formatted(variables(variables), shapes, rest).replace('\'', '"'));
        layout = project.getLayouts().getFirst();
        Aids aids = new Aids();
        aids.setGrid(OptionalDouble.of(1e-3));
        drafting = new DraftingState(this, layout, Unit.MILLIMETRE, aids);
        drafting.viewport().resize(1000, 1000);
        drafting.viewport().zoom(10, Point.ORIGIN);
        does = new Operations(drafting);
    }

    /** From such as {@code L=30 W=40}. */
    private static String variables(String list) {
        return list.replaceAll("(?<=\\d)(?= |$)", "mm").replaceAll("(\\w+)=(\\S+)", "<variable name='$1' value='$2'/>");
    }

    static Point at(double x, double y) {
        return new Point(x / 1e3, y / 1e3);
    }

    CopperLayer top() {
        return LayoutEdits.coppers(layout).getLast();
    }

    Region copper() {
        return PartialDrawing.copper(
                Designs.of(layout).copper("top").orElseThrow().shapes(), false);
    }

    String text() throws IOException {
        return Samples.text(project).replace('"', '\'');
    }

    List<String> errors() {
        return ModelChecks.of(layout).stream()
                .filter(ModelProblem::isError)
                .map(ModelProblem::message)
                .toList();
    }

    /** Returns how many steps there were. */
    int undoAll() {
        int steps = 0;
        for (; stack.canUndo(); steps++) {
            stack.undo();
        }
        select(List.of());
        return steps;
    }

    void redoAll() {
        while (stack.canRedo()) {
            stack.redo();
        }
        select(List.of());
    }

    void click(double x, double y) {
        drag(x, y, x, y);
    }

    void drag(double x, double y, double toX, double toY) {
        drafting.press(Pointer.at(at(x, y)));
        drafting.move(Pointer.at(at(x, y).towards(at(toX, toY), 1.7)));
        drafting.release(Pointer.at(at(toX, toY)));
    }

    /** Into the first fields. */
    void type(String... texts) {
        assertThat(tryTyping(texts)).isEmpty();
    }

    /** Returns the refusal. */
    String tryTyping(String... texts) {
        drafting.enter(IntStream.range(0, drafting.prompts().size())
                .mapToObj(i -> i < texts.length ? texts[i] : "")
                .toList());
        return drafting.refusal();
    }

    @Override
    public EditingDomain domain() {
        return domain;
    }

    @Override
    public List<EObject> selection() {
        return selection;
    }

    @Override
    public void select(List<EObject> parts) {
        selection = parts;
        drafting.update(Unit.MILLIMETRE);
    }

    @Override
    public void execute(Edit edit) {
        stack.execute(edit.command());
        select(edit.selection());
    }

    @Override
    public void drag(String label, Map<NumberCell, Expression> values) {
        abandon();
        dragging = !values.isEmpty();
        step(label, this, values);
    }

    @Override
    public void step(String label, Object subject, Map<NumberCell, Expression> values) {
        execute(Edit.setting(label, domain, values, selection));
    }

    @Override
    public void release() {
        dragging = false;
    }

    @Override
    public void abandon() {
        if (dragging) {
            stack.undo();
            select(selection);
        }
        release();
    }
}
