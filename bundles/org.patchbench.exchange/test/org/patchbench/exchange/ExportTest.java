package org.patchbench.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipFile;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.Source;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.board.Connector;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.report.Dossier;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.review.Evidence;

class ExportTest {
    private static final String AWKWARD = "=a<script>\"b\"*%,\\\n\"\"\"${c}\r\nM02*";
    private static final Solver SOLVER = new CavitySolver();

    /** Right-handed: the (+x, −y) and (−x, +y) corners are cut. */
    private static final PatchDesign RHCP = PatchDesign.of(
            "GPS",
            new Substrate("PTFE", 2.2, 0.0009, 3.175e-3, Metal.COPPER),
            new Rectangle(39e-3, 39e-3, -5e-3),
            new Probe(-10e-3, 0, 1.27e-3));

    private static final Result RESULT = solved();

    private static Result solved() {
        double best = SOLVER.solve(RHCP, Request.DEFAULT, Progress.NONE)
                .mostCircular()
                .frequency();
        return SOLVER.solve(RHCP, Request.fieldsAt(best), Progress.NONE);
    }

    private static Export export(ExportFormat format, PatchDesign design, Path output) {
        Measurement sweep = new Measurement(RESULT.network(), true);
        PlotInput plots = PlotInput.of(new Source(RESULT))
                .withMeasured(List.of(new MeasuredCurve(design.name(), sweep, 0, true)));
        Requirements wanted = new Requirements(2.44e9, 2.46e9, Map.of(Criterion.GAIN, 20.0), Polarization.RHCP);
        return Export.of(
                format,
                new ExportSource(
                        design,
                        () -> new Dossier(
                                        plots,
                                        Optional.empty(),
                                        design.name(),
                                        PermittivityTolerance.typical(design.substrate()),
                                        new Dossier.Origin(
                                                LocalDate.of(2026, 5, 4), "Patchbench 9", design.name(), "NORMAL"),
                                        new Evidence(
                                                Optional.empty(),
                                                List.of(),
                                                List.of(JudgedLot.of(
                                                        new Lot(
                                                                design.name(),
                                                                design,
                                                                List.of(new Lot.Sweep(design.name(), sweep))),
                                                        Optional.of(wanted))),
                                                Map.of(Evidence.Part.VARIANTS, List.of(design.name()))))
                                .heldTo(Optional.of(wanted), SOLVER, Progress.NONE)),
                Rules.DEFAULT,
                output);
    }

