package org.patchbench.fullwave.green;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Physics;
import org.patchbench.fullwave.green.SpectralKernels.Kind;

/** Every kernel of a uniaxial stack with two planes, against Maxwell's equations solved by finite elements along z. */
class SpectralKernelsTest {

    private static final double FREQUENCY = 3e9;
    private static final List<SourceType> ELECTRIC = List.of(
            new SourceType.Horizontal(0),
            new SourceType.Horizontal(3),
            new SourceType.Horizontal(4),
            SourceType.Vertical.uniform(0, 1),
            SourceType.Vertical.uniform(1, 3),
            SourceType.Vertical.uniform(3, 5),
            new SourceType.Vertical(1, List.of(0.0, 1.0, 0.0)),
            new SourceType.Vertical(1, List.of(0.0, 0.2, 0.5, 1.0)),
            new SourceType.Vertical(3, List.of(1.0, 0.0)));

    /** With a plane at node 1, and another at node 5 if it is closed. */
    static LayeredMedium stack(double lossTangent, boolean closed) {
        List<Layer> layers = new ArrayList<>(List.of(
                slab(3.5, 3.5, lossTangent, 0.8e-3),
                Copper.plane("lower", Region.EMPTY, Metal.PERFECT),
                slab(10.2, 13, lossTangent, 1e-3),
                slab(2.2, 2.2, lossTangent, 2e-3),
                slab(1.1, 1.1, lossTangent, 5e-3),
                slab(4.3, 4.8, lossTangent, 1.6e-3)));
        if (closed) {
            layers.add(Copper.plane("upper", Region.EMPTY, Metal.PERFECT));
        }
        return LayeredMedium.of(new Layout(new Stack(layers), List.of(), List.of(), List.of()), 0, false);
    }

    private static Slab slab(double alongZ, double inPlane, double lossTangent, double thickness) {
        return new Slab(
                "",
                new Dielectric(alongZ, lossTangent, thickness, OptionalDouble.of(inPlane), Dispersion.NONE),
                Slab.Role.LAMINATE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.06, 2.5, 12})
    void electricCurrentsReactAsMaxwellsEquationsSay(double index) {
        for (LayeredMedium medium : List.of(stack(0.02, false), stack(0.02, true))) {
            double radial = index * Physics.wavenumber(FREQUENCY);
            Spectrum spectrum = new Spectrum(medium, radial);
            FiniteElements tm = new FiniteElements(medium, FREQUENCY, radial, true);
            FiniteElements te = new FiniteElements(medium, FREQUENCY, radial, false);
            for (SourceType test : ELECTRIC) {
                for (SourceType source : ELECTRIC) {
                    Complex across = te.reaction(test, source);
                    double scale = Math.sqrt(tm.reaction(test, test).norm()
                            * tm.reaction(source, source).norm());
                    assertClose(
                            spectrum.of(Kind.SCALAR, test, source),
                            tm.reaction(test, source).subtract(across),
                            scale);
                    if (test instanceof SourceType.Horizontal && source instanceof SourceType.Horizontal) {
                        assertClose(
                                spectrum.of(Kind.VECTOR, test, source).divide(radial * radial),
                                across,
                                across.norm() + 1e-12);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.06, 2.5, 12})
    void openingsAndFrillsReactAsMaxwellsEquationsSay(double index) {
        LayeredMedium medium = stack(0.02, true);
        double radial = index * Physics.wavenumber(FREQUENCY);
        double square = radial * radial;
        Complex volts = SourceType.VOLT.square();
        Spectrum spectrum = new Spectrum(medium, radial);
        FiniteElements tm = new FiniteElements(medium, FREQUENCY, radial, true);
        FiniteElements te = new FiniteElements(medium, FREQUENCY, radial, false);
        SourceType slot = new SourceType.Slot(1);
        SourceType frill = new SourceType.Frill(1, true, 2e-3);

        for (int plane : new int[] {1, 5}) {
            Complex admittance = tm.admittance(1, plane, false);
            Complex across = te.admittance(1, plane, false);
            SourceType other = new SourceType.Slot(plane);
            assertClose(spectrum.of(Kind.VECTOR, slot, other).divide(volts), admittance.negate(), admittance.norm());
            assertClose(
                    spectrum.of(Kind.SCALAR, slot, other).divide(volts).multiply(square),
                    admittance.subtract(across),
                    admittance.norm() + across.norm());
            assertClose(
                    spectrum.of(Kind.CROSS, frill, other).divide(volts).multiply(square),
                    tm.admittance(1, plane, true),
                    admittance.norm());
        }
        for (SourceType source : ELECTRIC) {
            Complex along = tm.coupling(1, source);
            assertClose(
                    spectrum.of(Kind.CROSS, source, slot)
                            .divide(SourceType.VOLT)
                            .multiply(radial),
                    along,
                    1 / radial);
            if (source.isHorizontal()) {
                assertClose(
                        spectrum.of(Kind.CROSS, slot, source)
                                .divide(SourceType.VOLT)
                                .multiply(-radial),
                        te.coupling(1, source),
                        1 / radial);
            }
            boolean behind = source.equals(ELECTRIC.get(0)) || source.equals(ELECTRIC.get(3));
            assertClose(
                    spectrum.of(Kind.SCALAR, frill, source)
                            .divide(SourceType.VOLT)
                            .multiply(-radial),
                    behind ? Complex.ZERO : along,
                    1 / radial);
        }
    }

    private record Spectrum(LayeredMedium medium, double radial) {
        Complex of(Kind kind, SourceType test, SourceType source) {
            return new SpectralKernels(medium, FREQUENCY, new Complex(radial), List.of(test, source)).of(kind, 0, 1);
        }
    }

    private static void assertClose(Complex found, Complex expected, double scale) {
        assertThat(found.subtract(expected).norm())
                .as("%s against %s", found, expected)
                .isLessThan(1e-3 * scale);
    }
}
