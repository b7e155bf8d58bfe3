package org.patchbench.model.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.patchbench.model.Samples.everyElement;
import static org.patchbench.model.Samples.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;

class UntunableTest {
    @Test
    void matchRefusesLayoutsAndShapesThatTheCavityModelLacks() throws IOException {
        List<Design> uncovered = Projects.subjects(read(everyElement())).stream()
                .map(Designs::of)
                .filter(design -> !CavitySolver.covers(design))
                .toList();

        assertThat(uncovered)
                .hasAtLeastOneElementOfType(DrawnDesign.class)
                .hasAtLeastOneElementOfType(PatchDesign.class)
                .hasAtLeastOneElementOfType(ArrayDesign.class)
                .allSatisfy(design -> assertThatThrownBy(
                                () -> MatchRefinement.refine(design, 2.45e9, new CavitySolver(), Progress.NONE))
                        .isInstanceOf(SynthesisException.class)
                        .hasMessageContaining("Tune it with the optimiser"));
    }
}
