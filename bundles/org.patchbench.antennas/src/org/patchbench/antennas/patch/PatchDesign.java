package org.patchbench.antennas.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;

/**
 * One patch with one feed, on one laminate over a ground plane.
 *
 * @param airGap between the ground and the substrate, in metres
 * @param cover a layer over the copper, such as solder mask or a radome
 * @param pins shorting pins
 * @param neighbours offsets of identical antennas on the same board, each with a port of its own
 * @param board without it, ground and substrate are infinite
 */
public record PatchDesign(
        Setup setup,
        @Nested Shape shape,
        @Nested Feed feed,
        @Nested Substrate substrate,
        @Declared("Air gap") double airGap,
        @Nested("Cover") Optional<Dielectric> cover,
        @Nested("Board") Optional<Board> board,
        @Nested("Pin") List<Pin> pins,
        @Nested("Neighbour") List<Point> neighbours)
        implements Design {
    /** The names of the copper layers in its layout. */
    public static final String PATCH = "patch";

    public static final String GROUND = "ground";
    public static final String FEED = "feed";

    public PatchDesign {
        pins = List.copyOf(pins);
        neighbours = List.copyOf(neighbours);
    }

    /** A bare patch on infinite ground. */
    public static PatchDesign of(String name, Substrate substrate, Shape shape, Feed feed) {
        return new PatchDesign(
                Setup.of(name), shape, feed, substrate, 0, Optional.empty(), Optional.empty(), List.of(), List.of());
    }

    @Override
    public List<Problem> check() {
        return PatchChecks.of(this);
    }

    @Override
    public Layout layout() {
        return LayoutBuilder.build(this);
    }

    /** Whether the shape has an outline, whatever errors the rest may have. */
    public boolean hasSoundShape() {
        return PatchChecks.shape(new Findings(), shape);
    }

    @Override
    public List<DimensionLine> dimensionLines() {
        return PatchDrawing.dimensionLines(this);
    }

    /** Gives its copper, vias, ports and board in terms of variables. Needs a design without errors. */
    public void sketch(Sketch sketch) {
        PatchDrawing.sketch(this, sketch);
    }

    @Override
    public Optional<Trimming> trimming(Trimming.Mode mode) {
        return shape.trimming(this, mode);
    }

    /** What the patch sees. */
    public Layers layers() {
        return new Layers(
                airGap > 0 ? List.of(Dielectric.air(airGap), substrate.dielectric()) : List.of(substrate.dielectric()),
                cover.stream().toList(),
                substrate.metal());
    }

    @Override
    public PatchDesign etched(double depth) {
        return Reshaping.etched(this, depth);
    }

    @Override
    public PatchDesign settled() {
        return withFeed(feed.settled(this));
    }

    @Override
    public List<String> thicknessFields() {
        return LayoutBuilder.thicknessFields(this);
    }

    @Override
    public Box radiator() {
        return shape.bounds();
    }

    @Override
    public List<String> tuners() {
        List<String> ids =
                new ArrayList<>(List.of(Parameters.of(frozen()).getFirst().id()));
        feed.coupling().ifPresent(name -> ids.add("feed." + name));
        shape.polarisers().forEach(name -> ids.add("shape." + name));
        return ids;
    }

    @Override
    public Optional<Substrate> mainSubstrate() {
        return Optional.of(substrate);
    }

    @Override
    public PatchDesign withSubstrates(UnaryOperator<Substrate> change) {
        return withSubstrate(change.apply(substrate)).withFeed(feed.withSubstrates(change));
    }

    @Override
    public PatchDesign withFeedMoved(Point offset) {
        return withFeed(feed.misplaced(offset));
    }

    @Override
    public Optional<Design> resized(double factor) {
        return Optional.of(Reshaping.resized(this, factor));
    }

    @Override
    public Optional<Design> coupled(double factor) {
        return Optional.of(withFeed(feed.coupled(factor, shape)));
    }

    /**
     * Over the cavity model's range of heights both solvers model one ideal probe, so that each checks the other. Past
     * 0.058 wavelengths a probe's current is too far from uniform for that.
     */
    public boolean hasIdealProbe() {
        Dielectric under = layers().equivalent();
        double wavelength = 2 * (shape.halfWave() + under.thickness()) * Math.sqrt(under.permittivity());
        return under.thickness() <= 0.058 * wavelength;
    }

    @Override
    public Layout layoutToSolve() {
        return hasIdealProbe() ? layout().withIdealProbes() : layout();
    }

    @Override
    public boolean isTemplate() {
        return true;
    }

    @Override
    public PatchDesign with(Setup value) {
        return new PatchDesign(value, shape, feed, substrate, airGap, cover, board, pins, neighbours);
    }

    public PatchDesign withShape(Shape value) {
        return new PatchDesign(setup, value, feed, substrate, airGap, cover, board, pins, neighbours);
    }

    public PatchDesign withFeed(Feed value) {
        return new PatchDesign(setup, shape, value, substrate, airGap, cover, board, pins, neighbours);
    }

    public PatchDesign withSubstrate(Substrate value) {
        return new PatchDesign(setup, shape, feed, value, airGap, cover, board, pins, neighbours);
    }

    @Override
    public PatchDesign withAirGap(double value) {
        return new PatchDesign(setup, shape, feed, substrate, value, cover, board, pins, neighbours);
    }

    public PatchDesign withCover(Optional<Dielectric> value) {
        return new PatchDesign(setup, shape, feed, substrate, airGap, value, board, pins, neighbours);
    }

    public PatchDesign withBoard(Optional<Board> value) {
        return new PatchDesign(setup, shape, feed, substrate, airGap, cover, value, pins, neighbours);
    }

    public PatchDesign withPins(List<Pin> value) {
        return new PatchDesign(setup, shape, feed, substrate, airGap, cover, board, value, neighbours);
    }

    public PatchDesign withNeighbours(List<Point> value) {
        return new PatchDesign(setup, shape, feed, substrate, airGap, cover, board, pins, value);
    }

    @Override
    public PatchDesign withName(String value) {
        return with(setup.withName(value));
    }

    @Override
    public PatchDesign withSweep(Optional<FrequencyGrid> value) {
        return with(setup.withSweep(value));
    }

    @Override
    public PatchDesign withReference(double value) {
        return with(setup.withReference(value));
    }

    @Override
    public PatchDesign withFrequency(OptionalDouble value) {
        return with(setup.withFrequency(value));
    }

    @Override
    public PatchDesign withFrequency(double value) {
        return withFrequency(OptionalDouble.of(value));
    }
}
