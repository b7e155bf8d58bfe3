package org.patchbench.studies.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.CorrectedCavity;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.ArrayError;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;

/** The live model of small feed networks against the full-wave solver, on infinite ground. */
class LiveArraysTest {
    private static final double FREQUENCY = 10e9;
    private static final Solver TRUTH = Solvers.fullWave(MeshLevel.DRAFT);
    private static final PatchDesign PATCH = Synthesis.design(Specification.of(
                    FREQUENCY,
                    new Substrate("RO4350B", 3.66, 0.0037, 0.508e-3, Metal.COPPER),
                    Specification.Outline.RECTANGLE,
                    Specification.FeedType.INSET))
            .design();

    private static ArrayDesign pair(FeedNetwork.Style style) {
        ArrayDesign design = ArrayFirstGuess.withFeed(
                ArrayDesign.of(PATCH, ArrayPlan.of(FREQUENCY, new ArrayLattice.Grid(2, 1, 0.022, 0.022, false))),
                style);
        return design.withBaseboard(design.baseboard().withGround(Baseboard.Ground.INFINITE))
                .withSweep(Optional.of(FrequencyGrid.around(FREQUENCY, 0.015)));
    }

    private static Result solve(Solver solver, Design design) {
        return solver.solve(design, Request.DEFAULT, Progress.NONE);
    }

    /** The field is the largest difference in any direction up to 70°, and not only that of the side lobes. */
    private static ArrayError miss(Result found, Result real) {
        ToDoubleBiFunction<Result, Integer> field = (result, i) -> Math.sqrt(result.fields()
                        .farField()
                        .at(Math.toRadians(5 * (i % 15)), Math.toRadians(30 * (i / 15)))
                        .power()
                / result.fields().beam().directivity());
        return new ArrayError(
                IntStream.range(0, found.network().size())
                        .mapToDouble(i -> Math.abs(found.network().s11(i).norm()
                                - real.network().s11(i).norm()))
                        .max()
                        .orElseThrow(),
                Math.abs(Decibels.ofPower(found.fields().gain() / real.fields().gain())),
                IntStream.range(0, 180)
                        .mapToDouble(i -> Math.abs(field.applyAsDouble(found, i) - field.applyAsDouble(real, i)))
                        .max()
                        .orElseThrow());
    }

    private static void assertWithinItsError(Result found, ArrayError miss) {
        ArrayError stated = found.error().orElseThrow().array().orElseThrow();
        assertThat(miss.reflection()).isLessThan(stated.reflection());
        assertThat(miss.gain()).isLessThan(stated.gain());
        assertThat(miss.field()).isLessThan(stated.field());
    }

    @ParameterizedTest
    @EnumSource(names = {"CORPORATE", "SERIES"})
    void itKeepsItsStatedErrorAndARunNearbyLessensThat(FeedNetwork.Style style) {
        ArrayDesign solved = pair(style);
        CorrectedCavity corrected =
                CorrectedCavity.by(solve(TRUTH, solved), Progress.NONE).orElseThrow();
        Design near = solved.resized(1.01).orElseThrow();
        assertThat(corrected.corrects(near)).isTrue();
        assertThat(corrected.corrects(solved)).isFalse();
        assertThat(corrected.corrects(solved.resized(1.2).orElseThrow())).isFalse();

        Result real = solve(TRUTH, near);
        Result plain = solve(new CavitySolver(), near);
        Result better = solve(corrected, near);
        ArrayError before = miss(plain, real);
        ArrayError after = miss(better, real);
        assertWithinItsError(plain, before);
        assertWithinItsError(better, after);
        assertThat(after.reflection()).isLessThan(before.reflection() / 2);
        assertThat(after.field()).isLessThan(0.6 * before.field());
    }

    /** At the wider pitch their lines fan out. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.025})
    void twoColumnsHaveTheirCoupling(double pitch) {
        ArrayDesign column = pair(FeedNetwork.Style.SERIES);
        ArrayDesign both = ArrayDesign.of(column, ArrayPlan.of(FREQUENCY, new ArrayLattice.Linear(2, 0.017, false)));
        Design design = both.withBaseboard(column.baseboard().withPortPitch(pitch));
        Result real = solve(TRUTH, design);
        Result live = solve(new CavitySolver(), design);
        assertThat(live.ports().names()).isEqualTo(real.ports().names());
        Function<Result, Complex> coupling =
                result -> result.ports().sweep().get().orElseThrow().s(100, 1, 0);
        assertThat(coupling.apply(live).divide(coupling.apply(real)).subtract(1).norm())
                .isLessThan(0.3);
        assertWithinItsError(live, miss(live, real));
    }
}
