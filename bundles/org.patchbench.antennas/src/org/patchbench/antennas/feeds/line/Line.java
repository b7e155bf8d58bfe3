package org.patchbench.antennas.feeds.line;

import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.Footprint;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.antennas.patch.PinChecks;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.patch.Strips;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;
import org.patchbench.core.quantity.Range;

/**
 * A microstrip line that comes in from −x; the port is at its outer end.
 *
 * @param inset how far it reaches past the patch's −x extreme, with a gap on each side; zero for an edge feed
 * @param length outside the patch, not counting a transformer
 * @param y of its centre line
 * @param transformer a section of another width between the line and the patch; it is what enters an inset
 */
public record Line(
        @Declared(value = "Line width", noun = "line's width", symbol = "wf", range = Range.SIZE)
        double width,

        @Declared(value = "Inset", symbol = "inset", range = Range.SIZE_OR_ZERO)
        double inset,

        @Declared(value = "Inset gap", symbol = "gap") double gap,

        @Declared(value = "Line length", noun = "line's length", symbol = "lf", range = Range.SIZE_OR_ZERO)
        double length,

        @Declared(value = "Line y", noun = "line's offset", range = Range.COORDINATE)
        double y,

        @Nested("Transformer") Optional<Transformer> transformer)
        implements Feed {
    /** Of the patch's length. A line that overshoots the board by more is a mistake, and stays an error. */
    private static final double MOST_OVERSHOOT = 0.15;

    /** Of the board's length. So much comes of rounding the dimensions, and is cut without a word. */
    private static final double NEGLIGIBLE = 5e-4;

    public Line(double width, double inset, double gap, double length) {
        this(width, inset, gap, length, 0, Optional.empty());
    }

    public static Line guess(Start start) {
        double width = start.lineWidth(start.reference());
        return new Line(
                width, start.shape().tap().inset(), width / 3, start.length() / 2, start.axis(), Optional.empty());
    }

    /** Of the strip that touches the patch. */
    public double contactWidth() {
        return transformer.isPresent() ? transformer.get().width() : width;
    }

    @Override
    public String description() {
        return "a microstrip feed";
    }

    @Override
    public void checkValues(Findings findings, PatchDesign design) {
        LineChecks.values(findings, this);
    }

    @Override
    public void checkFit(Findings findings, PatchDesign design, Footprint patch) {
        LineChecks.fit(findings, design, this, patch);
    }

    @Override
    public Optional<String> obstacleTo(Pin pin, Box patch) {
        return inset > 0 && PinChecks.touch(pin, notch(patch)) ? Optional.of("the inset") : Optional.empty();
    }

    @Override
    public Box extent(PatchDesign design, Box patch) {
        return patch.and(new Box(port(design, patch), y - width / 2, patch.minX(), y + width / 2));
    }

    @Override
    public boolean liesBesidePatch() {
        return length + sectionLength() > 0;
    }

    @Override
    public Metalwork joinedTo(PatchDesign design, Region patch) {
        return LineCopper.joined(this, design, patch);
    }

    @Override
    public void dimension(Ruler ruler, Box patch) {
        LineDrawing.dimension(this, ruler, patch);
    }

    @Override
    public void sketch(SketchPen pen, PatchDesign design) {
        LineDrawing.sketch(this, pen, design);
    }

    @Override
    public void sketchPort(SketchPen pen, PatchDesign design) {
        LineDrawing.sketchPort(this, pen, design);
    }

    @Override
    public Feed etched(double depth) {
        double both = 2 * depth;
        return new Line(
                width - both,
                inset,
                inset > 0 ? gap + both : gap,
                transformer.isPresent() ? length : Math.max(0, length + depth),
                y,
                transformer.map(section -> new Transformer(section.width() - both, section.length() + depth)));
    }

    @Override
    public Feed resized(double factor, double retreat) {
        return new Line(
                width, factor * inset, gap, length > 0 ? Math.max(0, length + retreat) : 0, factor * y, transformer);
    }

    @Override
    public Feed coupled(double factor, Shape shape) {
        if (inset > 0) {
            double toNode = shape.node() - shape.bounds().minX();
            return new Line(width, Math.max(0, toNode + (inset - toNode) * factor), gap, length, y, transformer);
        }
        return new Line(
                width, inset, gap, length, y, transformer.map(it -> new Transformer(factor * it.width(), it.length())));
    }

    @Override
    public Optional<String> coupling() {
        return inset > 0 ? Optional.of("inset") : transformer.map(section -> "transformer.width");
    }

    /** It is etched with its patch. */
    @Override
    public Feed misplaced(Point offset) {
        return this;
    }

    @Override
    public Feed shortened(double by) {
        return withLength(Math.max(0, length - by));
    }

    /** A line that runs to the board's edge stays there while the patch grows, so that tuning need not change both. */
    @Override
    public Feed settled(PatchDesign design) {
        if (design.board().isEmpty() || !design.neighbours().isEmpty() || !design.hasSoundShape()) {
            return this;
        }
        Box patch = design.shape().bounds();
        double room = design.board().get().length() / 2 + patch.minX() - sectionLength();
        double overshoot = length - room;
        return room > 0 && overshoot > Region.RESOLUTION && overshoot <= MOST_OVERSHOOT * patch.length()
                ? withLength(room)
                : this;
    }

    @Override
    public Optional<Terminal> terminal(Box patch) {
        return Optional.of(new Terminal(
                new Point(patch.minX() - sectionLength(), y),
                width,
                withLength(0),
                Optional.empty(),
                pen -> LineDrawing.step(this, pen)));
    }

    @Override
    public Optional<Terminal> contact(Box patch) {
        Line bare = new Line(contactWidth(), inset, gap, 0, y, Optional.empty());
        return transformer.map(section -> new Terminal(
                new Point(patch.minX(), y),
                width,
                bare,
                Optional.of(new Port.Section(section.width(), section.length())),
                pen -> LineDrawing.step(bare, pen)));
    }

    /** A transformer turns an inset into an edge feed, whose resistance is some 200 Ω. */
    @Override
    public Feed adding(String part, Start start) {
        return new Line(
                width, 0, gap, length, y, Optional.of(new Transformer(start.lineWidth(100), 0.6 * start.length())));
    }

    /** A notice if the design's board has cut it from the stated length, in metres. */
    public Optional<String> cutFrom(double stated, PatchDesign design) {
        return design.board()
                .filter(board -> stated - length > NEGLIGIBLE * board.length())
                .map(board -> "The line would pass the board's edge by "
                        + Findings.length(Rounding.toDigits(stated - length, 3))
                        + ", so it ends there and is " + Findings.length(length)
                        + " long. Shorten it, or lengthen the board.");
    }

    /** What it and the gaps of its inset take from a patch with the given bounds. */
    Box notch(Box patch) {
        double half = contactWidth() / 2 + (inset > 0 ? gap : 0);
        return new Box(patch.minX() - patch.length(), y - half, patch.minX() + inset, y + half);
    }

    /** The x of its outer end. */
    double port(PatchDesign design, Box patch) {
        double step = patch.minX() - sectionLength();
        return length > 0 ? Strips.portAt(design, step - length) : step;
    }

    double sectionLength() {
        return transformer.isPresent() ? transformer.get().length() : 0;
    }

    private Line withLength(double value) {
        return new Line(width, inset, gap, value, y, transformer);
    }
}
