package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Via;

/** Draws any layout again, in fixed outlines. */
public final class Tracing {
    private Tracing() {}

    /** @param laminates those that its slabs are made of */
    public static DrawnDesign of(Setup setup, Layout layout, List<Substrate> laminates) {
        return new DrawnDesign(
                setup,
                layout.stack().layers().stream()
                        .map(layer -> sheet(layer, laminates))
                        .toList(),
                layout.vias().stream().map(Tracing::post).toList(),
                List.of(),
                layout.walls().stream()
                        .map(it -> new WallSpec(
                                it.line().from().x(),
                                it.line().from().y(),
                                it.line().to().x(),
                                it.line().to().y(),
                                it.from(),
                                it.to()))
                        .toList(),
                layout.parts().stream()
                        .map(it -> new PartSpec(
                                it.name(), gap(it.gap()), it.resistance(), it.inductance(), it.capacitance()))
                        .toList(),
                layout.holes().stream()
                        .map(it -> new HoleSpec(it.centre().x(), it.centre().y(), it.diameter(), 0))
                        .toList(),
                layout.ports().stream().map(Tracing::terminal).toList(),
                layout.board().map(Tracing::contour),
                0);
    }

    private static LayerSpec sheet(Layer layer, List<Substrate> laminates) {
        return switch (layer) {
            case Copper it ->
                new LayerSpec.Copper(
                        it.name(),
                        it.plane(),
                        laminates.stream().map(Substrate::metal).distinct().count() == 1
                                ? Optional.empty()
                                : laminates.stream()
                                        .filter(one -> one.metal().equals(it.metal()))
                                        .findFirst(),
                        figures(it.region(), it.plane()));
            case Slab it ->
                switch (it.role()) {
                    case SPACER -> new LayerSpec.Air(it.dielectric());
                    case COVER -> new LayerSpec.Cover(it.dielectric());
                    case LAMINATE ->
                        new LayerSpec.Dielectric(
                                laminates.stream()
                                        .filter(one -> one.name().equals(it.name())
                                                && one.dielectric().equals(it.dielectric()))
                                        .findFirst()
                                        .orElseThrow(),
                                it.block().map(Tracing::contour).orElse(Contour.BLANK));
                };
        };
    }

    private static Contour contour(Region region) {
        return new Contour(OptionalDouble.empty(), OptionalDouble.empty(), figures(region, false));
    }

    /** The largest first, so that an island in a hole is not cut away with it. */
    private static List<ShapeSpec> figures(Region region, boolean cut) {
        List<ShapeSpec> figures = new ArrayList<>();
        region.pieces().stream()
                .sorted(Comparator.comparingDouble(
                        piece -> -Region.polygon(piece.outline()).area()))
                .forEach(piece -> {
                    figures.add(figure(piece.outline(), cut));
                    piece.holes().forEach(hole -> figures.add(figure(hole, !cut)));
                });
        return figures;
    }

    /** A rectangle or a circle stays one. */
    private static ShapeSpec figure(List<Point> ring, boolean cut) {
        Box box = Box.around(ring);
        Point centre = box.corners().get(0).towards(box.corners().get(2), 0.5);
        Pose pose = new Pose(cut, centre.x(), centre.y(), 0);
        Region region = Region.polygon(ring);
        return Stream.<ShapeSpec>of(
                        new ShapeSpec.Rectangle(box.length(), box.width(), pose),
                        new ShapeSpec.Circle(box.length() / 2, pose))
                .filter(simple -> Math.abs(simple.region().area() / region.area() - 1) < 1e-7)
                .findFirst()
                .orElseGet(() -> new ShapeSpec.Polygon(
                        ring.stream().map(at -> new Corner(at.x(), at.y(), 0)).toList(), new Pose(cut, 0, 0, 0)));
    }

    private static PortSpec terminal(Port port) {
        return switch (port) {
            case Port.Probe it -> new PortSpec.Probe(it.name(), post(it.pin()));
            case Port.Line it ->
                new PortSpec.LinePort(
                        it.name(),
                        it.layer(),
                        it.reference(),
                        it.end().middle().x(),
                        it.end().middle().y(),
                        it.end().length(),
                        LineEnds.placement(it).turn());
            case Port.Across it -> new PortSpec.GapPort(it.name(), gap(it.gap()));
        };
    }

    private static ViaSpec post(Via via) {
        return new ViaSpec(via.centre().x(), via.centre().y(), via.diameter(), via.from(), via.to());
    }

    private static GapSpec gap(Gap gap) {
        Point along = gap.span().to().minus(gap.span().from());
        return new GapSpec(
                gap.layer(),
                gap.span().middle().x(),
                gap.span().middle().y(),
                along.length(),
                gap.width(),
                Math.atan2(along.y(), along.x()));
    }
}
