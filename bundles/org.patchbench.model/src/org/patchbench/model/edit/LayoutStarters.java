package org.patchbench.model.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.antennas.drawn.Contour;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.Pose;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnPath;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnPolygon;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.ShapeGroup;
import org.patchbench.model.project.ViaFence;

/** Starting values for a new part of a layout, which may have errors. They suit its size; the user then places the part. */
final class LayoutStarters {
    private static final double USUAL_SIZE = 0.03;
    private static final double USUAL_FREQUENCY = 2.45e9;

    private final DrawnLayout layout;
    private final DrawnDesign design;

    /** Round all that is drawn. */
    private final Box extent;

    private final double size;

    LayoutStarters(DrawnLayout layout) {
        this.layout = layout;
        design = Designs.of(layout);
        boolean sound = design.isSound();
        extent = sound ? design.radiator() : Box.centred(USUAL_SIZE, USUAL_SIZE);
        size = Rounding.toDigits(Math.min(extent.length(), extent.width()), 1);
    }

    /** A probe-fed patch. */
    static DrawnDesign layout(Substrate substrate) {
        Box patch = Starters.antenna(substrate).radiator();
        double length = Rounding.toDigits(patch.length(), 3);
        ShapeSpec copper = new ShapeSpec.Rectangle(length, Rounding.toDigits(patch.width(), 3), Pose.CENTRED);
        return DrawnDesign.of(
                        "Layout",
                        List.of(
                                new LayerSpec.Copper("ground", true, Optional.empty(), List.of()),
                                new LayerSpec.Dielectric(substrate, Contour.BLANK),
                                new LayerSpec.Copper("patch", false, Optional.empty(), List.of(copper))),
                        List.of(new PortSpec.Probe(
                                "", new ViaSpec(Rounding.toDigits(-length / 4, 2), 0, 1.27e-3, "ground", "patch"))))
                .with(Setup.of("Layout").withFrequency(OptionalDouble.of(USUAL_FREQUENCY)));
    }

    EObject part(EClass type, EObject owner) {
        EObject part = LayoutSketch.fill(EcoreUtil.create(type), texts(type));
        switch (part) {
            case DielectricLayer it ->
                Stream.concat(
                                Projects.substrates(layout).reversed().stream(),
                                ((Project) layout.eContainer()).getSubstrates().stream())
                        .findFirst()
                        .ifPresent(it::setSubstrate);
            case DrawnPolygon it -> it.getPoints().addAll(List.of(point(-0.2, -0.2), point(0.2, 0), point(-0.2, 0.2)));
            case DrawnPath it -> it.getPoints().addAll(List.of(point(0, 0), point(0.3, 0), point(0.3, 0.3)));
            case ViaFence it -> it.getPoints().addAll(List.of(point(0.3, -0.3), point(0.3, 0.3)));
            case ShapeGroup it -> it.getShapes().add((DrawnShape) part(ProjectPackage.Literals.DRAWN_RECTANGLE, it));
            default -> {
                // Its attributes are all that it has.
            }
        }
        if (part instanceof DrawnShape shape && owner instanceof CopperLayer layer && layer.isPlane()) {
            shape.setCut(true);
        }
        return part;
    }

    private Map<String, String> texts(EClass type) {
        List<String> names =
                LayoutEdits.coppers(layout).stream().map(Field::nameOf).toList();
        String low = names.isEmpty() ? "" : names.getFirst();
        String high = names.isEmpty() ? "" : names.getLast();
        String edge = SketchPen.length(extent.maxX());
        double centre = design.frequency().orElse(USUAL_FREQUENCY);
        return switch (type.getClassifierID()) {
            case ProjectPackage.COPPER_LAYER -> Map.of("name", Projects.unusedName("copper", names));
            case ProjectPackage.AIR_LAYER -> Map.of("thickness", share(0.2));
            case ProjectPackage.COVER_LAYER ->
                Map.of("permittivity", "2.8", "lossTangent", "0.008", "thickness", "2 mm");
            case ProjectPackage.DRAWN_RECTANGLE, ProjectPackage.DRAWN_ELLIPSE ->
                Map.of("length", share(0.2), "width", share(0.4));
            case ProjectPackage.DRAWN_CIRCLE -> Map.of("radius", share(0.1));
            case ProjectPackage.DRAWN_PATH -> Map.of("width", share(0.1));
            case ProjectPackage.DRAWN_POINT -> Map.of("x", share(0), "y", share(0.4));
            case ProjectPackage.DRAWN_VIA -> Map.of("y", share(0.3), "diameter", share(0.02), "from", low, "to", high);
            case ProjectPackage.PROBE_PORT ->
                Map.of("y", share(-0.3), "diameter", share(0.04), "from", low, "to", high);
            case ProjectPackage.VIA_FENCE ->
                Map.of("diameter", share(0.02), "pitch", share(0.1), "from", low, "to", high);
            case ProjectPackage.DRAWN_WALL ->
                Map.of("x1", edge, "y1", share(-0.3), "x2", edge, "y2", share(0.3), "from", low, "to", high);
            case ProjectPackage.DRAWN_PART, ProjectPackage.GAP_PORT ->
                Map.of("layer", high, "length", share(0.02), "width", SketchPen.length(extent.width()));
            case ProjectPackage.LINE_PORT ->
                Map.of("layer", high, "reference", low, "x", SketchPen.length(extent.minX()), "width", share(0.1));
            case ProjectPackage.MOUNTING_HOLE ->
                Map.of(
                        "x",
                        SketchPen.length(extent.maxX() + size / 4),
                        "y",
                        SketchPen.length(extent.maxY() + size / 4),
                        "diameter",
                        share(0.1));
            case ProjectPackage.DRAWN_BOARD ->
                Map.of("length", side(extent.minX(), extent.maxX()), "width", side(extent.minY(), extent.maxY()));
            case ProjectPackage.SWEEP -> Map.of("start", hertz(0.85 * centre), "stop", hertz(1.15 * centre));
            default -> Map.of();
        };
    }

    private DrawnPoint point(double x, double y) {
        return (DrawnPoint)
                LayoutSketch.fill(ProjectFactory.eINSTANCE.createDrawnPoint(), Map.of("x", share(x), "y", share(y)));
    }

    private String share(double ofSize) {
        return SketchPen.length(ofSize * size);
    }

    private String side(double low, double high) {
        return SketchPen.length(Rounding.toDigits(2 * Math.max(high, -low) + size, 2));
    }

    private static String hertz(double value) {
        return Quantity.display(Rounding.toDigits(Double.isFinite(value) ? value : USUAL_FREQUENCY, 2), Kind.FREQUENCY);
    }
}
