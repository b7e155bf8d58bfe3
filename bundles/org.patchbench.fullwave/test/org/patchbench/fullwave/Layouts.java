package org.patchbench.fullwave;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;
import org.patchbench.fullwave.sweep.SweepFields;

/** Parts of layouts for the tests, with lengths in millimetres and perfect metal, and their solutions. */
final class Layouts {

    private static final double MM = 1e-3;

    private Layouts() {}

    static Point at(double x, double y) {
        return new Point(x * MM, y * MM);
    }

    static Region box(double minX, double maxX, double minY, double maxY) {
        return Region.of(new Box(minX * MM, minY * MM, maxX * MM, maxY * MM));
    }

    static Region centred(double length, double width) {
        return box(-length / 2, length / 2, -width / 2, width / 2);
    }

    static Copper plane(String name) {
        return Copper.plane(name, Region.EMPTY, Metal.PERFECT);
    }

    static Copper copper(String name, Region region) {
        return Copper.of(name, region, Metal.PERFECT);
    }

    static Slab slab(double permittivity, double lossTangent, double thickness) {
        return new Slab("test", new Dielectric(permittivity, lossTangent, thickness * MM), Slab.Role.LAMINATE);
    }

    static Slab block(double permittivity, double lossTangent, double thickness, Region outline) {
        return new Slab(
                "test",
                slab(permittivity, lossTangent, thickness).dielectric(),
                Slab.Role.LAMINATE,
                Optional.of(outline));
    }

    static Via via(double x, double y, double diameter, String from, String to) {
        return new Via(at(x, y), diameter * MM, from, to);
    }

    static Port probe(double x, double y, double diameter, String from, String to) {
        return new Port.Probe("", via(x, y, diameter, from, to));
    }

    /** Of a line that runs towards +x. */
    static Port line(double x, double width, String layer, String reference) {
        return new Port.Line("", layer, reference, new Segment(at(x, -width / 2), at(x, width / 2)), List.of());
    }

    /** Along the x axis. */
    static Gap gap(String layer, double from, double to, double width) {
        return new Gap(layer, new Segment(at(from, 0), at(to, 0)), width * MM);
    }

    static Layout layout(Port port, Layer... layers) {
        return new Layout(new Stack(List.of(layers)), List.of(), List.of(), List.of(port));
    }

    static Layout with(Layout layout, List<Via> vias, List<Wall> walls, List<LumpedPart> parts) {
        return new Layout(
                layout.stack(), vias, walls, parts, List.of(), layout.ports(), layout.board(), Optional.empty());
    }

    static Sweep sweep(Layout layout, MeshLevel level, double low, double high) {
        return new Sweep(
                SolvePlan.of(layout, level.density(layout, low, high), low, high, true, Progress.NONE),
                50,
                Progress.NONE);
    }

    /** With its board in an enclosure, whether it needs one or not. */
    static Sweep enclosed(Layout layout, MeshLevel level, double frequency) {
        Density own = level.density(layout, frequency, frequency);
        Density density = new Density(own.cell(), own.groundCell(), own.edgeLayers(), own.growth(), true);
        return new Sweep(SolvePlan.of(layout, density, frequency, frequency, true, Progress.NONE), 50, Progress.NONE);
    }

    static Complex s(Sweep sweep, double frequency, int row, int column) {
        return sweep.scattering(frequency).s(0, row, column);
    }

    static Complex impedance(Layout layout, MeshLevel level, double frequency) {
        return Reflection.impedance(s(sweep(layout, level, frequency, frequency), frequency, 0, 0), 50);
    }

    /** The pattern's power over the power that leaves by the matrix. */
    static double balance(Layout layout, double frequency) {
        return new SweepFields(sweep(layout, MeshLevel.DRAFT, frequency, frequency))
                .solve(frequency, Progress.NONE)
                .balance();
    }
}
