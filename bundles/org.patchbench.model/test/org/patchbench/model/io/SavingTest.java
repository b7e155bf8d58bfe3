package org.patchbench.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.patchbench.model.Samples.WIFI;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;
import static org.patchbench.model.Samples.wifiWith;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Project;

class SavingTest {
    @TempDir
    Path folder;

    private Path file;
    private Project project;

    @BeforeEach
    void writeOldFile() throws IOException {
        file = Files.writeString(folder.resolve("a.patchbench"), "old");
        project = read(WIFI);
    }

    @Test
    void aSaveIsUtf8AndLeavesNothingElse() throws IOException {
        ProjectFiles.write(project, file);
        assertThat(Files.readString(file)).isEqualTo(WIFI);
        assertThat(folder.toFile().list()).containsExactly("a.patchbench");
    }

    @Test
    void theOldContentIsNeverWrittenOver() throws IOException {
        assumePosix();
        try (InputStream old = Files.newInputStream(file)) {
            ProjectFiles.write(project, file);
            assertThat(old).hasContent("old");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bell\u0007", "half\uD83D", "\uFFFF"})
    void textThatXmlCannotHoldLeavesTheOldFile(String name) {
        project.getAntennas().getFirst().setName(name);
        assertThatThrownBy(() -> ProjectFiles.write(project, file)).hasMessageContaining("cannot be saved");
        assertThat(file).hasContent("old");
        assertThat(ModelChecks.of(project)).hasSize(1);
    }

    @Test
    void anyOtherTextComesBackTheSame() throws IOException {
        String text = "<a b='c'>\"&amp;\"\t]]> 📡\r\n#/é --";
        Antenna antenna = project.getAntennas().getFirst();
        antenna.setName(text);
        antenna.setNotes(" " + text + "\n");
        antenna.getSubstrate().setName(text);
        assertThat(EcoreUtil.equals(read(text(project)), project)).isTrue();
    }

    @Test
    void aReferenceThatWouldBindToAnotherSubstrateIsNotSaved() {
        project.getSubstrates().addFirst(EcoreUtil.copy(project.getSubstrates().getFirst()));
        assertThatThrownBy(() -> ProjectFiles.write(project, file)).hasMessageContaining("Two substrates");
        assertThat(file).hasContent("old");
    }

    @Test
    void aValueEqualToItsDefaultAndAMissingSubstrateAreKept() throws IOException {
        String text = wifiWith("substrate=\"FR-4\"", "substrate=\"Gone\" airGap=\"0 mm\" reference=\"50 ohm\"");
        assertThat(text(read(text))).isEqualTo(text);
    }

    @Test
    void aReadOnlyFileStaysAsItIs() {
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> ProjectFiles.write(project, file)).hasMessageContaining("read-only");
        assertThat(file).hasContent("old");
    }

    @Test
    void permissionsAndLinksSurvive() throws IOException {
        assumePosix();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        ProjectFiles.write(project, link);
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(file)).isEqualTo(WIFI);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    private static void assumePosix() {
        assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"), "needs POSIX files");
    }
}
