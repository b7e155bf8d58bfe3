package org.patchbench.antennas.drawn;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;

/**
 * Any stack of dielectrics and copper, with what stands in it.
 *
 * @param layers from the bottom up
 * @param board without it, planes and dielectrics are infinite
 * @param etching the depth, in metres, that is taken from every edge of the drawn copper
 */
public record DrawnDesign(
        Setup setup,
        @Nested("Layer") List<LayerSpec> layers,
        @Nested("Via") List<ViaSpec> vias,
        @Nested("Fence") List<Fence> fences,
        @Nested("Wall") List<WallSpec> walls,
        @Nested("Part") List<PartSpec> parts,
        @Nested("Hole") List<HoleSpec> holes,
        @Nested("Port") List<PortSpec> ports,
        @Nested("Board") Optional<Contour> board,
        @Declared("Etching") double etching)
        implements Design {

    public DrawnDesign {
        layers = List.copyOf(layers);
        vias = List.copyOf(vias);
        fences = List.copyOf(fences);
        walls = List.copyOf(walls);
        parts = List.copyOf(parts);
        holes = List.copyOf(holes);
        ports = List.copyOf(ports);
    }

    /** On infinite layers, with nothing in them but ports. */
    public static DrawnDesign of(String name, List<LayerSpec> layers, List<PortSpec> ports) {
        return new DrawnDesign(
                Setup.of(name),
                layers,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                ports,
                Optional.empty(),
                0);
    }

    @Override
    public DrawnDesign with(Setup value) {
        return new DrawnDesign(value, layers, vias, fences, walls, parts, holes, ports, board, etching);
    }

    @Override
    public List<Problem> check() {
        return DrawnChecks.of(this);
    }

    @Override
    public Layout layout() {
        return Undercut.of(new LayoutAssembler(this).layout(), etching);
    }

    @Override
    public DrawnDesign etched(double depth) {
        return new DrawnDesign(setup, layers, vias, fences, walls, parts, holes, ports, board, etching + depth);
    }

    @Override
    public List<DimensionLine> dimensionLines() {
        return MainDimensions.of(this);
    }

    /** Round its copper; or else round the openings in its planes; or else, for a monopole, as wide as it is high. */
    @Override
    public Box radiator() {
        List<Copper> coppers = layout().stack().coppers().stream()
                .filter(it -> !it.region().isEmpty())
                .toList();
        boolean slots = coppers.stream().allMatch(Copper::plane);
        return coppers.stream()
                .filter(it -> slots || !it.plane())
                .map(it -> it.region().bounds())
                .reduce(Box::and)
                .orElseGet(() -> Box.centred(
                        layout().stack().thickness(), layout().stack().thickness()));
    }

    @Override
    public List<String> thicknessFields() {
        return new Laminates(this).thicknessFields();
    }

    @Override
    public Optional<Substrate> mainSubstrate() {
        return new Laminates(this).main();
    }

    @Override
    public List<Substrate> substrates() {
        return layers.stream()
                .flatMap(sheet -> sheet instanceof LayerSpec.Dielectric it ? Stream.of(it.substrate()) : Stream.empty())
                .distinct()
                .toList();
    }

    @Override
    public DrawnDesign withSubstrates(UnaryOperator<Substrate> change) {
        return new Laminates(this).changed(change);
    }

    @Override
    public double airGap() {
        return new Laminates(this).airGap();
    }

    @Override
    public DrawnDesign withAirGap(double height) {
        return new Laminates(this).withAirGap(height);
    }

    /** Probes are drilled; other ports are etched with the copper. */
    @Override
    public DrawnDesign withFeedMoved(Point offset) {
        List<PortSpec> moved = ports.stream()
                .map(port -> port instanceof PortSpec.Probe it
                        ? new PortSpec.Probe(it.name(), it.pin().moved(offset))
                        : port)
                .toList();
        return new DrawnDesign(setup, layers, vias, fences, walls, parts, holes, moved, board, etching);
    }

    @Override
    public List<String> tuners() {
        return new Resizing(this).tuners();
    }

    @Override
    public Optional<Design> resized(double factor) {
        return Optional.of(new Resizing(this).resized(factor));
    }

    /** A probe goes a third as far, since its patch's edge may be near. */
    @Override
    public Optional<Design> coupled(double factor) {
        return new Resizing(this)
                .probesOutwards(Math.cbrt(factor))
                .map(moved -> new DrawnDesign(setup, layers, vias, fences, walls, parts, holes, moved, board, etching));
    }

    public DrawnDesign withBoard(Optional<Contour> value) {
        return new DrawnDesign(setup, layers, vias, fences, walls, parts, holes, ports, value, etching);
    }

    public DrawnDesign withLayers(List<LayerSpec> value) {
        return new DrawnDesign(setup, value, vias, fences, walls, parts, holes, ports, board, etching);
    }

    /** What the line of the first line port that is driven sees; empty if there is none, or its layers are unknown. */
    public Optional<Layers> lineLayers(List<Drive.Source> feeds) {
        return new Laminates(this).underLine(feeds);
    }

    /** The copper layer of a name, in any letter case. */
    public Optional<LayerSpec.Copper> copper(String name) {
        return layers.stream()
                .filter(LayerSpec.Copper.class::isInstance)
                .map(LayerSpec.Copper.class::cast)
                .filter(layer -> layer.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
