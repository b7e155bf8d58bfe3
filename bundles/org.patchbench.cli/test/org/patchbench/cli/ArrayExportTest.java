package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.cli.Examples.CORPORATE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The project holds an array and its element, and no --antenna is given. */
class ArrayExportTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.s1p", "a.msi", "a.ffd", "a.html"})
    void theResultsAreTheArraysAndNotItsElements(String name) throws IOException {
        Path unasked = folder.resolve(name);
        Path asked = folder.resolve("asked-" + name);
        Run.of("export % -o %", CORPORATE, unasked).succeeded();
        Run.of("export % --antenna % -o %", CORPORATE, "4 × 2", asked).succeeded();
        assertThat(Exports.undated(unasked)).isEqualTo(Exports.undated(asked));
    }

    @Test
    void thePatternHasTheArraysGain() {
        Path msi = folder.resolve("a.msi");
        Run.of("export % -o %", CORPORATE, msi).succeeded();
        assertThat(msi).content().contains("FREQUENCY 5800\n", "GAIN 14.");
    }

    @Test
    void aPlotOfOneAntennaShowsTheArray() {
        Path csv = folder.resolve("budget.csv");
        Run.of("export % --plot gain-budget -o %", CORPORATE, csv).succeeded();
        assertThat(csv).content().containsIgnoringCase("mismatch");
    }

    @Test
    void anArrayWithoutANetworkCanBeOnePortAndCannotBeFitted() {
        Path project = folder.resolve("apart.patchbench");
        Path sweep = folder.resolve("apart.s1p");
        Run.of("array % --antenna Element -o %", CORPORATE, project).succeeded();
        Run.of("export % --antenna % -o %", project, "Element array", folder.resolve("apart.s3p"))
                .assertRefused(".s4p, or .s1p");
        assertThat(Run.of("export % --antenna % -o %", project, "Element array", sweep)
                        .succeeded()
                        .err())
                .contains("total active reflection");
        assertThat(Run.of("inspect %", sweep).succeeded().out()).contains("1-port");
        Run.of("fit % % --antenna %", project, sweep, "Element array").assertRefused("Fit its element");
    }

    @Test
    void theReportDrawsTheElementToo() {
        Path report = folder.resolve("a.html");
        Run.of("export % -o %", CORPORATE, report).succeeded();
        assertThat(report).content(StandardCharsets.UTF_8).contains("<img alt=\"Element\"");
    }
}
