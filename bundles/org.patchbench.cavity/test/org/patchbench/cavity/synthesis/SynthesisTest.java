package org.patchbench.cavity.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.Patches;
import org.patchbench.cavity.synthesis.Specification.FeedType;
import org.patchbench.cavity.synthesis.Specification.Outline;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

class SynthesisTest {
    private static final Substrate ROGERS = new Substrate("RO4003C", 3.55, 0.0027, 1.524e-3, Metal.COPPER);
    private static final Specification WIFI = Specification.of(2.45e9, Patches.FR4, Outline.RECTANGLE, FeedType.INSET);

    static Stream<Specification> combinations() {
        List<Specification> all = new ArrayList<>();
        for (Substrate substrate : List.of(Patches.FR4, ROGERS)) {
            for (FeedType feed : FeedType.values()) {
                for (Outline outline : List.of(Outline.RECTANGLE, Outline.CIRCLE, Outline.SHORTED)) {
                    all.add(Specification.of(2.45e9, substrate, outline, feed));
                }
                all.add(Specification.of(2.45e9, substrate, Outline.RECTANGLE, feed)
                        .withPolarization(Polarization.RHCP));
                all.add(Specification.of(2.45e9, substrate, Outline.RECTANGLE, feed)
                        .withReference(75)
                        .withBoard(Optional.of(new Board(0.09, 0.08))));
            }
            for (Polarization hand : List.of(Polarization.RHCP, Polarization.LHCP)) {
                all.add(Specification.of(1575.42e6, substrate, Outline.NEARLY_SQUARE, FeedType.PROBE)
                        .withPolarization(hand));
            }
        }
        return all.stream();
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void everyCombinationIsMatched(Specification specification) {
        PatchDesign design = Synthesis.design(specification).design();

        assertMeets(design, specification.frequency(), specification.polarization(), new CavitySolver());
        if (design.feed() instanceof Aperture slot) {
            assertThat(slot.stub()).isLessThan(design.shape().outline().bounds().diagonal());
        }
    }

    @Test
    void aBandTooWideNamesAThicknessThatGivesIt() {
        Specification wide = WIFI.withFeed(FeedType.PROBE).withBandwidth(OptionalDouble.of(110e6));

        assertThatThrownBy(() -> Synthesis.design(wide))
                .isInstanceOf(SynthesisException.class)
                .satisfies(refusal -> {
                    Matcher advice =
                            Pattern.compile("laminate ([\\d.]+) mm thick").matcher(refusal.getMessage());
                    assertThat(advice.find()).as(refusal.getMessage()).isTrue();
                    Substrate thicker =
                            new Substrate("FR-4", 4.3, 0.02, Double.parseDouble(advice.group(1)) / 1000, Metal.COPPER);
                    assertThat(Patches.solve(Synthesis.design(wide.withSubstrate(thicker))
                                            .design())
                                    .match()
                                    .bandwidth())
                            .isGreaterThan(109e6);
                });
    }

    @Test
    void impossibleSpecificationsGetTheirCause() {
        Map.of(
                        WIFI.withFeed(FeedType.PROBE)
                                        .withSubstrate(Patches.substrate(1, 0, 16))
                                        .withReference(20),
                                "too inductive",
                        WIFI.withBoard(Optional.of(new Board(0.02, 0.02))), "too small",
                        Specification.of(2.45e9, ROGERS, Outline.CIRCLE, FeedType.PROBE)
                                        .withPolarization(Polarization.LHCP),
                                "rectangle",
                        Specification.of(Double.NaN, ROGERS, Outline.CIRCLE, FeedType.PROBE), "frequency")
                .forEach((specification, cause) -> assertThatThrownBy(() -> Synthesis.design(specification))
                        .isInstanceOf(SynthesisException.class)
                        .hasMessageContaining(cause));
    }

    @ParameterizedTest
    @EnumSource(FeedType.class)
    void refinementMatchesASolverThatDisagreesInAFewRuns(FeedType feed) {
        Denser fine = new Denser();
        PatchDesign refined = MatchRefinement.refine(
                        Synthesis.design(WIFI.withFeed(feed)).design(), 2.45e9, fine, Progress.NONE)
                .design();

        assertThat(fine.runs).isBetween(2, 4);
        assertMeets(refined, 2.45e9, Polarization.LINEAR, fine);
    }

    @Test
    void aDesignIsMovedToAFarFrequencyWithItsHand() {
        PatchDesign design = Synthesis.design(WIFI.withFeed(FeedType.PROBE).withPolarization(Polarization.LHCP))
                .design();

        assertMeets(
                MatchRefinement.refine(design, 1.8e9, new CavitySolver(), Progress.NONE)
                        .design(),
                1.8e9,
                Polarization.LHCP,
                new CavitySolver());
    }

    private static void assertMeets(PatchDesign design, double frequency, Polarization hand, Solver solver) {
        Result result = solver.solve(
                design.withSweep(Optional.of(new FrequencyGrid(0.97 * frequency, 1.03 * frequency, 3))),
                Request.DEFAULT,
                Progress.NONE);
        FieldVector field = result.broadside().get(1).field();

        assertThat(Decibels.ofAmplitude(result.network().s11(1).norm())).isLessThan(-25);
        assertThat(field.sense()).isEqualTo(hand);
        assertThat(hand == Polarization.LINEAR || field.axialRatio() < 1).isTrue();
    }

    /** Sees a laminate 3 % denser, and lossier, than the design says. */
    private static final class Denser implements Solver {
        private int runs;

        @Override
        public String name() {
            return "denser";
        }

        @Override
        public List<Problem> check(Design design) {
            return List.of();
        }

        @Override
        public Result solve(Design design, Request request, Progress progress) {
            runs++;
            return Patches.solve(
                    ((PatchDesign) design).withSubstrate(new Substrate("denser", 4.43, 0.024, 1.6e-3, Metal.COPPER)));
        }
    }
}
