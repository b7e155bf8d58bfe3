package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What releng/package has built. The classes named …Trial try it, when releng/check-archives asks for them. */
final class Archive {
    private static final Path PRODUCTS = Path.of("../product/target/products").toAbsolutePath();

    private Archive() {}

    /** Gives a new folder, whose name has spaces and letters that no one code page holds. */
    static Path unpack(String ending, Path parent) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(parent.resolve("Zoë & Łukasz (50 Ω)"));
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(PRODUCTS, "patchbench-*-" + ending)) {
            String archive = archives.iterator().next().toString();
            ProcessBuilder command = ending.endsWith(".zip")
                    ? new ProcessBuilder("unzip", "-q", archive)
                    : new ProcessBuilder("tar", "-xzf", archive);
            Run.of(command.directory(folder.toFile())).succeeded();
        }
        return folder;
    }

    /** Each jar of a third party has a row in the folder's THIRD-PARTY.md, and the texts that the row names are there. */
    static void assertLicensed(Path folder) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("THIRD-PARTY.md"));
        assertThat(folder.resolve("plugins").toFile().list())
                .filteredOn(jar -> !jar.startsWith("org.patchbench."))
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(rows.stream()
                                .filter(row ->
                                        found("`([\\w.-]+)`", row).stream().anyMatch(jar::startsWith))
                                .flatMap(row -> found("\\((licences/[\\w.-]+)\\)", row).stream()))
                        .as(jar)
                        .isNotEmpty()
                        .allSatisfy(text -> assertThat(folder.resolve(text)).isNotEmptyFile()));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
