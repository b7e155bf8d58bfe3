package org.patchbench.fullwave;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.fullwave.mesh.Grounds;

/** The frequencies in which a layout's lowest modes must lie, judged by the size of its conductors. */
final class ScanRange {
    /** Shares of the frequencies at which a conductor is half a wave across. Slots and shorts lower a mode far. */
    private static final double LOW = 0.2;

    private static final double HIGH = 1.3;

    /** Of the top of the range to its start. A ground that is drawn as copper must not stretch it further. */
    private static final double WIDEST = 16;

    /** A conductor that is this many times wider than long resonates across its width instead. */
    private static final double SLENDER = 4;

    /** A conductor under this share of the largest radiator's size is a pad or a feed's disc, and has no mode of use. */
    private static final double PAD = 0.125;

    /** Metres in all, and metres along the current, each times the refractive index. */
    private record Extent(String layer, double greatest, double along) {}

    private ScanRange() {}

    static FrequencyGrid of(Layout layout) {
        List<Extent> extents = extents(layout, copper -> !copper.plane(), piece -> withoutLines(piece, layout));
        // A line that bends or widens is not in the strip of its port, and must not keep the range under its patch.
        extents = Stream.concat(
                        extents.stream(),
                        extents(layout, copper -> !copper.plane(), piece -> body(piece, layout)).stream())
                .toList();
        if (extents.isEmpty()) {
            // Slots, or else lines.
            extents = extents(layout, Copper::plane, piece -> piece);
        }
        if (extents.isEmpty()) {
            extents = extents(layout, copper -> !copper.plane(), piece -> piece);
        }
        // A probe alone, or under a small disc, is half of a dipole.
        double upright = 2
                * layout.ports().stream()
                        .mapToDouble(port -> port instanceof Port.Probe(String name, Via pin, boolean ideal)
                                ? Math.abs(layout.stack().height(pin.to())
                                        - layout.stack().height(pin.from()))
                                : 0)
                        .max()
                        .orElse(0);
        double greatest = Math.max(
                upright, extents.stream().mapToDouble(Extent::greatest).max().orElse(0));
        String ground = new Grounds(layout).main().name();
        double radiator = extents.stream()
                .filter(extent -> !extent.layer.equals(ground))
                .mapToDouble(Extent::greatest)
                .max()
                .orElse(0);
        double along = extents.stream()
                .filter(extent -> extent.greatest > PAD * radiator)
                .mapToDouble(Extent::along)
                .min()
                .orElse(upright);
        double high = HIGH * Physics.C0 / 2 / Math.max(along, upright);
        return new FrequencyGrid(Math.max(LOW * Physics.C0 / 2 / greatest, high / WIDEST), high, 2);
    }

    /** Of the largest piece on each of some layers. */
    private static List<Extent> extents(Layout layout, Predicate<Copper> counts, UnaryOperator<Region> trim) {
        return layout.stack().coppers().stream()
                .filter(counts.and(copper -> !copper.region().isEmpty()))
                .flatMap(copper -> copper.region().separated().stream()
                        .max(Comparator.comparingDouble(Region::area))
                        .map(trim)
                        .filter(piece -> !piece.isEmpty())
                        .map(piece -> extent(
                                copper.name(),
                                piece.bounds(),
                                layout.ports().getFirst(),
                                index(layout.stack(), copper)))
                        .stream())
                .toList();
    }

    private static Extent extent(String layer, Box box, Port port, double index) {
        Point heading = switch (port) {
            case Port.Line line -> line.direction();
            case Port.Across across ->
                across.gap().span().to().minus(across.gap().span().from());
            case Port.Probe probe ->
                new Point(
                        (probe.pin().centre().x() - box.centre().x()) / box.length(),
                        (probe.pin().centre().y() - box.centre().y()) / box.width());
        };
        double greatest = Math.max(box.length(), box.width());
        double along = Math.abs(heading.y()) > Math.abs(heading.x()) ? box.width() : box.length();
        return new Extent(layer, index * greatest, index * Math.max(along, greatest / SLENDER));
    }

    /** The largest part that is over three times as wide as the lines at its ports; empty if it has none of either. */
    private static Region body(Region piece, Layout layout) {
        double reach = 1.5
                * layout.ports().stream()
                        .mapToDouble(port ->
                                port instanceof Port.Line line ? line.end().length() : 0)
                        .max()
                        .orElse(0);
        Region fed = reach > 0 ? piece.grown(-reach) : Region.EMPTY;
        return fed.separated().stream()
                .max(Comparator.comparingDouble(Region::area))
                .map(core -> core.grown(reach))
                .orElse(Region.EMPTY);
    }

    /** Less the strip in which each feed line runs. */
    private static Region withoutLines(Region piece, Layout layout) {
        Region rest = piece;
        for (Port port : layout.ports()) {
            if (port instanceof Port.Line line) {
                Point middle = line.end().from().towards(line.end().to(), 0.5);
                Point reach = line.direction().times(2 * layout.bounds().diagonal());
                rest = rest.minus(new Gap(
                                line.layer(),
                                new Segment(middle.minus(reach), middle.plus(reach)),
                                1.01 * line.end().length())
                        .region());
            }
        }
        return rest;
    }

    /** Of the layers between a copper layer and the nearest plane; without one, the field is half in the air. */
    private static double index(Stack stack, Copper copper) {
        return Math.sqrt(stack.coppers().stream()
                .filter(Copper::plane)
                .map(plane -> stack.between(plane.name(), copper.name()))
                .filter(slabs -> !slabs.isEmpty())
                .min(Comparator.comparingDouble(
                        slabs -> slabs.stream().mapToDouble(Slab::thickness).sum()))
                .map(slabs -> slabs.stream().mapToDouble(Slab::thickness).sum()
                        / slabs.stream()
                                .mapToDouble(slab ->
                                        slab.thickness() / slab.dielectric().permittivity())
                                .sum())
                .orElseGet(() -> (1 + stack.greatestPermittivity()) / 2));
    }
}
