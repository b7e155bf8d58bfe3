package org.patchbench.fullwave.moments;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.VerticalConductor;

/**
 * Keeps the port of a microstrip line from radiating. A line radiates as magnetic currents round its rim, each its
 * voltage there (Lewin, Proc. IEE 107C, 1960). So one that ends differs from an endless one by a current across its
 * end, and by lacking those along the sides of the rest. The port is given the opposite of that: the sides run on for a
 * wavelength, fading out, with the standing wave that the port's voltage and current make. Only their radiation is
 * wanted, since the near field of the end is the calibration's to take away.
 */
final class LineContinuation {
    private static final int STEPS = 8;

    private final StructureBuilder builder;
    private final VerticalConductor conductor;
    private final RegionBuilder region;
    private final Port.Line line;
    private final List<VerticalFunctions.Driven> wall;
    private final SourceType.Spread height;

    /** @param wall the currents of the port's wall */
    LineContinuation(
            StructureBuilder builder,
            VerticalConductor conductor,
            Port.Line line,
            List<VerticalFunctions.Driven> wall) {
        this.builder = builder;
        this.conductor = conductor;
        this.line = line;
        this.wall = wall;
        region = builder.regionOf(conductor);
        int strip = builder.medium.node(line.layer());
        int plane = builder.medium.node(line.reference());
        height = new SourceType.Spread(Math.min(strip, plane), Math.max(strip, plane));
    }

    /** On a board the port stands for a connector, which does radiate. Other grounds shield a line's end themselves. */
    static boolean suits(Layout layout, Port.Line line) {
        return layout.board().isEmpty()
                && layout.stack().copper(line.reference()).plane()
                && layout.stack().between(line.reference(), line.layer()).stream()
                        .allMatch(slab -> slab.block().isEmpty())
                && LineEnds.sideGrounds(layout, line).isEmpty()
                && LineEnds.secondPlane(layout.stack(), line).isEmpty();
    }

    /** The port's voltage becomes an unknown. It follows the wall's, since the factorisation does not pivot. */
    void add(Stack stack, double frequency) {
        int voltage = builder.newUnknown();
        builder.drive(conductor.port(), voltage, 1.0 / builder.copies(), true);
        int along = region.indexOf(new SourceType.Voltage(height.low()));
        wall.forEach(
                part -> region.add(new WallBasis(along, voltage, part.weight(), part.weight(), part.foot(), true)));

        Microstrip model = new Microstrip(
                Layers.of(stack, line.layer(), line.reference()), line.end().length());
        double rise = stack.height(line.layer()) - stack.height(line.reference());
        // That of the parallel plates with the same inductance.
        double width = Physics.MU0 * Math.abs(rise) / (model.staticImpedance() * model.staticSlowness());
        Point step = new Point(-1 / (STEPS * frequency * model.staticSlowness()), 0);
        double ohms = builder.copies() * model.staticImpedance() / SourceType.VOLT.getImaginary();
        for (int side = -1; side <= 1; side += 2) {
            Point corner = new Point(0, side * width / 2);
            if (builder.copies() == 1 || LineEnds.placement(line).of(corner).y() > 0) {
                double sense = -side * Math.signum(rise);
                add(voltage, sense, sense, new Segment(Point.ORIGIN, corner));
                for (int i = 0; i < STEPS; i++) {
                    Segment foot = new Segment(corner.plus(step.times(i)), corner.plus(step.times(i + 1)));
                    Complex start = wave(i).multiply(sense);
                    Complex end = wave(i + 1).multiply(sense);
                    add(voltage, start.getReal(), end.getReal(), foot);
                    wall.forEach(part -> add(
                            part.unknown(),
                            ohms * part.weight() * start.getImaginary(),
                            ohms * part.weight() * end.getImaginary(),
                            foot));
                }
            }
        }
    }

    /** The cosine and sine of the phase behind the port, in Hann's window. */
    private static Complex wave(int step) {
        double phase = 2 * Math.PI * step / STEPS;
        return new Complex(Math.cos(phase), Math.sin(phase)).multiply((1 + Math.cos(phase / 2)) / 2);
    }

    private void add(int unknown, double start, double end, Segment foot) {
        region.add(new WallBasis(
                region.indexOf(new SourceType.Radiating(height)),
                unknown,
                start,
                end,
                LineEnds.placement(line).of(foot),
                false));
    }
}
