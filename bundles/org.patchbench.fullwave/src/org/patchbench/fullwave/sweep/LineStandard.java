package org.patchbench.fullwave.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Wall;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.green.Expansion;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.Mesher;
import org.patchbench.fullwave.moments.Equations;
import org.patchbench.fullwave.moments.MatrixFill;
import org.patchbench.fullwave.moments.Structure;

/**
 * A microstrip line as the mesh sees it, from two lengths of it at a low frequency: what grows with the length is the
 * line, and the rest belongs to the wall through which a port drives it. This is the double-delay calibration of
 * Rautio (Int. J. Microw. Millim.-Wave CAE 1(3), 1991) in its static limit.
 *
 * @param inductance in H/m
 * @param capacitance in F/m
 * @param portInductance in series at one port, in henries
 * @param portCapacitance across one port, in farads
 */
public record LineStandard(double inductance, double capacitance, double portInductance, double portCapacitance) {
    /** Of the longer line, in radians: short enough to be a lumped circuit. */
    private static final double PHASE = 0.04;

    private record Totals(double inductance, double capacitance) {}

    /**
     * The layers at a line's port, of constant materials without loss: its reference and any other plane that covers the
     * port are whole, and all else is bare.
     *
     * @param sides the grounds beside the line, along the y axis
     */
    public record CrossSection(Stack stack, String layer, String reference, List<Segment> sides) {
        public static CrossSection of(Layout layout, Port.Line port, double frequency) {
            List<Layer> layers = layout.stack().layers().stream()
                    .<Layer>map(layer -> switch (layer) {
                        case Copper copper ->
                            new Copper(
                                    copper.name(),
                                    isGroundAt(port, copper),
                                    Region.EMPTY,
                                    new Metal(
                                            Double.POSITIVE_INFINITY,
                                            copper.metal().thickness(),
                                            0,
                                            Finish.BARE));
                        case Slab slab ->
                            slab.block()
                                            .filter(block -> block.distance(port.end()) > 0)
                                            .isPresent()
                                    ? Slab.air(slab.thickness())
                                    : LayeredMedium.lossless(slab.at(frequency));
                    })
                    .toList();
            Placement place = LineEnds.placement(port);
            List<Segment> sides = LineEnds.sideGrounds(layout, port).stream()
                    .map(side -> new Segment(across(place.own(side.from())), across(place.own(side.to()))))
                    .toList();
            return new CrossSection(new Stack(layers), port.layer(), port.reference(), sides);
        }

        /** To the nanometre, so that like ports share a standard. */
        private static Point across(Point point) {
            return new Point(0, Math.round(point.y() * 1e9) / 1e9);
        }

        private static boolean isGroundAt(Port.Line port, Copper copper) {
            return copper.name().equals(port.reference())
                    || copper.plane()
                            && !copper.name().equals(port.layer())
                            && copper.covers(port.end().middle());
        }

        /** A straight line with a port at each end. */
        public Layout line(double width, double length) {
            List<Region> strips = new ArrayList<>(List.of(Region.of(Box.centred(length, width))));
            List<Wall> walls = new ArrayList<>();
            for (Segment side : sides) {
                List<Segment> ends = DoubleStream.of(-length / 2, length / 2)
                        .mapToObj(x -> side.translate(new Point(x, 0)))
                        .toList();
                strips.add(Region.of(Box.around(
                        List.of(ends.getFirst().from(), ends.getLast().to()))));
                ends.forEach(end -> walls.add(new Wall(end, reference, layer)));
            }
            List<Port> ports = DoubleStream.of(-1, 1)
                    .<Port>mapToObj(side -> new Port.Line(
                            "",
                            layer,
                            reference,
                            new Segment(
                                    new Point(side * length / 2, side * width / 2),
                                    new Point(side * length / 2, -side * width / 2)),
                            List.of()))
                    .toList();
            return new Layout(
                    stack.withRegions(copper -> copper.name().equals(layer) ? Region.ofSeparate(strips) : Region.EMPTY),
                    List.of(),
                    walls,
                    ports);
        }
    }

    public static LineStandard measure(CrossSection section, double width, Density density, Progress progress) {
        // Long enough that the two walls hardly see each other.
        double length = 16 * Math.abs(section.stack.height(section.layer) - section.stack.height(section.reference))
                + 2 * width;
        LayeredMedium medium = LayeredMedium.of(section.line(width, length), 0, false);
        double frequency = PHASE / (2 * length * medium.index() * Physics.wavenumber(1));
        // The mesher refines a narrow strip by itself, down to a quarter of the cell.
        double cell = width < length / 24 ? length / 4 : Math.clamp(density.cell(), length / 16, length / 8);
        Density own = density.withCell(cell);
        Totals once = totals(section.line(width, length), own, frequency, progress);
        Totals twice = totals(section.line(width, 2 * length), own, frequency, progress);
        return new LineStandard(
                (twice.inductance - once.inductance) / length,
                (twice.capacitance - once.capacitance) / length,
                once.inductance - twice.inductance / 2,
                once.capacitance - twice.capacitance / 2);
    }

    private static Totals totals(Layout line, Density density, double frequency, Progress progress) {
        Structure structure =
                Structure.of(line, Mesher.mesh(line, density, true, progress), density, OptionalDouble.empty());
        Progress silent = progress.part(0, 0);
        MatrixSeries matrix = MatrixFill.fill(structure, Expansion.at(frequency), silent);
        Factorisation factors = new Factorisation(matrix.first(), silent);
        double omega = 2 * Math.PI * frequency;
        return new Totals(
                -4 / (omega * susceptance(structure, factors, -1)), susceptance(structure, factors, 1) / omega);
    }

    /** Summed over both ports, with the second driven in the given phase. */
    private static double susceptance(Structure structure, Factorisation factors, double phase) {
        List<ComplexVector> ports = new Equations.Plain(structure).ports();
        ComplexVector drive = ports.getFirst();
        drive.add(new Complex(phase), ports.getLast());
        return structure.copies() * drive.dot(factors.solve(drive)).getImaginary();
    }
}
