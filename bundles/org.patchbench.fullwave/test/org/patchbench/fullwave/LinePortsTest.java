package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.fullwave.Layouts.box;
import static org.patchbench.fullwave.Layouts.centred;
import static org.patchbench.fullwave.Layouts.copper;
import static org.patchbench.fullwave.Layouts.layout;
import static org.patchbench.fullwave.Layouts.line;
import static org.patchbench.fullwave.Layouts.plane;
import static org.patchbench.fullwave.Layouts.s;
import static org.patchbench.fullwave.Layouts.slab;
import static org.patchbench.fullwave.Layouts.sweep;
import static org.patchbench.fullwave.Layouts.via;
import static org.patchbench.fullwave.Layouts.with;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Via;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Estimator;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.sweep.Sweep;

class LinePortsTest {
    /** With a port at each end of a line that is centred on the origin. */
    private static Layout through(double length, double width, Layer... layers) {
        Port first = line(-length / 2, width, "line", "ground");
        return layout(first, layers).withPorts(List.of(first, first.at(new Placement(Point.ORIGIN, Math.PI))));
    }

    /** Of a symmetric two-port, from its S parameters. */
    private static double surgeImpedance(Sweep sweep, double frequency) {
        Complex reflected = s(sweep, frequency, 0, 0);
        Complex passed = s(sweep, frequency, 1, 0).square();
        return 50
                * reflected
                        .add(1)
                        .square()
                        .subtract(passed)
                        .divide(reflected.subtract(1).square().subtract(passed))
                        .sqrt()
                        .getReal();
    }

    /** K(k) / K(k′), by the arithmetic-geometric mean. */
    private static double ellipticRatio(double modulus) {
        return mean(modulus) / mean(Math.sqrt(1 - modulus * modulus));
    }

    private static double mean(double start) {
        Point pair = new Point(1, start);
        for (int i = 0; i < 12; i++) {
            pair = new Point((pair.x() + pair.y()) / 2, Math.sqrt(pair.x() * pair.y()));
        }
        return pair.x();
    }

    /** Against the same solve, with the line's length told to the port. Near a quarter wave the port's own peak is far off. */
    @ParameterizedTest
    @ValueSource(doubles = {12, 15, 18, 21, 30})
    void aDrawnLineOfAnyLengthLeavesTheMatchAtThePatchsDip(double length) {
        Region copper = centred(28, 30).minus(box(-15, -4, -2.8, 2.8)).union(box(-4 - length, -3, -1.8, 1.8));
        Port.Line unknown = (Port.Line) line(-4 - length, 3.6, "patch", "ground");
        Layout drawn = layout(unknown, plane("ground"), slab(3.55, 0.003, 1.6), copper("patch", copper));
        Port known =
                new Port.Line("", "patch", "ground", unknown.end(), List.of(new Port.Section(3.6e-3, length * 1e-3)));
        FullWaveSolver solver = new FullWaveSolver(MeshLevel.DRAFT, Estimator.NONE);

        Result told = solver.solve(new LayoutDesign(drawn.withPorts(List.of(known))), Request.DEFAULT, Progress.NONE);
        Result found = solver.solve(new LayoutDesign(drawn), Request.DEFAULT, Progress.NONE);

        assertThat(told.match().band()).isPresent();
        assertThat(found.match().frequency()).isCloseTo(told.match().frequency(), withinPercentage(0.2));
        assertThat(found.resonance().frequency())
                .isCloseTo(
                        told.resonance().frequency(),
                        withinPercentage(150 / told.resonance().q()));
        assertThat(found.resonance().q()).isCloseTo(told.resonance().q(), withinPercentage(25));
    }

    /** Through a plain wall these lines lose 4 %, 2.5 % and 1.3 % at their ports. */
    @ParameterizedTest
    @CsvSource({"2.2, 4.8", "4.3, 3.1", "10.2, 1.45"})
    void aThickLineRadiatesNextToNothingAtItsPorts(double permittivity, double width) {
        Layout layout =
                through(20, width, plane("ground"), slab(permittivity, 0, 1.575), copper("line", centred(20, width)));
        Sweep sweep = sweep(layout, MeshLevel.NORMAL, 6e9, 6e9);
        double kept = Math.pow(s(sweep, 6e9, 0, 0).norm(), 2)
                + Math.pow(s(sweep, 6e9, 1, 0).norm(), 2);
        assertThat(kept).isBetween(0.996, 1.001);
    }

    /** Through a plain wall it swings by 7 %. */
    @Test
    void theQOfAPatchDoesNotDependOnTheLengthOfItsLine() {
        DoubleSummaryStatistics q = DoubleStream.of(2, 6, 10, 16)
                .mapToObj(length -> Antennas.design(
                        Antennas.substrate(2.2, 0.0009, 0.787),
                        Antennas.rectangle(9.7, 11.9),
                        Antennas.line(2.4, 2.9, 0.8, length),
                        10))
                .mapToDouble(design ->
                        Antennas.solve(design, MeshLevel.DRAFT).resonance().q())
                .summaryStatistics();
        assertThat(q.getMax() / q.getMin()).isLessThan(1.04);
    }

