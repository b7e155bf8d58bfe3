package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.core.design.Board;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.project.Project;

class ExamplesTest {
    static Stream<Example> examples() {
        return Example.all().stream();
    }

    @Test
    void theCatalogueListsEveryFile() {
        assertThat(new File("../org.patchbench.model/examples").list())
                .containsExactlyInAnyOrderElementsOf(
                        examples().map(Example::fileName).toList());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachAntennaIsMatchedByTheFullWaveSolver(Example example) {
        Project project = ProjectInput.of(example).project();
        assertThat(ModelChecks.of(project)).isEmpty();
        Solver solver = new FullWaveSolver(MeshLevel.DRAFT);
        List<Design> designs = project.getAntennas().stream()
                .map(Designs::of)
                .filter(design ->
                        design.board().filter(Board::truncatedSubstrate).isEmpty())
                .toList();
        assertThat(designs).isNotEmpty().allSatisfy(design -> assertMatched(solver, design));
    }

    private static void assertMatched(Solver solver, Design design) {
        Result result = solver.solve(design, Request.DEFAULT, Progress.NONE);
        int centre = result.network().size() / 2;
        assertThat(Decibels.ofAmplitude(result.network().s11(centre).norm()))
                .as(design.name())
                .isLessThan(-10);
        FieldVector field = result.broadside().get(centre).field();
        if (design.name().startsWith("GPS")) {
            assertThat(field.sense()).isEqualTo(Polarization.RHCP);
            assertThat(field.axialRatio()).isLessThan(3);
        }
    }
}
