package org.patchbench.checks;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built product away from the checkout: installed in a folder with spaces, started through a link. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static Path launcher;

    /** For the archive of classes, which would otherwise push the user's own out of theirs. */
    private static Path cache;

    @TempDir
    Path work;

    @BeforeAll
    static void install(@TempDir Path folder) throws IOException {
        cache = folder.resolve("cache");
        launcher = Files.createSymbolicLink(
                folder.resolve("patchbench"), Installation.in(folder).launcher());
    }

    @Test
    void designsAndAnalysesAFileInTheCallersFolder() throws Exception {
        Run design = run(
                Map.of(),
                "design",
                "--frequency=2.45GHz",
                "--permittivity=4.3",
                "--loss-tangent=0.02",
                "--thickness=1.6mm",
                "-o",
                "my patch.patchbench");
        assertThat(design.status()).as(design.err()).isZero();
        assertThat(work.resolve("my patch.patchbench")).exists();

        Run analysis = run(Map.of(), "analyze", "my patch.patchbench", "--json");
        assertThat(analysis.status()).as(analysis.err()).isZero();
        assertThat(analysis.out().strip())
                .startsWith("{")
                .contains("\"resonance_hz\"")
                .endsWith("}");
    }

    @Test
    void laterCommandsLoadTheSolversAndEmfFromAnArchive() throws Exception {
        Map<String, String> environment = Map.of("PATCHBENCH_JAVA_OPTIONS", "-Xlog:class+load");

        Run run = run(
                environment, "analyze", Installation.EXAMPLE.toAbsolutePath().toString(), "--mesh=draft");

        assertThat(run.err()).isEmpty();
        assertThat(run.succeeded().lines().filter(line -> line.matches(".*\\.(Factorisation|EObjectImpl) source.*")))
                .hasSize(2)
                .allMatch(line -> line.contains("shared objects file"));
        assertThat(cache.resolve("patchbench").toFile().list()).hasSize(1);
    }

    @Test
    void withoutADisplayAnalysesTheExampleAndSaysSo() throws Exception {
        Run run = run(Map.of());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).containsIgnoringCase("display");
        assertThat(run.out()).contains("S11");
    }

    @Test
    void aMissingFileIsBadInputEvenWithADisplay() throws Exception {
        Run run = run(Map.of("DISPLAY", ":none"), "absent.patchbench");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("absent.patchbench");
    }

    @Test
    void passesOverAJavaThatIsTooOld() throws Exception {
        Path old = work.resolve("old");
        Files.createDirectories(old.resolve("bin"));
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"17.0.15\"\n");
        Files.createSymbolicLink(old.resolve("bin/java"), Path.of("/bin/false"));
        String path = System.getProperty("java.home") + "/bin:" + System.getenv("PATH");

        Run run = run(Map.of("JAVA_HOME", old.toString(), "PATH", path, "XDG_CACHE_HOME", "/dev/null"), "--version");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).containsPattern("\\d+\\.\\d+\\.\\d+");
    }

    @Test
    void withoutJavaAWindowSaysWhatToDo() throws Exception {
        Installation installation = Installation.in(work);
        Files.writeString(installation.folder().resolve("lib/find-java.sh"), "is_recent_java() { false; }\n", APPEND);
        Path zenity = Files.writeString(work.resolve("zenity"), "#!/bin/sh\necho \"$@\" >shown\n");
        Files.setPosixFilePermissions(zenity, PosixFilePermissions.fromString("rwx------"));
        ProcessBuilder command = installation.command(work, List.of());
        command.environment().putAll(Map.of("DISPLAY", ":none", "PATH", work + ":" + System.getenv("PATH")));

        assertThat(Run.of(command).status()).isOne();
        assertThat(work.resolve("shown")).content().contains("Java 21", "apt install");
    }

    @Test
    void theWorkbenchRefusesAJavaForAnotherProcessor() throws Exception {
        Path other = Files.createDirectories(work.resolve("other/bin")).getParent();
        Files.writeString(other.resolve("release"), "JAVA_VERSION=\"21.0.1\"\nOS_ARCH=\"riscv64\"\n");
        Files.createSymbolicLink(other.resolve("bin/java"), Path.of("/bin/true"));
        Files.createSymbolicLink(work.resolve("zenity"), Path.of("/bin/true"));

        Run run = run(
                Map.of("JAVA_HOME", other.toString(), "DISPLAY", ":none", "PATH", work + ":" + System.getenv("PATH")));

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("riscv64");
    }

    @Test
    void carriesTheLicenceOfEveryThirdPartyComponent() throws IOException {
        Archive.assertLicensed(Installation.BUILT);
    }

    private Run run(Map<String, String> environment, String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString()).directory(work.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().putAll(environment);
        return Run.of(builder);
    }
}
