package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.shapes.uslot.USlot;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.array.ArrayCoverage;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.solvers.Solvers;

class ExamplesTest {
    static Stream<Example> examples() {
        return Example.all().stream();
    }

    @Test
    void theCatalogueListsEveryFile() {
        assertThat(Examples.FOLDER.toFile().list())
                .containsExactlyInAnyOrderElementsOf(
                        examples().map(Example::fileName).toList());
    }

    /** The cavity model cannot do the U-slot or a layout, and the full-wave solver takes long for an array. */
    @ParameterizedTest
    @MethodSource("examples")
    void eachAntennaMeetsItsRequirementsByBothSolvers(Example example) {
        Project project = ProjectInput.of(example).project();
        assertThat(ModelChecks.of(project)).isEmpty();
        assertThat(
                        project.getArrays().isEmpty()
                                ? Projects.subjects(project)
                                : project.getArrays().stream()
                                        .filter(array -> !isPartOfAnother(array, project))
                                        .map(Subject.class::cast)
                                        .toList())
                .isNotEmpty()
                .allSatisfy(antenna -> {
                    Design design = Designs.of(antenna);
                    Requirements requirements =
                            RequirementPlan.of(antenna).value().orElseThrow();
                    if (ArrayDesign.patchOf(design)
                                    .filter(patch -> !(patch.shape() instanceof USlot))
                                    .isPresent()
                            && !(design instanceof ArrayDesign array
                                    && !ArrayCoverage.lacking(array).isEmpty())) {
                        assertMeets(requirements, design, new CavitySolver());
                    }
                    if (ArrayDesign.planOf(design).isEmpty()) {
                        assertMeets(requirements, design, Solvers.fullWave(MeshLevel.DRAFT));
                    }
                });
    }

    /** Such as a column of a front end, which is judged as a whole. */
    private static boolean isPartOfAnother(Array array, Project project) {
        return !EcoreUtil.UsageCrossReferencer.find(array, project).isEmpty();
    }

    private static void assertMeets(Requirements requirements, Design design, Solver solver) {
        Result result = solver.solve(design, Request.DEFAULT, Progress.NONE);
        assertThat(Assessment.of(requirements, result, solver, Progress.NONE).findings())
                .as(design.name() + " by " + solver.name())
                .hasSizeGreaterThan(1)
                .allMatch(Finding::passes);
    }
}
