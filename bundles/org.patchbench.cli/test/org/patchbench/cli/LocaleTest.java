package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** German has a decimal comma, and Turkish a dotless i. */
class LocaleTest {
    private final Locale usual = Locale.getDefault();

    @TempDir
    Path folder;

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(usual);
    }

    @Test
    void everyOutputIsTheSameInGermanAndTurkish() throws IOException {
        List<String> english = outputs(Locale.US);

        assertThat(outputs(Locale.GERMANY)).containsExactlyElementsOf(english);
        assertThat(outputs(Locale.of("tr", "TR"))).containsExactlyElementsOf(english);
    }

    private List<String> outputs(Locale locale) throws IOException {
        Locale.setDefault(locale);
        Path project = folder.resolve("I.patchbench");
        Files.deleteIfExists(project);
        List<String> outputs = new ArrayList<>();
        for (String words : List.of(
                "design --frequency 2,45GHZ --substrate RO4003C --thickness 60MIL --feed INSET --shape CIRCLE --name WIFI -o %",
                "analyze %", "analyze % --json", "sweep %", "array % --gain 12", "substrates DUROID")) {
            outputs.add(Run.of(words, project).succeeded().out());
        }
        outputs.add(Files.readString(project));
        for (String format : List.of(
                "KICAD",
                "KICAD-BOARD",
                "DXF",
                "BOARD-SVG",
                "MSI",
                "FFD",
                "OPENEMS",
                "REPORT",
                "SVG",
                "CSV",
                "TOUCHSTONE")) {
            Run.of("export % --format % -o %", project, format, folder.resolve(format))
                    .succeeded();
            outputs.add(Exports.undated(folder.resolve(format)));
        }
        Run.of("export % --format GERBER -o %", project, folder.resolve("I.ZIP"))
                .succeeded();
        outputs.add(HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("I.ZIP"))));
        outputs.add(
                Run.of("inspect %", folder.resolve("TOUCHSTONE")).succeeded().out());
        outputs.add(Run.of("fit % %", project, folder.resolve("TOUCHSTONE"))
                .succeeded()
                .out());
        return outputs;
    }

    @Test
    void anArgumentThatTheLocaleGarbledIsRefused() {
        Run.of("substrates %", "Gr\uFFFDe").assertRefused("LC_ALL");
    }
}
