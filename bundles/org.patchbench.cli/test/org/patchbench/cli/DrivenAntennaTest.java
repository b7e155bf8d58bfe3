package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.exchange.data.Touchstone;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.DrawnLayout;

/** An antenna with variables and a matching network, through the commands that must keep both. */
class DrivenAntennaTest {
    private static final String PROJECT = """
        <pb:Project xmlns:pb="urn:patchbench:project"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
          <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
          <antenna name="Matched" substrate="FR-4" frequency="2.45 GHz">
            <variable name="L" value="28.6 mm"/>
            <shape xsi:type="pb:Rectangle" length="L" width="1.3 * L"/>
            <feed xsi:type="pb:Probe" x="-L / 4" diameter="1.27 mm"/>
            <sweep start="2.2 GHz" stop="2.7 GHz"/>
            <drive><matching><series inductance="3 nH" q="40"/><shunt capacitance="1 pF"/></matching></drive>
          </antenna>
        </pb:Project>
        """;

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void write() throws IOException {
        project = Files.writeString(folder.resolve("matched.patchbench"), PROJECT);
    }

    @Test
    void theFitSeesTheBoardThroughItsMatchingNetwork() throws IOException {
        JsonObject fit = Run.of("fit % % --json", project, sweep()).json();
        assertThat(fit.get("permittivity").getAsDouble()).isCloseTo(4.3, within(0.001));
        assertThat(fit.get("loss_tangent").getAsDouble()).isCloseTo(0.02, within(1e-4));
    }

    @Test
    void aMeasuredBoardIsConvertedWithItsAntennaAndKeepsItsOwnValues() throws IOException {
        Run.of("fit % % --target 2.4GHz -o %", project, sweep(), project).succeeded();
        Run.of("convert % --set L=30mm -o %", project, project).succeeded();
        DrawnLayout layout = ProjectFiles.read(project).getLayouts().getFirst();
        assertThat(Designs.of(layout).formulas().value("L")).hasToString("30 mm");

        Design built = MeasuredBoards.built(layout.getMeasurements().getFirst());
        assertThat(built).isInstanceOf(DrawnDesign.class);
        assertThat(built.drive().matching()).hasSize(1);
        Edits.assign(layout, built);
        assertThat(Designs.of(layout).formulas().value("L")).hasToString("28.6 mm");
        assertThat(Designs.of(layout).dimensions()).isEqualTo(built.dimensions());
    }

    @Test
    void exportsStateTheDriveOrWarnThatTheyLeaveItOut() throws IOException {
        Path report = folder.resolve("report.html");
        Run.of("export % -o %", project, report).succeeded();
        assertThat(Files.readString(report))
                .contains("series 3 nH with a Q of 40; shunt 1 pF", "<td>L</td><td>28.6 mm</td>");
        assertThat(Run.of("export % -o %", project, folder.resolve("board.zip"))
                        .succeeded()
                        .err())
                .contains("matching parts");
        assertThat(Run.of("export % -o %", project, folder.resolve("script.py"))
                        .succeeded()
                        .err())
                .contains("leaves the drive out");
    }

    /** At the input of the matching network. */
    private Path sweep() throws IOException {
        Design design = Designs.of(ProjectFiles.read(project).getAntennas().getFirst());
        Network seen =
                new CavitySolver().solve(design, Request.DEFAULT, Progress.NONE).network();
        return Files.writeString(folder.resolve("board.s1p"), Touchstone.of(seen, "board"));
    }
}
