package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.solver.Polarization;

/** First dimensions for a kind of antenna, on infinite ground: near enough for the tuner to finish. */
final class FirstGuess {
    /** The narrowest track and gap of a board house's dearer class, in metres. */
    private static final double FINE_TRACK = 0.1e-3;
    /** Of the patch's width; a wider line is no longer a feed. */
    private static final double WIDEST_LINE = 0.36;
    /** Of the height; the model of an edge feed is calibrated down to this. */
    private static final double NARROWEST_LINE = 0.07;

    /** Of its length; a wider opening is no longer a slot. */
    private static final double WIDEST_SLOT = 0.17;

    private final PatchDesign patch;
    private final Traits traits;
    private final Goal goal;
    private final Specification.Outline outline;
    private final Feed previous;

    /**
     * @param template gives the layers, the reference impedance, and a probe or feed substrate to keep
     * @param aspect a rectangle's width over the length of a half wave; unused where the outline fixes it
     */
    FirstGuess(PatchDesign template, Goal goal, Specification.Outline outline, double aspect) {
        this.goal = goal;
        this.outline = outline;
        previous = template.feed();
        PatchDesign design = template.withBoard(Optional.empty()).withSweep(Optional.empty());
        double span = Physics.C0 / (2 * goal.frequency() * Math.sqrt(goal.permittivity(design)));
        // A quarter of the span from the centre would be the very edge of a shorted patch.
        double reach = outline == Specification.Outline.SHORTED ? 0.22 : 0.25;
        for (int pass = 0; pass < 6; pass++) {
            design = design.withShape(shape(span, aspect)).withFeed(new Probe(-reach * span, 0, span / 50));
            span *= Math.clamp(PatchModes.roughFrequency(design) / goal.frequency(), 0.5, 2);
        }
        patch = design;
        traits = Traits.of(patch);
    }

    /** Designs to try in turn, those of ordinary tracks and gaps first; none if no such feed fits. */
    List<PatchDesign> with(Specification.FeedType type) {
        if (!patch.isSound() || traits.height() > traits.span() / 2) {
            return List.of();
        }
        Circuit circuit = Circuit.of(patch, 0);
        PatchDesign shaped = goal.isCircular() ? circular(circuit.q(0)) : patch;
        return Stream.of(StandardSizes.FINEST_TRACK, 0.0)
                .flatMap(least -> feeds(type, circuit, least))
                .distinct()
                .map(shaped::withFeed)
                .toList();
    }

    /** @param least the narrowest track or gap that the feed may choose, in metres */
    private Stream<? extends Feed> feeds(Specification.FeedType type, Circuit circuit, double least) {
        return switch (type) {
            case PROBE -> probes();
            case INSET ->
                Stream.concat(inset(least).stream(), goal.isCircular() ? edge(circuit, least) : Stream.empty());
            case EDGE -> edge(circuit, least);
            case APERTURE -> aperture(least).stream();
        };
    }

    private Optional<Line> inset(double least) {
        return mainLine()
                .filter(this::fits)
                .map(line -> line(line, traits.span() / (goal.isCircular() ? 6 : 4), Optional.empty(), least));
    }

    private Stream<Line> edge(Circuit circuit, double least) {
        return mainLine().stream()
                .flatMap(line ->
                        transformed(line, new ModeTable(circuit).fundamental().resistance(), least));
    }

    private Shape shape(double span, double aspect) {
        double width = Rounding.toDigits(aspect * span, 3);
        return switch (outline) {
            case CIRCLE -> new Circle(0.586 * span);
            case SHORTED -> new Shorted(span / 2, width);
            case RECTANGLE, NEARLY_SQUARE -> new Rectangle(span, goal.isCircular() ? span : width);
        };
    }

    /** Fed from −x, a patch with its (+x, +y) corner cut is left-handed. */
    private PatchDesign circular(double q) {
        double hand = goal.polarization() == Polarization.LHCP ? 1 : -1;
        return outline == Specification.Outline.NEARLY_SQUARE
                ? Knob.WIDTH.set(patch, traits.length() * (1 + 1 / q))
                : Knob.CUT.set(patch, hand * traits.length() * Math.sqrt(0.5 / q));
    }

