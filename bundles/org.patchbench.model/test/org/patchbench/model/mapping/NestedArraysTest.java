package org.patchbench.model.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameters;
import org.patchbench.model.Samples;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.project.Project;

class NestedArraysTest {
    private static String frontEnd() throws IOException {
        return Files.readString(Path.of("examples", "array-24g-front-end.patchbench"));
    }

    private static List<ModelProblem> errors(String text) throws IOException {
        return ModelChecks.of(Samples.read(text)).stream()
                .filter(ModelProblem::isError)
                .toList();
    }

    @Test
    void aBoardSurvivesTheWayThroughANewFile() throws IOException {
        ArrayDesign design = Designs.of(Samples.read(frontEnd()).getArrays().getFirst());
        Project copy = Samples.read(Samples.text(Projects.of(design)));

        assertThat(Designs.of(copy.getArrays().getLast()).dimensions()).isEqualTo(design.dimensions());
        assertThat(Designs.of(copy.getArrays().getLast()).layout().ports())
                .isEqualTo(design.layout().ports());
    }

    @Test
    void aStudyWritesBackToTheDesignThatItVaried() throws IOException {
        Project project = Samples.read(frontEnd());
        Design design = Designs.of(project.getArrays().getFirst());
        String before = Samples.text(project);
        Edits.assign(
                project.getArrays().getFirst(),
                Parameters.find(design, "guests[0].array.lattice.spacing")
                        .orElseThrow()
                        .set(design, 6.8e-3));

        assertThat(Samples.text(project)).isEqualTo(before.replaceFirst("(?s)(name=\"Rx\".*?)6.71 mm", "$16.8 mm"));
    }

    @Test
    void aVariableOfAMemberMovesEveryCopy() throws IOException {
        String text = frontEnd()
                .replace(
                        "length=\"3.136 mm\" width=\"3.4 mm\"/>",
                        "length=\"3.136 mm\" width=\"w\"/><variable name=\"w\" value=\"3.4 mm\"/>");
        Design design = Designs.of(Samples.read(text).getArrays().getFirst());
        Design wider = Designs.of(
                Samples.read(text.replace("3.4 mm", "3.6 mm")).getArrays().getFirst());

        assertThat(Parameters.find(design, "w")
                        .orElseThrow()
                        .set(design, 3.6e-3)
                        .dimensions())
                .isEqualTo(wider.dimensions());
    }

    @Test
    void aFaultIsFoundInTheDesignThatHasIt() throws IOException {
        assertThat(errors(frontEnd().replaceFirst("(?s)(name=\"Rx\".*?)6.71 mm", "$12 mm")))
                .singleElement()
                .extracting(ModelProblem::place)
                .asString()
                .contains("Rx");
        assertThat(errors(frontEnd().replace("design=\"Rx\"", "design=\"Rz\"")))
                .anyMatch(it -> it.message().contains("named \"Rz\""));
    }

    @Test
    void anArrayCannotBeMadeOfItself() throws IOException {
        assertThat(errors(frontEnd().replace("name=\"Rx\" element=\"Patch\"", "name=\"Rx\" element=\"Front end\"")))
                .isNotEmpty()
                .allMatch(it -> it.message().contains("made of itself"));
    }
}
