package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** As after a change of theme. */
@EnabledOnOs(OS.LINUX)
class RestartTest {
    /** With an empty cache, the first process outlives its window by the time that it takes to archive its classes. */
    @Test
    void theWindowComesBackWithItsOutline(@TempDir Path work) throws IOException {
        Installation installation = Installation.in(work);
        installation.addProbe();
        ProcessBuilder command = installation.command(work, List.of());
        // Java closes its pipes to a process that ends, so two others hold them open across the restart.
        command.command().addAll(0, List.of("sh", "-c", "cat | \"$0\" | cat"));
        command.environment().put("PATCHBENCH_RESULTS", "off");
        try (Probed workbench = new Probed(command)) {
            workbench.ask("results");
            assertThat(workbench.ask("focus org.patchbench.view.results")).containsExactly("Results");
            workbench.ask("restart");
            assertThat(workbench.ask("results")).anyMatch(row -> row.contains("GHz"));
            workbench.ask("focus org.eclipse.ui.views.ContentOutline");
            assertThat(workbench.ask("outline")).contains("Wi-Fi");
        }
    }
}