    /** The usual pin, then thicker ones, which are less inductive: an N connector's, and a rod. */
    private Stream<Probe> probes() {
        double span = traits.span();
        double usual =
                previous instanceof Probe probe && probe.diameter() > 0 ? probe.diameter() : StandardSizes.SMA_PIN;
        double x = Knob.PROBE_X.zero(patch) - span / 6;
        double y =
                outline != Specification.Outline.NEARLY_SQUARE ? 0 : goal.polarization() == Polarization.RHCP ? x : -x;
        double thickest = Rounding.toDigits(span / 16, 2);
        return DoubleStream.of(
                        usual < span / 16 ? usual : Rounding.toDigits(span / 25, 1),
                        Math.min(StandardSizes.N_PIN, thickest),
                        Rounding.toDigits(Math.floor(thickest * 1e3) / 1e3, 2),
                        thickest)
                .filter(diameter -> diameter > 0)
                .mapToObj(diameter -> new Probe(x, y, diameter));
    }

    private Optional<Microstrip> mainLine() {
        return LineSizing.of(traits.layers(), patch.reference(), goal.frequency());
    }

    private boolean fits(Microstrip line) {
        return line.width() <= WIDEST_LINE * traits.width();
    }

    /** Straight to the edge; then, in case that takes too fine a track, a wider transformer that enters an inset. */
    private Stream<Line> transformed(Microstrip main, double resistanceAtQuarter, double least) {
        double atEdge = resistanceAtQuarter
                * (traits.isDisc() ? 2.1 : traits.isShorted() ? 1 : 2)
                / (goal.isCircular() ? 2 : 1);
        double finest =
                Math.max(Math.max(least, NARROWEST_LINE * traits.height()), Math.min(FINE_TRACK, main.width() / 3));
        Optional<Line> direct = LineSizing.of(traits.layers(), Math.sqrt(atEdge * patch.reference()), goal.frequency())
                .filter(step -> step.width() >= finest && fits(step))
                .map(step -> line(main, 0, Optional.of(transformer(step, 0)), least));
        double inset = traits.span() / 6;
        Optional<Line> recessed = Optional.of(new Microstrip(
                        traits.layers(), Rounding.toDigits(Math.max(finest, main.width() / 2.5), 2)))
                .filter(this::fits)
                .map(step -> line(main, inset, Optional.of(transformer(step, inset)), least));
        return Stream.concat(direct.stream(), recessed.stream());
    }

    private Transformer transformer(Microstrip step, double inset) {
        return new Transformer(
                step.width(), Rounding.toDigits(LineSizing.quarterWave(step, goal.frequency()) - inset, 3));
    }

    private Line line(Microstrip main, double inset, Optional<Transformer> transformer, double least) {
        double gap = Math.max(least, Math.min(Math.max(FINE_TRACK, 0.625 * traits.height()), 0.08 * traits.width()));
        return new Line(
                main.width(),
                inset,
                inset > 0 ? Rounding.toDigits(gap, 2) : 0,
                Rounding.toDigits(traits.span() / (transformer.isPresent() ? 4 : 2), 2),
                0,
                transformer);
    }

    private Optional<Aperture> aperture(double least) {
        Substrate below = previous instanceof Aperture aperture ? aperture.substrate() : patch.substrate();
        double slot = traits.span() * (0.17 + 0.7 * Math.sqrt(traits.height() / traits.span()));
        Layers layers = new Layers(
                List.of(below.dielectric()), List.of(), patch.substrate().metal());
        return LineSizing.of(layers, patch.reference(), goal.frequency())
                .filter(line -> line.width() < 0.8 * slot)
                .map(line -> {
                    double quarter = LineSizing.quarterWave(line, goal.frequency());
                    return new Aperture(
                            below,
                            slot,
                            Rounding.toDigits(Math.max(slot / 10, least < WIDEST_SLOT * slot ? least : 0), 2),
                            line.width(),
                            Rounding.toDigits(1.5 * quarter, 2),
                            0.8 * quarter - line.openEnd());
                });
    }
}
