package org.patchbench.model.draw.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.draw.NewParts;
import org.patchbench.model.draw.Rings;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.ProjectPackage.Literals;

/** A polygon, a path, a fence or a wall, point by point. */
final class LineTool implements Tool {
    private static final double USUAL_PITCHES_IN_A_WAVE = 40;

    private final DraftingState drafting;
    private final EClass type;
    private final List<Placed> points = new ArrayList<>();
    private final Map<String, Expression> sizes = new LinkedHashMap<>();

    LineTool(DraftingState drafting, EClass type) {
        this.drafting = drafting;
        this.type = type;
        if (type == Literals.DRAWN_PATH) {
            sizes.put(
                    "width",
                    drafting.measures()
                            .length(
                                    drafting.layerToDrawOn() instanceof CopperLayer
                                            ? drafting.fitting().lineWidth()
                                            : drafting.usualSize() / 10));
        } else if (type == Literals.VIA_FENCE) {
            double diameter = PostTool.usualDiameter(drafting, Literals.DRAWN_VIA);
            double pitch = Math.max(2 * diameter, Physics.C0 / drafting.view().frequency() / USUAL_PITCHES_IN_A_WAVE);
            sizes.put("pitch", drafting.measures().length(Rounding.toDigits(pitch, 2)));
            sizes.put("diameter", drafting.measures().length(diameter));
        }
    }

    @Override
    public String hint() {
        if (points.isEmpty()) {
            return "Click or type the first point";
        }
        return "Click or type the next point, or a step as @5" + (points.size() < least() ? "" : ". Enter ends");
    }

    @Override
    public List<Prompt> prompts() {
        List<Prompt> prompts = new ArrayList<>(drafting.placePrompts());
        sizes.forEach((name, value) -> prompts.add(Prompt.of(
                Field.label(type.getEStructuralFeature(name)),
                value,
                drafting.measures().lengthUnit())));
        return prompts;
    }

    /** Sizes alone are kept for the part. With nothing typed, it is finished. */
    @Override
    public void enter(Entries entries) {
        if (entries.areBlank() && !points.isEmpty()) {
            finish();
            return;
        }
        List<String> names = List.copyOf(sizes.keySet());
        List<Expression> typed = IntStream.range(0, names.size())
                .mapToObj(i -> entries.size(2 + i))
                .toList();
        Placed next = Placed.typed(entries, 0, last());
        IntStream.range(0, names.size()).forEach(i -> sizes.put(names.get(i), typed.get(i)));
        if (!entries.isBlank(0) || !entries.isBlank(1) || entries.areBlank()) {
            drafting.cursor().put(next.at());
            add(next, Region.RESOLUTION);
        }
    }

    @Override
    public void press(Pointer pointer) {
        add(Placed.of(drafting.cursor().at(), drafting.measures()), drafting.reach());
    }

    @Override
    public void finish() {
        make(false);
    }

    @Override
    public boolean back() {
        boolean begun = !points.isEmpty();
        if (begun) {
            points.removeLast();
        }
        return begun;
    }

    @Override
    public Optional<Point> anchor() {
        return last().map(Placed::at);
    }

    @Override
    public List<List<Point>> ghost() {
        List<Point> line = Stream.concat(
                        points.stream().map(Placed::at),
                        Stream.of(drafting.cursor().at()))
                .toList();
        return points.isEmpty() ? List.of() : List.of(type == Literals.DRAWN_POLYGON ? Rings.closed(line) : line);
    }

    @Override
    public String caption() {
        return anchor().filter(at -> at.distance(drafting.cursor().at()) > 0)
                .map(at -> drafting.text(at.distance(drafting.cursor().at())))
                .orElse("");
    }

    private Optional<Placed> last() {
        return points.isEmpty() ? Optional.empty() : Optional.of(points.getLast());
    }

    private int least() {
        return type == Literals.DRAWN_POLYGON ? 3 : 2;
    }

    /** @param reach within which the first point closes the line */
    private void add(Placed next, double reach) {
        if (points.size() > 2
                && type != Literals.DRAWN_PATH
                && next.at().distance(points.getFirst().at()) <= reach) {
            make(true);
        } else if (last().filter(it -> it.at().distance(next.at()) < Limits.MIN_LENGTH)
                .isEmpty()) {
            points.add(next);
            if (type == Literals.DRAWN_WALL && points.size() > 1) {
                make(false);
            }
        }
    }

    private void make(boolean closed) {
        if (points.size() < least()) {
            throw new IllegalArgumentException(
                    "A " + Field.label(type).toLowerCase(Locale.ROOT) + " needs at least " + least() + " points.");
        }
        Map<String, Object> values = new HashMap<>(sizes);
        if (type == Literals.DRAWN_WALL) {
            values.putAll(Map.of(
                    "x1",
                    points.getFirst().x(),
                    "y1",
                    points.getFirst().y(),
                    "x2",
                    points.getLast().x(),
                    "y2",
                    points.getLast().y()));
        } else {
            values.put(
                    "points",
                    points.stream()
                            .map(it -> NewParts.create(Literals.DRAWN_POINT, Map.of("x", it.x(), "y", it.y())))
                            .toList());
        }
        if (!Literals.DRAWN_SHAPE.isSuperTypeOf(type)) {
            values.putAll(drafting.fitting().ends());
        }
        if (type == Literals.VIA_FENCE) {
            values.put("closed", closed);
        }
        drafting.add(NewParts.create(type, values));
    }
}