    /** Of the first file; for Gerber that is the top copper. */
    private static String text(ExportFormat format, String name) {
        return new String(
                export(
                                format,
                                RHCP.withName(name)
                                        .withSubstrate(new Substrate(name, 2.2, 0.0009, 3.175e-3, Metal.COPPER)),
                                Path.of("out"))
                        .files()
                        .values()
                        .iterator()
                        .next(),
                StandardCharsets.UTF_8);
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("[ ,]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void noFormatMirrorsTheCopper() {
        assertThat(text(ExportFormat.GERBER, "a"))
                .contains("X19500000Y19500000D0")
                .doesNotContain("X19500000Y-19500000D0");
        assertThat(text(ExportFormat.DXF, "a"))
                .contains("10\n19.5\n20\n19.5\n")
                .doesNotContain("10\n19.5\n20\n-19.5\n");
        assertThat(text(ExportFormat.OPENEMS, "a")).contains("(19.5, 19.5)").doesNotContain("(19.5, -19.5)");
        // In these y points down, and a pad's points are relative to the probe.
        assertThat(text(ExportFormat.BOARD_SVG, "a")).contains("L19.5 -19.5").doesNotContain("L19.5 19.5");
        for (ExportFormat format : List.of(ExportFormat.KICAD, ExportFormat.KICAD_BOARD)) {
            assertThat(text(format, "a"))
                    .contains("custom (at -10 0)", "(xy 29.5 -19.5)")
                    .doesNotContain("(xy 29.5 19.5)");
        }
    }

    @Test
    void aNameAddsNoLineCommandOrElement() {
        // This antenna has nothing to cut.
        for (ExportFormat format : EnumSet.complementOf(EnumSet.of(ExportFormat.CUT_PARTS))) {
            String plain = text(format, "a");
            String awkward = text(format, AWKWARD);
            String syntax = switch (format) {
                case GERBER -> "*%,\n";
                case REPORT, BOARD_SVG, SECTION, ASSEMBLY -> "<>\"";
                case OPENEMS -> "\"\n";
                case KICAD, KICAD_BOARD -> "\"\n\r$";
                case DXF,
                        CUT_PARTS,
                        PARTS,
                        TOUCHSTONE,
                        PATTERN_CSV,
                        MSI,
                        FFS,
                        FFD,
                        EMBEDDED_CSV,
                        EMBEDDED_FFS,
                        EMBEDDED_FFD -> "\n\r";
            };
            Function<String, String> skeleton =
                    text -> text.replaceAll("\\\\[\\\\\"]|\\$ ", "").replaceAll("[^" + syntax + "]+", "");
            assertThat(skeleton.apply(awkward)).as(format.id()).isEqualTo(skeleton.apply(plain));
        }
        assertThat(text(ExportFormat.REPORT, AWKWARD)).contains("<h1>=a&lt;script&gt;&quot;b&quot;*%");
    }

    @Test
    void theReportHasEveryPartAndNeedsNoOtherFile() {
        String report = text(ExportFormat.REPORT, "GPS");
        assertThat(report)
                .contains(
                        "permittivity 2.2",
                        "RHCP gain",
                        "<td>Fail</td>",
                        "Solver, frequency",
                        "Laminate, frequency",
                        "Axial ratio",
                        "Broadside axial ratio",
                        "2026-05-04",
                        "Patchbench 9",
                        "The board cannot be judged. Required but not measured: gain, hand.");
        assertThat(report).doesNotContainPattern("(src|href)=\"(?!data:)").doesNotContain("<script");
    }

    @Test
    void theFieldsOfCstAndHfssCarryTheRadiatedPowerAndTheRightHand() {
        List<String> ffs = text(ExportFormat.FFS, "a").lines().toList();
        List<double[]> rows = ffs.subList(ffs.size() - 181 * 91, ffs.size()).stream()
                .map(ExportTest::numbers)
                .toList();
        double radiated =
                Double.parseDouble(ffs.get(ffs.indexOf("// Radiated/Accepted/Stimulated Power , Frequency") + 1));
        double watts = rows.stream()
                        .filter(row -> row[0] < 360)
                        .mapToDouble(row -> (row[2] * row[2] + row[3] * row[3] + row[4] * row[4] + row[5] * row[5])
                                / (2 * 376.73)
                                * Math.sin(Math.toRadians(row[1])))
                        .sum()
                * Math.pow(Math.toRadians(2), 2);
        assertThat(watts).isCloseTo(radiated, withinPercentage(1));
        assertThat(radiated).isBetween(0.3, 0.5);
        double[] up = rows.getFirst();
        assertThat(new Complex(up[4], up[5]).divide(new Complex(up[2], up[3])).getImaginary())
                .as("y lags x")
                .isCloseTo(-1, within(0.35));

        // θ = 20°, φ = 50°: θ runs fastest for CST and φ for HFSS, which assumes 1 W instead of 0.5.
        double[] ffd = numbers(text(ExportFormat.FFD, "a").lines().toList().get(4 + 10 * 181 + 25));
        double[] same = rows.get(25 * 91 + 10);
        assertThat(Arrays.copyOf(same, 2)).containsExactly(50, 20);
        for (int i = 0; i < 4; i++) {
            assertThat(ffd[i]).isCloseTo(Math.sqrt(2) * same[2 + i], within(1e-4));
        }
    }

    @Test
    void csvAndMsiAgreeOnTheGain() {
        double gain = Decibels.ofPower(RESULT.fields().gain());
        List<double[]> csv = text(ExportFormat.PATTERN_CSV, "a")
                .lines()
                .skip(1)
                .map(ExportTest::numbers)
                .toList();
        assertThat(csv.getFirst()[4]).isCloseTo(gain, within(0.05));
        assertThat(csv.getFirst()[6] - csv.getFirst()[7]).as("right over left").isGreaterThan(15);
        List<String> msi = text(ExportFormat.MSI, "a").lines().toList();
        assertThat(msi)
                .contains(String.format(Locale.ROOT, "GAIN %.2f dBi", gain))
                .hasSize(5 + 2 * 361);
        double[] downwards = csv.stream()
                .filter(row -> row[1] == 60 && row[2] == 180)
                .findFirst()
                .orElseThrow();
        assertThat(numbers(msi.get(msi.indexOf("VERTICAL 360") + 61)))
                .containsExactly(new double[] {60, gain - downwards[4]}, within(0.01));
    }

    @Test
    void gerberFillsAFolderOrAZipAndLeavesNoStaleDrills(@TempDir Path folder) throws IOException {
        export(ExportFormat.GERBER, RHCP, folder.resolve("board.zip")).write(ExportTest::put);
        try (ZipFile zip = new ZipFile(folder.resolve("board.zip").toFile())) {
            assertThat(zip.stream().map(entry -> entry.getName().replaceFirst(".*\\.", "")))
                    .containsExactly("gtl", "gbl", "gts", "gbs", "gko", "drl", "txt");
        }
        Path drills = folder.resolve("board/GPS-plated.drl");
        export(ExportFormat.GERBER, RHCP, folder.resolve("board")).write(ExportTest::put);
        assertThat(drills).content().contains("T1C1.500\n", "X-10.0000Y0.0000\n");
        ExportSource undrilled = new ExportSource(RHCP.withFeed(new Line(3e-3, 0, 0, 15e-3)), () -> {
            throw new AssertionError("A board needs no solving");
        });
        Export.of(ExportFormat.GERBER, undrilled, new Rules(Connector.NONE, 0, 0), folder.resolve("board"))
                .write(ExportTest::put);
        assertThat(drills).doesNotExist();
    }

    @Test
    void aWrongEndingIsRefused() {
        assertThatThrownBy(() -> export(ExportFormat.TOUCHSTONE, RHCP, Path.of("a.s2p")))
                .hasMessageContaining("must be .s1p");
        assertThatThrownBy(() -> export(ExportFormat.DXF, RHCP, Path.of("a.patchbench")))
                .hasMessageContaining("place of a project");
    }

    @Test
    void awayFromTheOperatingFrequencyASweepTooCoarseForTheMismatchGivesNoFields() {
        PatchDesign coarse = RHCP.withSweep(Optional.of(new FrequencyGrid(1e9, 4e9, 11)));
        PlotInput plots = PlotInput.of(new Source(SOLVER.solve(coarse, Request.fieldsAt(1.6e9), Progress.NONE)));
        ExportSource subject = new ExportSource(coarse, () -> Dossier.of(plots));
        assertThatThrownBy(() -> Export.of(ExportFormat.FFD, subject, Rules.DEFAULT, Path.of("a.ffd")))
                .hasMessageContaining("too coarse");
        assertThat(Export.of(ExportFormat.MSI, subject, Rules.DEFAULT, Path.of("a.msi"))
                        .paths())
                .hasSize(1);
    }

    @Test
    void theLayersOfAnotherBoardInTheFolderArePointedOut(@TempDir Path folder) throws IOException {
        export(ExportFormat.GERBER, RHCP, folder).write(ExportTest::put);
        assertThat(export(ExportFormat.GERBER, RHCP, folder).warnings())
                .noneMatch(text -> text.contains("another board"));
        assertThat(export(ExportFormat.GERBER, RHCP.withName("Second"), folder).warnings())
                .anyMatch(text -> text.contains("GPS-top-copper.gtl"));
    }

    private static void put(Path file, byte[] content) throws IOException {
        if (content.length == 0) {
            Files.delete(file);
        } else {
            Files.write(file, content);
        }
    }
}
