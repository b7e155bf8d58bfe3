package org.patchbench.synthesis.blueprint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;

/** An element of a layout as a file would have it, with expressions for its numbers. */
public record LayoutItem(EClass type, Map<String, String> texts, List<LayoutItem> children, Owner owner) {
    /** What it belongs to, which decides whether a {@link Blueprint#quick quick form} has it. */
    public enum Owner {
        ANTENNA,
        FIRST_FEED,
        SECOND_FEED,
        /** Only the antenna as it is made has this. */
        COUPLER,
        /** Only the quick form has this, in place of a coupler. */
        STAND_IN
    }

    public static final String ZERO = "0 mm";

    /** @param texts the names of its features, each followed by its text */
    static LayoutItem of(EClass type, String... texts) {
        return new LayoutItem(type, Map.of(), List.of(), Owner.ANTENNA).with(texts);
    }

    public static LayoutItem rectangle(String length, String width) {
        return of(Literals.DRAWN_RECTANGLE, "length", length, "width", width);
    }

    public static LayoutItem circle(String radius) {
        return of(Literals.DRAWN_CIRCLE, "radius", radius);
    }

    public static LayoutItem ellipse(String length, String width) {
        return of(Literals.DRAWN_ELLIPSE, "length", length, "width", width);
    }

    /** @param coordinates x and y of each corner */
    public static LayoutItem polygon(String... coordinates) {
        return of(Literals.DRAWN_POLYGON).holding(points(coordinates));
    }

    /** @param coordinates x and y of each point of its centre line */
    public static LayoutItem path(String width, String... coordinates) {
        return of(Literals.DRAWN_PATH, "width", width).holding(points(coordinates));
    }

    public static LayoutItem via(String diameter, String from, String to) {
        return of(Literals.DRAWN_VIA, "diameter", diameter, "from", from, "to", to);
    }

    /** Along y, and centred on the x axis. */
    public static LayoutItem wall(String x, String width, String from, String to) {
        String half = width + " / 2";
        return of(Literals.DRAWN_WALL, "x1", x, "y1", "-" + half, "x2", x, "y2", half, "from", from, "to", to);
    }

    /** Where a line on the feed layer ends, and runs from there at an angle from +x. */
    public static LayoutItem linePort(String name, String x, String y, int degrees) {
        return of(Literals.LINE_PORT, "name", name, "layer", DrawingBoard.FEED, "reference", DrawingBoard.GROUND)
                .with("width", DrawingBoard.LINE, "direction", degrees + " deg")
                .at(x, y);
    }

    static List<LayoutItem> points(String... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> of(Literals.DRAWN_POINT).at(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    public LayoutItem at(String x, String y) {
        return with("x", x, "y", y);
    }

    public LayoutItem cut() {
        return with("cut", "true");
    }

    public LayoutItem ownedBy(Owner value) {
        return new LayoutItem(type, texts, children, value);
    }

    LayoutItem with(String... more) {
        Map<String, String> all = new HashMap<>(texts);
        for (int i = 0; i < more.length; i += 2) {
            all.put(more[i], more[i + 1]);
        }
        return new LayoutItem(type, Map.copyOf(all), children, owner);
    }

    LayoutItem holding(List<LayoutItem> value) {
        return new LayoutItem(type, texts, List.copyOf(value), owner);
    }

    /** Makes the element, and puts it where its parent keeps such. A substrate is found in the project by its name. */
    @SuppressWarnings("unchecked") // A containment list holds EObjects.
    void addTo(EObject parent, Project project) {
        EObject element = EcoreUtil.create(type);
        texts.forEach((name, text) -> {
            Field field = new Field(type.getEStructuralFeature(name));
            if (field.feature() instanceof EReference) {
                element.eSet(
                        field.feature(),
                        project.getSubstrates().stream()
                                .filter(it -> text.equals(it.getName()))
                                .findFirst()
                                .orElseThrow());
            } else {
                field.set(element, text);
            }
        });
        children.forEach(child -> child.addTo(element, project));
        EReference place = parent.eClass().getEAllContainments().stream()
                .filter(it -> it.getEReferenceType().isSuperTypeOf(type))
                .findFirst()
                .orElseThrow();
        if (place.isMany()) {
            ((List<EObject>) parent.eGet(place)).add(element);
        } else {
            parent.eSet(place, element);
        }
    }
}
