package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The main job: a stacked patch is designed for a band, solved and exported. */
final class StackedPatch {
    private static final String BAND = "3400:3800MHz";
    private static final String PROJECT = "Gehäuse ł.patchbench";

    private StackedPatch() {}

    /** @param launcher gives the process for a command's arguments */
    static void byCommands(Function<List<String>, ProcessBuilder> launcher, Path folder)
            throws IOException, InterruptedException {
        for (List<String> command : List.of(
                List.of("design", "--band", BAND, "--family", "stacked", "-o", PROJECT),
                List.of("export", PROJECT, "--format", "touchstone", "-o", "n78.s1p"),
                List.of("export", PROJECT, "--format", "assembly", "-o", "n78.zip"),
                List.of("export", PROJECT, "--format", "png", "-o", "n78.png"))) {
            Run.of(launcher.apply(command).directory(folder.toFile())).succeeded();
        }
        assertThat(folder.resolve("n78.png")).isNotEmptyFile();
        assertExported(folder);
    }

    /** Adds it to the open project, which is in the folder. */
    static void inWorkbench(Probed workbench, Path folder, String system) throws IOException {
        workbench.perform(
                "see Detuning.*",
                "menu Design/New Antenna...",
                "tab From bands and a size",
                "set need.bands " + BAND,
                "set need.family Stacked patches",
                "click Search",
                "click Finish",
                "menu Design/Solve with Full Wave",
                "see .* 3\\.\\d+ GHz.*");
        export(workbench, "Touchstone", "n78.s1p");
        workbench.perform("click Finish");
        export(workbench, "Whole assembly", "n78.zip");
        Screen.save(system + "-export");
        workbench.perform("click Finish", "menu File/Save");
        Screen.save(system + "-workbench");
        assertThat(workbench.ask("survey")).noneMatch(fact -> fact.startsWith("unresolved"));
        assertExported(folder);
    }

    private static void export(Probed workbench, String format, String file) throws IOException {
        workbench.perform("menu File/Export Antenna...", "set format " + format, "set output " + file);
    }

    private static void assertExported(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("n78.s1p"));
        assertThat(lines).anyMatch(line -> line.matches("(?i)# Hz S RI R 50.*"));
        assertThat(lines.stream()
                        .filter(line -> line.matches("\\s*\\d.*"))
                        .map(line -> line.strip().split("\\s+"))
                        .filter(row -> Math.abs(Double.parseDouble(row[0]) - 3.6e9) <= 0.2e9)
                        .map(row ->
                                20 * Math.log10(Math.hypot(Double.parseDouble(row[1]), Double.parseDouble(row[2])))))
                .hasSizeGreaterThan(10)
                .allMatch(decibels -> decibels < -10);
        try (ZipFile assembly = new ZipFile(folder.resolve("n78.zip").toFile())) {
            assertThat(assembly.stream().map(ZipEntry::getName))
                    .filteredOn(name -> name.matches(".*PCB\\d.*\\.zip"))
                    .hasSize(2);
        }
    }
}
