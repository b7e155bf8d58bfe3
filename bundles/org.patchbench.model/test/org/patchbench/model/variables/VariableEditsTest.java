package org.patchbench.model.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;
import static org.patchbench.model.variables.VariableSamples.PROJECT;
import static org.patchbench.model.variables.VariableSamples.after;
import static org.patchbench.model.variables.VariableSamples.antenna;
import static org.patchbench.model.variables.VariableSamples.number;
import static org.patchbench.model.variables.VariableSamples.set;
import static org.patchbench.model.variables.VariableSamples.variable;

import java.io.IOException;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.Samples;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.edit.VariableEdits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Variable;

/** Renaming, hiding, pasting and other edits keep what each formula means. */
class VariableEditsTest {
    private final EditingDomain domain = Samples.domain();

    @Test
    void renamingFollowsThroughInOneStepAndCannotCaptureAName() throws IOException {
        Project project = read(PROJECT);

        assertThat(after(project, VariableEdits.rename(domain, variable(project, "L"), "len")))
                .isEqualTo(PROJECT.replaceAll("\\bL\\b", "len"));
        assertThat(after(project, VariableEdits.rename(domain, variable(project, "h"), "t")))
                .isEqualTo(PROJECT.replaceAll("\\bh\\b", "t"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariableEdits.rename(domain, variable(project, "h"), "W"))
                .withMessageContaining("already");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariableEdits.remove(domain, variable(project, "W")))
                .withMessageContaining("shape width");
    }

    @Test
    void anAntennasVariableHidesTheProjectsFromItsOwnFieldsOnly() throws IOException {
        String file = PROJECT.replace("<shape", "<variable name=\"h\" value=\"1 mm\"/>\n    <shape");
        Project project = read(file);
        Design design = set(Designs.of(antenna(project)), "h", 1.5e-3);

        assertThat(number(design, "feed.width")).isEqualTo(3e-3);
        assertThat(number(design, "substrate.thickness")).isEqualTo(1.6e-3);
        assertThat(after(project, Edits.apply(domain, antenna(project), set(design, "substrate.thickness", 2e-3), "")))
                .isEqualTo(file.replace("\"1 mm\"", "\"1.5 mm\"").replace("1.6 mm", "2 mm"));
        assertThat(after(
                        project,
                        VariableEdits.rename(domain, project.getVariables().getFirst(), "t")))
                .contains("thickness=\"t\"", "2 * h");
    }

    @Test
    void aBuiltBoardKeepsItsMeaningWhenVariablesChange() throws IOException {
        Project project = read(PROJECT);
        Design original = Designs.of(antenna(project));
        MeasuredBoard board = ProjectFactory.eINSTANCE.createMeasuredBoard();
        board.setName("First");
        board.setData("1");
        board.setBuilt(MeasuredBoards.snapshot(antenna(project)));
        antenna(project).getMeasurements().add(board);

        VariableEdits.rename(domain, variable(project, "h"), "t").execute();
        variable(project, "t").setValue(Expression.parse("0.8 mm"));
        variable(project, "L").setValue(Expression.parse("30 mm"));

        assertThat(MeasuredBoards.built(
                        antenna(read(text(project))).getMeasurements().getFirst()))
                .isEqualTo(original);
    }

    @Test
    void aPastedAntennaKeepsItsNumbersWhereAVariableOfItsNameDiffers() throws IOException {
        Project incoming = Projects.extract(antenna(read(PROJECT)));
        Project project = read(PROJECT.replace("1.6 mm", "0.8 mm"));

        assertThat(VariableEdits.adopt(domain, project, incoming))
                .map(Variable::getName)
                .containsExactly("h_1");
        assertThat(text(incoming)).contains("thickness=\"h_1\"", "2 * h_1", "0.9 * f0");
    }

    @Test
    void anotherShapeKeepsTheFormulasOfTheFieldsThatStay() throws IOException {
        Project project = read(PROJECT);

        assertThat(after(project, Edits.changeType(domain, antenna(project), Literals.USLOT)))
                .contains("pb:USlot\" length=\"L\" width=\"W\"");
    }
}
