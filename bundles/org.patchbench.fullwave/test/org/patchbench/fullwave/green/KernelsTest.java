package org.patchbench.fullwave.green;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Bessel;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.green.SpectralKernels.Kind;

/** The tables over distance, against image theory and against plain integration along the real axis. */
class KernelsTest {

    private static final double FREQUENCY = 3e9;
    private static final List<SourceType> SHEET = List.of(new SourceType.Horizontal(1));
    private static final double K = Physics.wavenumber(FREQUENCY);

    @Test
    void aSheetOverGroundInAirSeesItsImage() {
        double height = 1e-3;
        Kernels kernels = new Kernels(grounded(1, height), SHEET, Expansion.at(FREQUENCY), 1e-6, 0.3, Progress.NONE);

        for (double distance = 2e-6; distance < 0.3; distance *= 1.7) {
            Complex green = wave(distance).subtract(wave(Math.hypot(distance, 2 * height)));
            assertClose(kernels.vector(0, 0), distance, green.multiply(new Complex(0, K * Physics.ETA0)));
            assertClose(kernels.scalar(0, 0), distance, green.multiply(new Complex(0, -Physics.ETA0 / K)));
        }
    }

    @Test
    void aChargeOnAGroundedSlabHasItsSeriesOfImages() {
        double height = 1.6e-3;
        double permittivity = 4.3;
        double frequency = 1e6;
        Kernels kernels =
                new Kernels(grounded(permittivity, height), SHEET, Expansion.at(frequency), 1e-6, 0.02, Progress.NONE);
        double reflection = (1 - permittivity) / (1 + permittivity);

        for (double distance = 2e-6; distance < 0.02; distance *= 1.7) {
            double sum = 1 / distance;
            for (int n = 1; n < 80; n++) {
                sum -= (1 - reflection) * Math.pow(reflection, n - 1) / Math.hypot(distance, 2 * n * height);
            }
            double potential = sum / (2 * Math.PI * Physics.EPS0 * (1 + permittivity));
            assertClose(kernels.scalar(0, 0), distance, new Complex(0, -potential / (2 * Math.PI * frequency)));
        }
    }

    /** Dielectric, vertical, slot and cross-layer kernels; the loss keeps the poles off the axis. */
    @Test
    void everyKindOfKernelMatchesIntegrationAlongTheRealAxis() {
        LayeredMedium medium = SpectralKernelsTest.stack(0.1, false);
        List<SourceType> types = List.of(
                new SourceType.Horizontal(3),
                new SourceType.Horizontal(4),
                new SourceType.Slot(1),
                SourceType.Vertical.uniform(1, 3),
                new SourceType.Vertical(1, List.of(0.0, 1.0, 0.0)),
                new SourceType.Spread(1, 3),
                new SourceType.Magnetic(new SourceType.Spread(2, 4)),
                new SourceType.Horizontal(0));
        Kernels kernels = new Kernels(medium, types, Expansion.at(FREQUENCY), 1e-5, 0.05, Progress.NONE);
        for (double distance : new double[] {0.4e-3, 3e-3, 20e-3}) {
            List<Node> axis = realAxis(medium, types, distance);
            for (int[] pair : new int[][] {{0, 0}, {0, 1}, {2, 2}, {5, 0}, {6, 2}}) {
                assertClose(
                        kernels.vector(pair[0], pair[1]),
                        distance,
                        sum(axis, at -> at.of(Kind.VECTOR, pair[0], pair[1])));
            }
            for (int[] pair : new int[][] {{0, 0}, {0, 1}, {2, 2}, {3, 3}, {3, 1}, {4, 4}, {4, 0}, {5, 3}, {6, 6}}) {
                assertClose(
                        kernels.scalar(pair[0], pair[1]),
                        distance,
                        sum(axis, at -> at.of(Kind.SCALAR, pair[0], pair[1])));
            }
            // These are known but for a constant.
            List<Node> farther = realAxis(medium, types, 2 * distance);
            for (int[] pair : new int[][] {{7, 2}, {2, 1}, {3, 2}, {4, 6}, {6, 5}}) {
                Kernel kernel = kernels.cross(pair[0], pair[1]);
                Function<SpectralKernels, Complex> cross = at -> at.of(Kind.CROSS, pair[0], pair[1]);
                assertClose(
                        value(kernel, distance).subtract(value(kernel, 2 * distance)),
                        sum(axis, cross).subtract(sum(farther, cross)));
            }
        }
    }

    private record Node(SpectralKernels spectrum, double weight) {}

    /** Midpoints, crowded towards the branch point. A smooth window ends the tail after many of its oscillations. */
    private static List<Node> realAxis(LayeredMedium medium, List<SourceType> types, double distance) {
        List<Node> nodes = new ArrayList<>();
        double window = 60 / distance + 4 * K;
        int inside = 300;
        int outside = 8000;
        for (int i = -inside; i < outside; i++) {
            double step = i < 0 ? Math.PI / 2 / inside : Math.log(4 * window / K) / outside;
            double t = (i + 0.5) * step;
            double radial = K * (i < 0 ? Math.cos(t) : Math.cosh(t));
            double width = K * step * (i < 0 ? -Math.sin(t) : Math.sinh(t));
            double weight =
                    Bessel.upTo(0, radial * distance)[0] * radial * width * Math.exp(-Math.pow(radial / window, 8));
            nodes.add(new Node(
                    new SpectralKernels(medium, FREQUENCY, new Complex(radial), types), weight / (2 * Math.PI)));
        }
        return nodes;
    }

    private static Complex sum(List<Node> axis, Function<SpectralKernels, Complex> kernel) {
        return axis.stream()
                .map(node -> kernel.apply(node.spectrum).multiply(node.weight))
                .reduce(Complex.ZERO, Complex::add);
    }

    private static LayeredMedium grounded(double permittivity, double height) {
        Stack stack = new Stack(List.of(
                Copper.plane("ground", Region.EMPTY, Metal.PERFECT),
                new Slab("", new Dielectric(permittivity, 0, height), Slab.Role.LAMINATE)));
        return LayeredMedium.of(new Layout(stack, List.of(), List.of(), List.of()), 0, false);
    }

    private static Complex wave(double distance) {
        return new Complex(0, -K * distance).exp().divide(4 * Math.PI * distance);
    }

    private static Complex value(Kernel kernel, double distance) {
        double[] channels = new double[2];
        kernel.value().between(distance * distance, distance * distance, channels, new double[2]);
        return new Complex(channels[0], channels[1]);
    }

    private static void assertClose(Kernel kernel, double distance, Complex expected) {
        assertClose(value(kernel, distance), expected);
    }

    private static void assertClose(Complex found, Complex expected) {
        assertThat(found.subtract(expected).norm() / expected.norm())
                .as("%s against %s", found, expected)
                .isLessThan(1e-3);
    }
}
