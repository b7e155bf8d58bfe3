package org.patchbench.fullwave;

import static org.patchbench.fullwave.Layouts.box;
import static org.patchbench.fullwave.Layouts.centred;
import static org.patchbench.fullwave.Layouts.copper;
import static org.patchbench.fullwave.Layouts.layout;
import static org.patchbench.fullwave.Layouts.line;
import static org.patchbench.fullwave.Layouts.plane;
import static org.patchbench.fullwave.Layouts.probe;
import static org.patchbench.fullwave.Layouts.slab;
import static org.patchbench.fullwave.Layouts.via;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Via;
import org.patchbench.core.math.Search;
import org.patchbench.fullwave.sweep.Sweep;

/** Multilayer antennas with the edges of their −10 dB bands from openEMS 0.0.35, extrapolated from three meshes. */
enum ReferenceStack {
    STACKED(0.15, 2289.3, 2599.9),
    PROXIMITY(0.15, 3399.7, 3551.4),
    RADOME(0.15, 2411.7, 2455.7),
    TWO_PROBES(0.15, 2387.8, 2447.4),
    UNIAXIAL(0.2, 2358.5, 2388.9),
    THROUGH_A_CLEARANCE(0.15, 1224.0, 1234.2, 1579.5, 1597.8),
    THICK_AIR(0.25, 2037.2, 2674.5),
    FENCED(0.15, 5730.2, 5896.5),
    APERTURE_STACK(0.55, 4783.3, 6279.0),
    PAIR_ON_A_BOARD(0.15, 2386.8, 2463.5);

    /** Of the reference, in per cent. */
    final double uncertainty;
    /** In hertz. */
    final List<Double> edges;

    ReferenceStack(double uncertainty, double... megahertz) {
        this.uncertainty = uncertainty;
        edges = Arrays.stream(megahertz).mapToObj(edge -> edge * 1e6).toList();
    }

    Sweep solve(MeshLevel level) {
        return Layouts.sweep(build(), level, 0.975 * edges.getFirst(), 1.025 * edges.getLast());
    }

    static List<Double> edgesOf(Sweep sweep) {
        DoubleUnaryOperator excess = hertz -> Layouts.s(sweep, hertz, 0, 0).norm() - Math.sqrt(0.1);
        List<Double> found = new ArrayList<>();
        double step = (sweep.high() - sweep.low()) / 200;
        for (int i = 0; i < 200; i++) {
            double from = sweep.low() + i * step;
            if (excess.applyAsDouble(from) * excess.applyAsDouble(from + step) < 0) {
                found.add(Search.root(excess, from, from + step));
            }
        }
        return found;
    }

    Layout build() {
        Copper ground = plane("ground");
        return switch (this) {
            case STACKED ->
                layout(
                        probe(-12.8, 0, 1.27, "ground", "driven"),
                        ground,
                        slab(4.3, 0.02, 1.6),
                        copper("driven", centred(29.8, 22)),
                        slab(1, 0, 11),
                        copper("parasitic", centred(37.4, 37.4)),
                        slab(4.3, 0.02, 1.6));
            case PROXIMITY ->
                layout(
                        line(-28, 4.6, "feed", "ground"),
                        ground,
                        slab(2.2, 0.0009, 1.575),
                        copper("feed", box(-28, 0, -2.3, 2.3)),
                        slab(2.2, 0.0009, 1.575),
                        copper("patch", centred(26, 34)));
            case RADOME ->
                layout(
                        probe(-8, 0, 1.27, "ground", "patch"),
                        ground,
                        slab(2.2, 0.0009, 1.575),
                        copper("patch", centred(39.5, 48)),
                        slab(1, 0, 4),
                        slab(2.8, 0.008, 3));
            case TWO_PROBES ->
                pair(centred(31, 31), probe(-5.2, 0, 1.27, "ground", "patch"), probe(0, -5.2, 1.27, "ground", "patch"));
            case UNIAXIAL ->
                layout(
                        probe(-2.5, 0, 1, "ground", "patch"),
                        ground,
                        new Slab(
                                "",
                                new Dielectric(10.2, 0.002, 2.54e-3, OptionalDouble.of(13), Dispersion.NONE),
                                Slab.Role.LAMINATE),
                        copper("patch", centred(18, 24)));
            case THROUGH_A_CLEARANCE ->
                layout(
                        probe(-5.6, 0, 1, "ground", "upper"),
                        ground,
                        slab(6.15, 0, 3.81),
                        copper("lower", centred(44.4, 44.4).minus(box(-7.1, -4.1, -1.5, 1.5))),
                        slab(6.15, 0, 2.54),
                        copper("upper", centred(36.8, 36.8)));
            case THICK_AIR ->
                layout(
                        probe(-15.7, 0, 1.27, "ground", "patch"),
                        ground,
                        slab(1, 0, 12),
                        copper(
                                "patch",
                                centred(50, 80).minus(box(-25, 15.5, -12, -6)).minus(box(-25, 15.5, 6, 12))));
            case FENCED ->
                Layouts.with(
                        layout(
                                probe(-2.4, 0, 0.7, "ground", "top"),
                                ground,
                                slab(3.55, 0.0027, 1.524),
                                copper(
                                        "top",
                                        centred(21.6, 25)
                                                .minus(centred(15.6, 19))
                                                .union(centred(12.6, 16)))),
                        fence(),
                        List.of(),
                        List.of());
            case APERTURE_STACK ->
                layout(
                        line(-16, 1.8, "feed", "ground"),
                        copper("feed", box(-16, 5.2, -0.9, 0.9)),
                        slab(3.55, 0.0027, 0.813),
                        ground.with(centred(1.2, 12.2)),
                        slab(2.2, 0.0009, 1.575),
                        copper("lower", centred(15.5, 22)),
                        slab(1.07, 0.001, 4.8),
                        copper("upper", centred(18.6, 22)));
            case PAIR_ON_A_BOARD ->
                pair(
                                box(-42.8, -12.2, -19, 19).union(box(12.2, 42.8, -19, 19)),
                                probe(-33.5, 0, 1.27, "ground", "patch"),
                                probe(33.5, 0, 1.27, "ground", "patch"))
                        .withBoard(Optional.of(centred(115, 65)));
        };
    }

    private static Layout pair(Region patches, Port first, Port second) {
        return layout(first, plane("ground"), slab(3.55, 0.0027, 3.048), copper("patch", patches))
                .withPorts(List.of(first, second));
    }

    private static List<Via> fence() {
        List<Via> vias = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            DoubleStream.of(-11, -6.6, -3.3, 0, 3.3, 6.6, 11)
                    .forEach(y -> vias.add(via(side * 9.3, y, 0.7, "ground", "top")));
            DoubleStream.of(-4.8, 0, 4.8).forEach(x -> vias.add(via(x, side * 11, 0.7, "ground", "top")));
        }
        return vias;
    }
}
