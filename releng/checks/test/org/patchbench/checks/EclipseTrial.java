package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclipseTrial {
    @TempDir
    Path work;

    @Test
    void thePlugInDoesTheMainJobInTheOldestEclipse() throws Exception {
        Path file = Files.copy(Installation.EXAMPLE, work.resolve("Gehäuse ł.patchbench"));
        try (Probed eclipse = Host.INSTALLED.start(work, 4)) {
            eclipse.ask("open " + file);
            eclipse.ask("perspective org.patchbench.perspective");
            StackedPatch.inWorkbench(eclipse, work, "eclipse");
        }
        Host.INSTALLED.assertNoFaultOfOurs(work);
    }

    @Test
    void theSitesArchiveIsWhatWasInstalledWithItsLicences() throws Exception {
        Path site = Archive.unpack("update-site.zip", work);
        Archive.assertLicensed(site);
        assertThat(site.resolve("content.jar"))
                .hasSameBinaryContentAs(Path.of("../site/target/repository/content.jar"));
    }
}
