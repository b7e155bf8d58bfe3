package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.fullwave.Layouts.at;
import static org.patchbench.fullwave.Layouts.box;
import static org.patchbench.fullwave.Layouts.centred;
import static org.patchbench.fullwave.Layouts.copper;
import static org.patchbench.fullwave.Layouts.impedance;
import static org.patchbench.fullwave.Layouts.layout;
import static org.patchbench.fullwave.Layouts.line;
import static org.patchbench.fullwave.Layouts.plane;
import static org.patchbench.fullwave.Layouts.probe;
import static org.patchbench.fullwave.Layouts.s;
import static org.patchbench.fullwave.Layouts.slab;
import static org.patchbench.fullwave.Layouts.sweep;
import static org.patchbench.fullwave.Layouts.via;
import static org.patchbench.fullwave.Layouts.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;
import org.patchbench.core.math.Physics;
import org.patchbench.fullwave.sweep.Resonances;
import org.patchbench.fullwave.sweep.Sweep;

/** Probes, vias and walls between any layers. */
class VerticalCurrentsTest {

    /** A tube of radius 0.007022 λ on a frill, in millisiemens, by an independent solution with the exact cylindrical kernel. */
    @ParameterizedTest
    @CsvSource({"250, 16.76, -7.85", "375, 3.04, -0.86", "500, 1.97, 2.86"})
    void aThickMonopoleHasTheAdmittanceOfATube(double height, double conductance, double susceptance) {
        Layout monopole = layout(
                probe(0, 0, 14.044, "ground", "tip"), plane("ground"), slab(1, 0, height), copper("tip", Region.EMPTY));
        Complex expected = new Complex(conductance, susceptance);

        Complex found =
                impedance(monopole, MeshLevel.FINE, Physics.C0).reciprocal().multiply(1e3);

        assertThat(found.subtract(expected).norm()).as("%s", found).isLessThan(0.02 * expected.norm());
        assertThat(Layouts.balance(monopole, Physics.C0)).isCloseTo(1, within(0.002));
    }

    @Test
    void aProbeBetweenTwoPlanesDrivesARadialLine() {
        Layout plates = layout(probe(0, 0, 0.5, "lower", "upper"), plane("lower"), slab(2.2, 0, 1), plane("upper"));
        double k = Physics.wavenumber(1e9);
        double scale = k * Physics.ETA0 * 1e-3 / 4;

        // Hankel's function for a small argument.
        Complex radial =
                new Complex(1, -2 / Math.PI * (Math.log(k * Math.sqrt(2.2) * 0.25e-3 / 2) + 0.5772)).multiply(scale);

        Complex ideal = impedance(plates.withIdealProbes(), MeshLevel.NORMAL, 1e9);
        Complex added = impedance(plates, MeshLevel.NORMAL, 1e9).reciprocal().subtract(ideal.reciprocal());

        assertThat(ideal.subtract(radial).norm()).isLessThan(0.005 * radial.norm());
        // The opening only stores energy.
        assertThat(Math.abs(added.getReal()))
                .isLessThan(0.005 * radial.reciprocal().getReal());
    }

    @Test
    void aViaPassesAnInfinitePlaneAsItDoesAMeshedOne() {
        Layout transition = with(
                        layout(
                                line(-8, 3, "top", "ground"),
                                copper("bottom", box(-1.5, 8, -1.5, 1.5)),
                                slab(2.2, 0, 1),
                                plane("ground").with(Region.circle(Point.ORIGIN, 1e-3)),
                                slab(2.2, 0, 1),
                                copper("top", box(-8, 1.5, -1.5, 1.5))),
                        List.of(via(0, 0, 0.6, "bottom", "top")),
                        List.of(),
                        List.of())
                .withPorts(List.of(
                        line(-8, 3, "top", "ground"),
                        line(-8, 3, "bottom", "ground").at(new Placement(Point.ORIGIN, Math.PI))));

        Sweep infinite = sweep(transition, MeshLevel.DRAFT, 3e9, 3e9);
        Sweep meshed = sweep(transition.withBoard(Optional.of(centred(24, 16))), MeshLevel.DRAFT, 3e9, 3e9);

        assertThat(s(infinite, 3e9, 1, 0).norm()).isBetween(0.98, 1.0);
        for (int port = 0; port < 2; port++) {
            assertThat(s(infinite, 3e9, port, 0)
                            .subtract(s(meshed, 3e9, port, 0))
                            .norm())
                    .isLessThan(0.02);
        }
    }

    @Test
    void aWallStandsOnAPatchAsOnTheGroundOfABoard() {
        Port probe = probe(5, 0, 1, "ground", "patch");
        Copper patch = copper("patch", centred(20, 20));
        List<Wall> wall = List.of(new Wall(new Segment(at(10, -10), at(10, 10)), "patch", "ground"));
        Layout onBoard = with(layout(probe, plane("ground"), slab(1, 0, 2), patch), List.of(), wall, List.of())
                .withBoard(Optional.of(centred(30, 30)));
        Layout onPatch = with(
                layout(probe, copper("ground", centred(30, 30)), slab(1, 0, 2), patch), List.of(), wall, List.of());

        assertThat(impedance(onPatch, MeshLevel.DRAFT, 1e9).getImaginary())
                .isCloseTo(impedance(onBoard, MeshLevel.DRAFT, 1e9).getImaginary(), withinPercentage(2));
    }

    /** The width and length of the equal waveguide are those of Cassivi et al., IEEE Microw. Wirel. Compon. Lett. 12(9), 2002. */
    @Test
    void aFenceOfManyViasClosesACavityAtAModestCost() {
        List<Via> fence = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            for (int side = 0; side < 4; side++) {
                fence.add(via(-24 + 1.2 * i, -24, 0.5, "ground", "top")
                        .at(new Placement(Point.ORIGIN, side * Math.PI / 2)));
            }
        }
        Layout cavity = with(
                layout(
                        probe(-18, 0, 0.5, "ground", "top"),
                        plane("ground"),
                        slab(2.2, 0.002, 0.8),
                        copper("top", centred(51, 51))),
                fence,
                List.of(),
                List.of());
        double expected = Physics.C0 / Math.sqrt(2 * 2.2) / (48e-3 - 0.5e-3 * 0.5 / 0.95 / 1.2);
        Sweep sweep = sweep(cavity, MeshLevel.NORMAL, 0.98 * expected, 1.02 * expected);
        assertThat(new Resonances(sweep, 1e4).nearest(expected).orElseThrow().frequency())
                .isCloseTo(expected, withinPercentage(0.2));
        assertThat(sweep.plan().size().unknowns()).isLessThan(15 * fence.size());
    }
}