    /** The conformal mapping of Ghione and Naldi (Electron. Lett. 19(18), 1983), which holds for gaps well under the height. */
    @ParameterizedTest
    @CsvSource({"4.3, 1.2, 0.2, 0, false", "10.2, 0.5, 0.3, 1, false", "4.3, 1.2, 0.2, 0, true"})
    void aGroundedCoplanarLineHasItsPublishedImpedance(
            double permittivity, double width, double gap, double turn, boolean plane) {
        double edge = width / 2 + gap;
        Region strip = centred(20, width);
        Copper top = plane
                ? plane("line").with(centred(20 + 2 * gap, 2 * edge).minus(strip))
                : copper("line", centred(20, 14).minus(centred(20, 2 * edge)).union(strip));
        List<Via> fence = DoubleStream.of(-8, -4, 0, 4, 8)
                .boxed()
                .flatMap(x -> Stream.of(via(x, 5, 0.5, "ground", "line"), via(x, -5, 0.5, "ground", "line")))
                .toList();
        Layout layout = with(
                        through(20, width, plane("ground"), slab(permittivity, 0, 1.6), top),
                        fence,
                        List.of(),
                        List.of())
                .at(new Placement(Point.ORIGIN, turn));
        double upper = ellipticRatio(width / 2 / edge);
        double lower = ellipticRatio(Math.tanh(Math.PI * width / 4 / 1.6) / Math.tanh(Math.PI * edge / 2 / 1.6));
        double effective = (upper + permittivity * lower) / (upper + lower);
        double frequency = Physics.C0 / 0.08 / Math.sqrt(effective);
        Sweep sweep = sweep(layout, MeshLevel.NORMAL, frequency, frequency);

        assertThat(Refusals.of(layout)).isEmpty();
        assertThat(Approximations.of(layout, frequency, false)).isEmpty();
        assertThat(surgeImpedance(sweep, frequency))
                .isCloseTo(Physics.ETA0 / 2 / Math.sqrt(effective) / (upper + lower), withinPercentage(2));
        assertThat(s(sweep, frequency, 1, 0).getArgument()).isCloseTo(-Math.PI / 2, within(plane ? 0.06 : 0.03));
        assertThat(Math.pow(s(sweep, frequency, 0, 0).norm(), 2)
                        + Math.pow(s(sweep, frequency, 1, 0).norm(), 2))
                .isBetween(0.998, 1.001);
    }

    /** Cohn's exact impedance of a thin strip (IRE Trans. Microw. Theory Tech. 2(2), 1954). */
    @Test
    void aStriplineIsDrivenAgainstBothItsPlanes() {
        Layout layout = through(
                20,
                1,
                plane("ground"),
                slab(2.2, 0, 0.8),
                copper("line", centred(20, 1)),
                slab(2.2, 0, 0.8),
                plane("lid"));
        Sweep sweep = sweep(layout, MeshLevel.NORMAL, 2.5e9, 2.5e9);
        double exact = Physics.ETA0 / 4 / Math.sqrt(2.2) / ellipticRatio(Math.tanh(Math.PI / 2 / 1.6));
        assertThat(surgeImpedance(sweep, 2.5e9)).isCloseTo(exact, withinPercentage(0.5));
        assertThat(Math.pow(s(sweep, 2.5e9, 0, 0).norm(), 2)
                        + Math.pow(s(sweep, 2.5e9, 1, 0).norm(), 2))
                .isCloseTo(1, within(1e-3));
    }

    /** The phase of a long line follows the permittivity over two octaves. */
    @Test
    void aLineOnADispersiveLaminateHasTheValuesOfEachFrequency() {
        Slab constant = slab(4.4, 0.02, 0.4);
        Slab varying = new Slab(
                "",
                new Dielectric(4.4, 0.02, 0.4e-3, OptionalDouble.empty(), Dispersion.wideband(1e6)),
                Slab.Role.LAMINATE);
        Sweep wide = sweep(
                through(40, 0.76, plane("ground"), varying, copper("line", centred(40, 0.76))),
                MeshLevel.NORMAL,
                2e9,
                6e9);
        for (double frequency : new double[] {2.2e9, 5.8e9}) {
            Function<Slab, Complex> passed = slab -> s(
                    sweep(
                            through(40, 0.76, plane("ground"), slab, copper("line", centred(40, 0.76))),
                            MeshLevel.NORMAL,
                            frequency,
                            frequency),
                    frequency,
                    1,
                    0);
            assertThat(s(wide, frequency, 1, 0)
                            .subtract(passed.apply(varying.at(frequency)))
                            .norm())
                    .isLessThan(0.01);
            assertThat(s(wide, frequency, 1, 0).subtract(passed.apply(constant)).norm())
                    .isGreaterThan(0.03);
        }
    }
}
