package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** Turns a drawing whose numbers and names are sound into a layout, before any etching. */
record LayoutAssembler(DrawnDesign design) {
    /** Vias of two fences that share a corner are one if they agree to this, in metres. */
    private static final double SAME_PLACE = 1e-9;

    Layout layout() {
        return layout(
                IntStream.range(0, design.layers().size()).mapToObj(this::layer).toList(),
                design.board().map(Contour::region));
    }

    Layout layout(List<Layer> layers, Optional<Region> board) {
        Map<Object, Via> vias = new LinkedHashMap<>();
        Stream.concat(design.vias().stream(), design.fences().stream().flatMap(fence -> fence.vias().stream()))
                .map(this::via)
                .forEach(via -> vias.putIfAbsent(identity(via), via));
        return new Layout(
                new Stack(layers),
                List.copyOf(vias.values()),
                design.walls().stream()
                        .map(it -> new Wall(it.line(), name(it.from()), name(it.to())))
                        .toList(),
                design.parts().stream()
                        .map(it -> new LumpedPart(
                                it.name(), gap(it.gap()), it.resistance(), it.inductance(), it.capacitance()))
                        .toList(),
                design.holes().stream()
                        .map(it -> new Hole(it.centre(), it.diameter()))
                        .toList(),
                design.ports().stream().map(this::port).toList(),
                board,
                Optional.empty());
    }

    Layer layer(int index) {
        return switch (design.layers().get(index)) {
            case LayerSpec.Copper it ->
                copper(
                        it,
                        it.foil()
                                .or(() -> laminateBeside(index))
                                .map(Substrate::metal)
                                .orElse(Metal.COPPER));
            case LayerSpec.Dielectric it ->
                it.substrate()
                        .slab(
                                it.block().isBlank()
                                        ? Optional.empty()
                                        : Optional.of(it.block().region()));
            case LayerSpec.Air it ->
                new Slab(it.material().permittivity() == 1 ? "Air" : "Foam", it.material(), Slab.Role.SPACER);
            case LayerSpec.Cover it -> new Slab("Cover", it.material(), Slab.Role.COVER);
        };
    }

    Via via(ViaSpec post) {
        return new Via(post.centre(), post.diameter(), name(post.from()), name(post.to()));
    }

    static Object identity(Via via) {
        return List.of(
                Math.round(via.centre().x() / SAME_PLACE),
                Math.round(via.centre().y() / SAME_PLACE),
                via.diameter(),
                Set.of(via.from(), via.to()));
    }

    private Copper copper(LayerSpec.Copper sheet, Metal foil) {
        List<Overlay> steps = new ArrayList<>(List.of(Overlay.of(sheet.shapes())));
        Stream.concat(
                        design.parts().stream().map(PartSpec::gap),
                        design.ports().stream()
                                .flatMap(port ->
                                        port instanceof PortSpec.GapPort it ? Stream.of(it.gap()) : Stream.empty()))
                .filter(gap -> gap.layer().equalsIgnoreCase(sheet.name()))
                .forEach(gap -> steps.add(new Overlay(Region.EMPTY, gap(gap).region())));
        design.holes()
                .forEach(hole -> steps.add(new Overlay(
                        Region.EMPTY, Region.circle(hole.centre(), hole.diameter() / 2 + hole.clearance()))));
        Overlay all = Overlay.inOrder(steps);
        return new Copper(sheet.name(), sheet.plane(), sheet.plane() ? all.openings() : all.added(), foil);
    }

    /** The one under the layer, or else the one over it; failing both, the nearest in the same order. */
    private Optional<Substrate> laminateBeside(int index) {
        return IntStream.range(1, design.layers().size())
                .flatMap(distance -> IntStream.of(index - distance, index + distance))
                .filter(at -> at >= 0 && at < design.layers().size())
                .mapToObj(design.layers()::get)
                .flatMap(sheet -> sheet instanceof LayerSpec.Dielectric it ? Stream.of(it.substrate()) : Stream.empty())
                .findFirst();
    }

    private Port port(PortSpec port) {
        return switch (port) {
            case PortSpec.Probe it -> new Port.Probe(it.name(), via(it.pin()));
            case PortSpec.LinePort it ->
                new Port.Line(it.name(), name(it.layer()), name(it.reference()), it.end(), List.of());
            case PortSpec.GapPort it -> new Port.Across(it.name(), gap(it.gap()));
        };
    }

    private Gap gap(GapSpec gap) {
        return new Gap(name(gap.layer()), gap.span(), gap.width());
    }

    private String name(String typed) {
        return design.copper(typed).orElseThrow().name();
    }
}
