package org.patchbench.antennas.feeds.probe;

import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.Footprint;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.antennas.patch.PinChecks;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/** A coaxial pin through the ground. */
public record Probe(
        @Declared(value = "Probe x", noun = "probe's x", range = Range.COORDINATE)
        double x,

        @Declared(value = "Probe y", noun = "probe's y", range = Range.COORDINATE)
        double y,

        @Declared(value = "Probe diameter", noun = "probe's diameter", symbol = "Ø", range = Range.SIZE)
        double diameter)
        implements Feed {
    public static Probe guess(Start start) {
        double diameter = Math.min(StandardSizes.SMA_PIN, Math.min(start.length(), start.width()) / 12);
        return new Probe(start.shape().tap().x(), start.axis(), diameter);
    }

    @Override
    public String description() {
        return "a probe feed";
    }

    @Override
    public void checkFit(Findings findings, PatchDesign design, Footprint patch) {
        PinChecks.onPatch(findings, "feed", "probe", pin(), patch);
    }

    @Override
    public Optional<String> obstacleTo(Pin other, Box patch) {
        return PinChecks.touch(other, pin()) ? Optional.of("the probe") : Optional.empty();
    }

    @Override
    public Metalwork joinedTo(PatchDesign design, Region patch) {
        return new Metalwork(
                patch, new Port.Probe("", new Via(new Point(x, y), diameter, PatchDesign.GROUND, PatchDesign.PATCH)));
    }

    @Override
    public void dimension(Ruler ruler, Box patch) {
        ruler.offset(new Point(x, y));
        ruler.alongY("diameter", y - diameter / 2, y + diameter / 2, x, 2);
    }

    @Override
    public void sketchPort(SketchPen pen, PatchDesign design) {
        pen.sketch().probe(pen.spot("x", "y"), pen.text("diameter"), PatchDesign.GROUND, PatchDesign.PATCH);
    }

    @Override
    public Feed etched(double depth) {
        return this;
    }

    @Override
    public Feed resized(double factor, double retreat) {
        return new Probe(factor * x, factor * y, diameter);
    }

    @Override
    public Feed coupled(double factor, Shape shape) {
        return new Probe(shape.node() + (x - shape.node()) * factor, y * factor, diameter);
    }

    @Override
    public Optional<String> coupling() {
        return x == 0 && y == 0 ? Optional.empty() : Optional.of(x == 0 ? "y" : "x");
    }

    @Override
    public Feed misplaced(Point offset) {
        return new Probe(x + offset.x(), y + offset.y(), diameter);
    }

    @Override
    public Feed drilledAt(double shift) {
        return misplaced(new Point(shift, 0));
    }

    private Pin pin() {
        return new Pin(x, y, diameter);
    }
}
