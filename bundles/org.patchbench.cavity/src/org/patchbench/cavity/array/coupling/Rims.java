package org.patchbench.cavity.array.coupling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.circuit.Emitter;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Radiator;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;

/** The rims of all elements' open modes at one frequency, each scaled to radiate through one siemens. They are numbered element by element. */
final class Rims {
    /** Keeps the tangent of a substrate far outside the model's range finite. */
    private static final double STEEPEST = 1.2;

    private final List<Site> sites;
    private final double frequency;
    private final double reactance;
    private final double widest;
    private final double unit;
    private final List<Placed> modes = new ArrayList<>();

    /** One mode of one kind of element, turned one way. */
    private record Shape(Emitter emitter, int mode, double turn) {}

    private record Placed(int site, Shape shape, double[] pieces) {}

    Rims(List<Site> sites, List<Emitter> emitters, Layers layers, double frequency) {
        this.sites = sites;
        this.frequency = frequency;
        double wavenumber = Physics.wavenumber(frequency);
        Map<Shape, double[]> known = new HashMap<>();
        for (int site = 0; site < sites.size(); site++) {
            for (int mode = 0; mode < emitters.get(site).modes(); mode++) {
                Shape shape =
                        new Shape(emitters.get(site), mode, sites.get(site).turn());
                modes.add(new Placed(site, shape, known.computeIfAbsent(shape, this::pieces)));
            }
        }
        widest = emitters.stream()
                .distinct()
                .mapToDouble(emitter -> emitter.unitRim(0, frequency).reach().length())
                .max()
                .orElseThrow();
        reactance = reactance(layers.statedAt(frequency), wavenumber);
        MagneticCurrent sample = emitters.getFirst().unitRim(0, frequency);
        // The kernel is that of a thin layer; a real one passes on somewhat more of a source at the ground.
        unit = 2
                * Math.PI
                * Radiator.conductanceUnit(wavenumber)
                * overhead(emitters.getFirst().slab(frequency), sample)
                / overhead(GroundedSlab.air(frequency), sample);
    }

    double frequency() {
        return frequency;
    }

    int count() {
        return modes.size();
    }

    int element(int mode) {
        return modes.get(mode).site;
    }

    Point centre(int mode) {
        return sites.get(element(mode)).at();
    }

    /** Round its centre, as {@link EdgeKernel} takes them. */
    double[] pieces(int mode) {
        return modes.get(mode).pieces;
    }

    /** From the origin to the nearest piece of a rim whose centre is at an offset; all in radians. */
    double gap(int mode, Point offset) {
        double[] pieces = pieces(mode);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < pieces.length; i += 4) {
            double dx = pieces[i] + offset.x();
            double dy = pieces[i + 1] + offset.y();
            least = Math.min(least, dx * dx + dy * dy);
        }
        return Math.sqrt(least);
    }

    /** Turns the kernel's sums into siemens. */
    double unit() {
        return unit;
    }

    /** Equal for pairs that lie alike. */
    Object relation(int one, int other) {
        return List.of(
                modes.get(one).shape,
                modes.get(other).shape,
                sites.get(element(one)).relationTo(sites.get(element(other))));
    }

    /** That reaches all rims, and some other places, up to a multiple of this frequency. */
    EdgeKernel kernel(List<Point> others, double stretch) {
        Box all = Box.around(
                Stream.concat(sites.stream().map(Site::at), others.stream()).toList());
        return new EdgeKernel(reactance, stretch * Physics.wavenumber(frequency) * (all.diagonal() + 3 * widest));
    }

    private double[] pieces(Shape shape) {
        return shape.emitter.unitRim(shape.mode, frequency).elements().stream()
                .flatMapToDouble(piece -> {
                    Point at = piece.at().rotated(shape.turn).times(Physics.wavenumber(frequency));
                    Point moment =
                            new Point(piece.moment().firstRe(), piece.moment().secondRe()).rotated(shape.turn);
                    return DoubleStream.of(at.x(), at.y(), moment.x(), moment.y());
                })
                .toArray();
    }

    private static double overhead(GroundedSlab slab, MagneticCurrent rim) {
        return slab.radiator(rim).field(0, 1, 1, 0).power();
    }

    /** What a wave at grazing incidence sees, over η0. */
    private static double reactance(Layers layers, double wavenumber) {
        return layers.all().stream()
                .mapToDouble(layer -> {
                    double index = Math.sqrt(layer.permittivity() - 1) * layer.anisotropy();
                    return index
                            / layer.inPlane()
                            * Math.tan(Math.min(STEEPEST, wavenumber * layer.thickness() * index));
                })
                .sum();
    }
}
