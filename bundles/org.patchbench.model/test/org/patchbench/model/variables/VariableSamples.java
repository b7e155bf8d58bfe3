package org.patchbench.model.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.model.Samples.text;

import java.io.IOException;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignField;
import org.patchbench.core.design.Parameters;
import org.patchbench.model.Samples;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Variable;

/** A project whose fields hold formulas, and ways to read and to change it. */
final class VariableSamples {
    static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
              <variable name="h" value="1.6 mm"/>
              <variable name="f0" value="2.45 GHz"/>
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="h"/>
              <antenna name="A" substrate="FR-4" frequency="f0">
                <variable name="L" value="28.6 mm"/>
                <variable name="W" value="1.3 * L"/>
                <shape xsi:type="pb:Rectangle" length="L" width="W"/>
                <feed xsi:type="pb:Line" width="2 * h" inset="L / 2 - 7 mm" gap="0.5 mm + 0.5 mm" length="c0 / f0 / 8"/>
                <sweep start="0.9 * f0" stop="1.1 * f0" points="401"/>
                <parameterSweep>
                  <vary parameter="L" from="28 mm" to="30 mm"/>
                </parameterSweep>
              </antenna>
            </pb:Project>
            """;

    private VariableSamples() {}

    static Antenna antenna(Project project) {
        return project.getAntennas().getFirst();
    }

    static Design set(Design design, String id, double value) {
        return Parameters.find(design, id).orElseThrow().set(design, value);
    }

    static double number(Design design, String id) {
        return DesignField.all(design).get(id).value();
    }

    static Variable variable(Project project, String name) {
        return Variables.find(antenna(project), name).orElseThrow();
    }

    /** The file after a command, which one undo must take back. */
    static String after(Project project, Command command) throws IOException {
        EditingDomain domain = Samples.domain();
        String before = text(project);
        domain.getCommandStack().execute(command);
        String after = text(project);
        domain.getCommandStack().undo();
        assertThat(text(project)).isEqualTo(before);
        return after;
    }

    static void assertSameNumbers(Design actual, Design expected, double share, String what) {
        Map<String, DesignField> slots = DesignField.all(actual);
        assertThat(slots.keySet()).as(what).isEqualTo(DesignField.all(expected).keySet());
        DesignField.all(expected).forEach((id, slot) -> {
            if (slots.get(id).value() != slot.value()) {
                assertThat(slots.get(id).value())
                        .as("%s: %s", what, id)
                        .isCloseTo(slot.value(), within(share * Math.abs(slot.value())));
            }
        });
    }
}
