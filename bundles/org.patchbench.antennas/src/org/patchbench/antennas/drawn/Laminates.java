package org.patchbench.antennas.drawn;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.microstrip.Layers;

/** Finds and changes the dielectrics of a drawing, for the studies that vary materials. */
record Laminates(DrawnDesign design) {
    /** The first between the two layers of port 1, counted from the driven one; or else the lowest of all. */
    Optional<Substrate> main() {
        List<Integer> ends = switch (design.ports().getFirst()) {
            case PortSpec.Probe it ->
                List.of(index(it.pin().to()), index(it.pin().from()));
            case PortSpec.LinePort it -> List.of(index(it.layer()), index(it.reference()));
            case PortSpec.GapPort it -> List.of(index(it.gap().layer()), 0);
        };
        int step = Integer.signum(ends.getLast() - ends.getFirst());
        return IntStream.concat(
                        IntStream.iterate(ends.getFirst(), at -> at != ends.getLast(), at -> at + step),
                        IntStream.range(0, design.layers().size()))
                .mapToObj(design.layers()::get)
                .flatMap(sheet -> sheet instanceof LayerSpec.Dielectric it ? Stream.of(it.substrate()) : Stream.empty())
                .findFirst();
    }

    /** It draws no shapes, so the design may have errors. */
    Optional<Layers> underLine(List<Drive.Source> feeds) {
        DrawnDesign bare = DrawnDesign.of(
                "",
                design.layers().stream()
                        .map(sheet -> switch (sheet) {
                            case LayerSpec.Copper it ->
                                new LayerSpec.Copper(it.name(), it.plane(), it.foil(), List.of());
                            case LayerSpec.Dielectric it -> new LayerSpec.Dielectric(it.substrate(), Contour.BLANK);
                            default -> sheet;
                        })
                        .toList(),
                List.of());
        return feeds.stream()
                .map(Drive.Source::port)
                .filter(port -> port >= 0 && port < design.ports().size())
                .map(design.ports()::get)
                .flatMap(port -> port instanceof PortSpec.LinePort it ? Stream.of(it) : Stream.empty())
                .findFirst()
                .flatMap(line -> design.copper(line.layer())
                        .flatMap(layer -> design.copper(line.reference())
                                .map(ground -> Layers.of(
                                        new LayoutAssembler(bare).layout().stack(), layer.name(), ground.name()))));
    }

    DrawnDesign changed(UnaryOperator<Substrate> change) {
        return with(sheet -> sheet instanceof LayerSpec.Dielectric it
                ? new LayerSpec.Dielectric(change.apply(it.substrate()), it.block())
                : sheet);
    }

    /** Of the lowest layer of air, in metres; zero without one. */
    double airGap() {
        return design.layers().stream()
                .mapToDouble(sheet ->
                        sheet instanceof LayerSpec.Air it ? it.material().thickness() : 0)
                .filter(height -> height > 0)
                .findFirst()
                .orElse(0);
    }

    /** Any further layers of air change in proportion. */
    DrawnDesign withAirGap(double height) {
        double factor = height / airGap();
        return with(sheet -> sheet instanceof LayerSpec.Air(Dielectric air)
                ? new LayerSpec.Air(new Dielectric(air.permittivity(), air.lossTangent(), factor * air.thickness()))
                : sheet);
    }

    List<String> thicknessFields() {
        return IntStream.range(0, design.layers().size())
                .filter(i -> !(design.layers().get(i) instanceof LayerSpec.Copper))
                .mapToObj(i -> "layers[" + i + "]"
                        + (design.layers().get(i) instanceof LayerSpec.Dielectric
                                ? ".substrate.thickness"
                                : ".thickness"))
                .toList();
    }

    private DrawnDesign with(UnaryOperator<LayerSpec> change) {
        return design.withLayers(design.layers().stream().map(change).toList());
    }

    private int index(String copper) {
        return design.layers().indexOf(design.copper(copper).orElseThrow());
    }
}
