package org.patchbench.cavity.array;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.circuit.ArrayState;
import org.patchbench.cavity.array.circuit.Cascade;
import org.patchbench.cavity.array.circuit.CascadeStage;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.BoxIndex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.Lazy;

/** The current on an array's patches and lines. The copper is indexed when it is first asked for. */
final class ArrayCurrents implements Currents {
    private final Schematic schematic;
    private final ArrayState operation;
    private final double scale;
    private final Supplier<BoxIndex<Piece>> pieces;

    private record Piece(Region copper, Function<Point, Density> current) {}

    ArrayCurrents(Schematic schematic, ArrayState operation) {
        this.schematic = schematic;
        this.operation = operation;
        scale = Math.sqrt(2 / operation.ports().accepted());
        pieces = new Lazy<>(this::index);
    }

    @Override
    public Density at(Point point) {
        return pieces.get()
                .at(point)
                .filter(piece -> piece.copper.contains(point))
                .findFirst()
                .map(piece -> piece.current.apply(point))
                .orElse(Density.ZERO);
    }

    private BoxIndex<Piece> index() {
        return new BoxIndex<>(
                Stream.concat(patches(), operation.lines().stream().map(this::line))
                        .toList(),
                piece -> piece.copper.bounds());
    }

    private Stream<Piece> patches() {
        Map<PatchDesign, Layout> known = new HashMap<>();
        List<Layout> own = schematic.elements().stream()
                .map(it -> known.computeIfAbsent(it.design(), PatchDesign::layout))
                .toList();
        return IntStream.range(0, own.size()).mapToObj(i -> {
            Site site = schematic.elements().get(i).site();
            Point heading = new Point(scale, 0).rotated(site.turn());
            Box patch = schematic.elements().get(i).design().shape().outline().bounds();
            return new Piece(
                    own.get(i)
                            .stack()
                            .copper(PatchDesign.PATCH)
                            .region()
                            .intersection(Region.of(patch))
                            .moved(site::place),
                    point -> {
                        Density current = operation
                                .states()
                                .get(i)
                                .current(operation.unknowns().get(i), site.own(point));
                        return new Density(
                                current.x()
                                        .multiply(heading.x())
                                        .subtract(current.y().multiply(heading.y())),
                                current.x()
                                        .multiply(heading.y())
                                        .add(current.y().multiply(heading.x())));
                    });
        });
    }

    private Piece line(Cascade.Carrying line) {
        CascadeStage.Run run = line.run();
        Point heading = run.heading();
        // It reaches on by half its width, to fill a bend.
        Segment span = new Segment(run.place().from(), run.place().to().plus(heading.times(run.width() / 2)));
        return new Piece(new Gap("", span, run.width()).region(), point -> {
            double share =
                    point.minus(run.place().from()).dot(heading) / run.place().length();
            Complex density = run.at(share, line.end()).current().multiply(scale / run.width());
            return new Density(density.multiply(heading.x()), density.multiply(heading.y()));
        });
    }
}
