package org.patchbench.core.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Radar;
import org.patchbench.core.design.Setup;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Sinc;

/** Against point sources, whose places and errors are known. */
class VirtualArrayTest {
    private static final double FREQUENCY = 24e9;
    private static final double WAVE = Physics.C0 / FREQUENCY;
    private static final Design ANY = new Bare(Setup.of("Radar"));

    private record Bare(Setup setup) implements Design {
        @Override
        public Design with(Setup value) {
            return new Bare(value);
        }

        @Override
        public List<Problem> check() {
            return List.of();
        }

        @Override
        public Layout layout() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Design etched(double depth) {
            return this;
        }
    }

    /** Polarised along an axis, at a place and a height in wavelengths, with a further factor over the direction cosines. */
    private static Embedded source(Point place, double height, double axis, Function<Point, Complex> factor) {
        FarField field = new FarField() {
            @Override
            public FieldVector at(double theta, double phi) {
                Point towards = new Point(Math.sin(theta), 0).rotated(phi);
                Complex size = ComplexUtils.polar2Complex(
                                2, 2 * Math.PI * (towards.dot(place) + height * Math.cos(theta)))
                        .multiply(factor.apply(towards));
                return new FieldVector(size.multiply(Math.cos(phi - axis)), size.multiply(-Math.sin(phi - axis)));
            }

            @Override
            public boolean radiatesBackwards() {
                return false;
            }
        };
        return new Embedded(
                new FieldSolution(FREQUENCY, field, point -> Currents.Density.ZERO, PowerBudget.of(1, 0, 1, 0)), 0.5);
    }

    private static Embedded plain(double x, double y) {
        return source(new Point(x, y), 0, 0, towards -> Complex.ONE);
    }

    private static RadarSurvey survey(int transmitters, List<Embedded> ports) {
        Radar radar = new Radar(
                IntStream.range(0, transmitters).boxed().toList(),
                IntStream.range(transmitters, ports.size()).boxed().toList(),
                Math.toRadians(60),
                OptionalDouble.empty(),
                Radar.Centres.PATTERNS);
        return new RadarSurvey(ANY, radar, FREQUENCY, ports::get);
    }

    @Test
    void twoTransmittersDoubleTheReceiversAlongWhicheverAxisTheyLie() {
        VirtualArray radar = survey(2, List.of(plain(5, 0), plain(5, 1.5), plain(0, 0), plain(0, 0.5), plain(0, 1)))
                .array(Optional.empty());
        assertThat(radar.plane()).isEqualTo(Math.PI / 2);
        for (int i = 0; i < 6; i++) {
            assertThat(radar.inWavelengths(radar.channels().get(i)).distance(new Point(i / 2.0, 0)))
                    .isLessThan(1e-9);
        }
        assertThat(radar.worstPhaseError()).isLessThan(1e-9);
        assertThat(radar.receivers().getFirst().at(20).norm()).isCloseTo(1, within(1e-9));
    }

    @Test
    void aPhaseCentreIsFoundFarFromTheOriginAtAnyHeightAndInANarrowBeam() {
        Random random = new Random(18);
        for (int trial = 0; trial < 30; trial++) {
            Point place = new Point(random.nextDouble(-80, 80), random.nextDouble(-80, 80));
            double length = random.nextDouble(1, 10);
            Complex phase = ComplexUtils.polar2Complex(1, random.nextDouble(7));
            Embedded column = source(
                    place, random.nextDouble(), 0, towards -> phase.multiply(Sinc.of(Math.PI * length * towards.x())));
            Point found = survey(1, List.of(plain(0, 0), plain(0, 1), column))
                    .array(Optional.empty())
                    .receivers()
                    .getLast()
                    .centre();
            assertThat(found.distance(place.times(WAVE)) / WAVE).isLessThan(1e-6);
        }
    }

    @Test
    void anErrorIsWhatRemainsAfterTheCalibration() {
        Embedded bent = source(
                new Point(0.5, 0),
                0,
                0,
                towards -> ComplexUtils.polar2Complex(
                        0.5 * Math.exp(0.1 * towards.x()), 1 + 0.2 * towards.x() * towards.x()));
        VirtualArray radar = survey(1, List.of(plain(3, 0), plain(0, 0), bent)).array(Optional.empty());
        VirtualArray.Channel second = radar.channels().getLast();
        assertThat(radar.offset(second)
                        .subtract(ComplexUtils.polar2Complex(0.5, 1))
                        .norm())
                .isLessThan(1e-9);
        assertThat(radar.phaseError(second, 30)).isCloseTo(0.05, within(1e-9));
        assertThat(radar.worstPhaseError()).isCloseTo(0.15, within(1e-9));
        assertThat(radar.gainError(second, 30)).isCloseTo(0.4343, within(1e-4));
        // Two receivers half a wave apart take the phase between them for π sin θ.
        assertThat(radar.angleError(30)).isCloseTo(Math.asin(0.5 + 0.05 / Math.PI) - Math.PI / 6, within(1e-9));
    }

    @Test
    void aCrossedPortAndANullAtBroadsideAreNamed() {
        Embedded crossed = source(new Point(1, 0), 0, Math.PI / 2, towards -> Complex.ONE);
        Embedded difference = source(new Point(2, 0), 0, 0, towards -> new Complex(0.01, towards.x()));
        assertThat(survey(1, List.of(plain(3, 0), plain(0, 0), crossed, difference))
                        .warnings())
                .map(Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("polarisation differs from that of port 2 for port 3"),
                        second -> assertThat(second).contains("at broadside for port 4"));
    }
}
