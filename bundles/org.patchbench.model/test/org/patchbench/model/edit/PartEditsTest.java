package org.patchbench.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.patchbench.model.Samples;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;

class PartEditsTest {
    private static final String FILE = """
        <?xml version="1.0" encoding="UTF-8"?>
        <pb:Project xmlns:pb="urn:patchbench:project"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
          <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
          <layout name="Three ports" frequency="2.44 GHz">
            <copper name="ground" plane="true"/>
            <dielectric substrate="FR-4"/>
            <copper name="patch">
              <rectangle length="28 mm" width="28 mm"/>
            </copper>
            <probe name="a" x="-7 mm" diameter="1 mm" from="ground" to="patch"/>
            <probe name="b" y="-7 mm" diameter="1 mm" from="ground" to="patch"/>
            <probe name="c" x="7 mm" diameter="1 mm" from="ground" to="patch"/>
            <drive>
              <hybrid/>
              <termination port="3" open="true"/>
            </drive>
          </layout>
        </pb:Project>
        """;

    private final EditingDomain domain = Samples.domain();
    private Project project;
    private DrawnLayout layout;

    @BeforeEach
    void read() throws IOException {
        project = Samples.read(FILE);
        layout = project.getLayouts().getFirst();
    }

    private String text() throws IOException {
        return Samples.text(project);
    }

    /** The file after a command that leaves no error, and that one undo takes back. */
    private String after(Command command) throws IOException {
        domain.getCommandStack().execute(command);
        String changed = text();
        assertThat(ModelChecks.of(project)).noneMatch(ModelProblem::isError);
        domain.getCommandStack().undo();
        assertThat(text()).isEqualTo(FILE);
        return changed;
    }

    @Test
    void theDriveStaysAtAPortThatMoves() throws IOException {
        assertThat(after(PartEdits.move(domain, layout.getPorts().get(1), 1)))
                .containsSubsequence("\"a\"", "\"c\"", "\"b\"", "<hybrid second=\"3\"/>", "<termination port=\"2\"");
        assertThat(PartEdits.move(domain, layout.getPorts().getLast(), 1).canExecute())
                .isFalse();
        assertThat(PartEdits.move(domain, layout.getDrive(), -1).canExecute()).isFalse();
    }

    @Test
    void aDeletedPortTakesItsConnectionsAlong() throws IOException {
        assertThat(after(PartEdits.remove(domain, layout.getPorts().getFirst())))
                .contains("<termination port=\"2\"")
                .doesNotContain("<hybrid");
        assertThat(after(PartEdits.remove(domain, layout.getPorts().getLast())))
                .contains("<hybrid/>")
                .doesNotContain("<termination");
    }

    @Test
    void aRadarKeepsItsPorts() throws IOException {
        Edits.add(domain, layout, Literals.SUBJECT__RADAR).execute();
        assertThat(text()).contains("<radar transmit=\"1\" receive=\"2-3\"/>");
        PartEdits.move(domain, layout.getPorts().getFirst(), 1).execute();
        assertThat(text()).contains("<radar transmit=\"2\" receive=\"1, 3\"/>");
        PartEdits.remove(domain, layout.getPorts().getFirst()).execute();
        assertThat(text()).contains("<radar transmit=\"1\" receive=\"2\"/>");
    }

    @Test
    void aCopyHasItsOwnNameAndRenumbersNoPort() {
        PartEdits.duplicate(domain, layout.getPorts().getFirst()).execute();
        PartEdits.duplicate(domain, layout.getLayers().getFirst()).execute();
        assertThat(layout.getPorts()).map(Field::nameOf).containsExactly("a", "b", "c", "a (2)");
        assertThat(LayoutEdits.coppers(layout)).map(Field::nameOf).containsExactly("ground", "ground (2)", "patch");
    }

    @Test
    void newPartsOfADriveTakeFreePorts() throws IOException {
        layout.setDrive(null);
        Edits.add(domain, layout, Literals.SUBJECT__DRIVE).execute();
        for (EReference list : List.of(
                Literals.PORT_DRIVE__TERMINATIONS,
                Literals.PORT_DRIVE__SOURCES,
                Literals.PORT_DRIVE__SOURCES,
                Literals.PORT_DRIVE__MATCHING)) {
            Edits.add(domain, layout.getDrive(), list).execute();
            assertThat(ModelChecks.of(project)).noneMatch(ModelProblem::isError);
        }
        assertThat(text())
                .contains(
                        "<termination port=\"2\" resistance=\"50 ohm\"/>",
                        "<source port=\"1\"/>",
                        "<source port=\"3\"/>");
    }
}
