package org.patchbench.antennas.feeds.aperture;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.LayerChecks;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Port;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;
import org.patchbench.core.quantity.Range;

/**
 * A slot in the ground under the patch centre, crossed by a line on a second substrate below.
 *
 * @param slotLength along y
 * @param slotWidth along x
 * @param width of the line, which comes in from −x
 * @param length from the port to the slot's centre
 * @param stub from the slot's centre to the line's open end
 */
public record Aperture(
        @Nested("Feed") Substrate substrate,

        @Declared(value = "Aperture length", noun = "slot length", symbol = "La", range = Range.SIZE)
        double slotLength,

        @Declared(value = "Aperture width", noun = "slot width", symbol = "Wa", range = Range.SIZE)
        double slotWidth,

        @Declared(value = "Line width", noun = "line's width", symbol = "wf", range = Range.SIZE)
        double width,

        @Declared(value = "Line length", noun = "line's length", symbol = "lf", range = Range.SIZE)
        double length,

        @Declared(value = "Stub", symbol = "stub", range = Range.SIZE)
        double stub)
        implements Feed {
    public static Aperture guess(Start start) {
        double line = start.lineWidth(start.reference());
        double patch = start.length();
        return new Aperture(start.substrate(), Math.max(patch / 3, 1.5 * line), patch / 25, line, patch, patch / 3);
    }

    /** What its line sees, given the foil of the patch's substrate. */
    public Layers layers(Metal foil) {
        return new Layers(List.of(substrate.dielectric()), List.of(), foil);
    }

    @Override
    public String description() {
        return "an aperture feed";
    }

    @Override
    public void checkValues(Findings findings, PatchDesign design) {
        LayerChecks.check(findings, "feed.substrate", "substrate", substrate.dielectric());
        if (!substrate.metal().equals(design.substrate().metal())) {
            findings.warning(
                    "feed.substrate", "The two substrates have different foils; that of the patch is used for both.");
        }
    }

    @Override
    public void checkFit(Findings findings, PatchDesign design, Footprint patch) {
        String crossing = "for the line to cross the slot";
        double widest = patch.bounds().length();
        findings.above("feed.slotLength", "slot length", slotLength, width, "the width of the line");
        if (findings.passes(
                () -> findings.below("feed.slotWidth", "slot width", slotWidth, widest, "the length of the patch"))) {
            findings.above("feed.length", "line's length", length, slotWidth / 2, crossing);
            findings.above("feed.stub", "stub", stub, slotWidth / 2, crossing);
        }
    }

    @Override
    public Optional<String> obstacleTo(Pin pin, Box patch) {
        return PinChecks.touch(pin, slot()) ? Optional.of("the slot in the ground") : Optional.empty();
    }

    @Override
    public Box extent(PatchDesign design, Box patch) {
        return patch.and(new Box(Strips.portAt(design, -length), -slotLength / 2, stub, slotLength / 2));
    }

    @Override
    public Metalwork joinedTo(PatchDesign design, Region patch) {
        double start = Strips.portAt(design, -length);
        List<Layer> below = List.of(
                Copper.of(
                        PatchDesign.FEED,
                        Strips.copper(start, stub, 0, width),
                        design.substrate().metal()),
                substrate.slab(Optional.empty()));
        List<Port.Section> lead = List.of(new Port.Section(width, length));
        Port port = new Port.Line("", PatchDesign.FEED, PatchDesign.GROUND, Strips.end(start, 0, width), lead);
        return new Metalwork(patch, Region.of(slot()), below, port);
    }

    @Override
    public void dimension(Ruler ruler, Box patch) {
        ruler.alongY("slotLength", -slotLength / 2, slotLength / 2, slotWidth / 2, 2);
        ruler.alongX("slotWidth", -slotWidth / 2, slotWidth / 2, -slotLength / 2, 2);
        ruler.alongY("width", -width / 2, width / 2, -length, 2);
        ruler.alongX("length", 0, -length, width / 2, -1);
        ruler.alongX("stub", 0, stub, width / 2, 1);
    }

    @Override
    public void sketch(SketchPen pen, PatchDesign design) {
        pen.rectangle(PatchDesign.GROUND, true, "slotWidth", "slotLength");
        withPort(pen, design).rectangle(PatchDesign.FEED, false, "(stub + port) / 2", "0 mm", "stub - port", "width");
    }

    @Override
    public void sketchPort(SketchPen pen, PatchDesign design) {
        withPort(pen, design).linePort(PatchDesign.FEED, PatchDesign.GROUND, "port", "0 mm", "width");
    }

    @Override
    public Feed etched(double depth) {
        double both = 2 * depth;
        return new Aperture(substrate, slotLength + both, slotWidth + both, width - both, length, stub - depth);
    }

    @Override
    public Feed resized(double factor, double retreat) {
        return new Aperture(substrate, factor * slotLength, slotWidth, width, length, stub);
    }

    /** A short slot's polarisability goes about as the cube of its length. */
    @Override
    public Feed coupled(double factor, Shape shape) {
        return resized(Math.cbrt(factor), 0);
    }

    @Override
    public Optional<String> coupling() {
        return Optional.of("slotLength");
    }

    /** Its line can be out of register with the slot, which matters only along the line. */
    @Override
    public Feed misplaced(Point offset) {
        return new Aperture(substrate, slotLength, slotWidth, width, length, stub + offset.x());
    }

    @Override
    public Optional<Substrate> ownSubstrate() {
        return Optional.of(substrate);
    }

    @Override
    public Feed withSubstrates(UnaryOperator<Substrate> change) {
        return new Aperture(change.apply(substrate), slotLength, slotWidth, width, length, stub);
    }

    private Box slot() {
        return Box.centred(slotWidth, slotLength);
    }

    private SketchPen withPort(SketchPen pen, PatchDesign design) {
        return pen.with("port", Strips.sketchedEdge(pen, design, -length).orElseGet(() -> pen.text("-length")));
    }

    /** The line is cut where the slot's field has died down. */
    @Override
    public Optional<Terminal> terminal(Box patch) {
        double kept = Math.min(length, slotWidth / 2 + width + 2 * substrate.thickness());
        return Optional.of(new Terminal(
                new Point(-kept, 0),
                width,
                new Aperture(substrate, slotLength, slotWidth, width, kept, stub),
                Optional.empty(),
                pen -> new SketchPoint(pen.text("-length"), SketchPen.length(0))));
    }
}
