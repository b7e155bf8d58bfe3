package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.benchmarks.harness.ProcessorTime;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.synthesis.Candidate;
import org.patchbench.synthesis.FamilySearch;
import org.patchbench.synthesis.Shortlist;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.Measure;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.NamedBand;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Polarizing;

/**
 * Designs one antenna of each family, draws it for the manual, and tells how far tuning moved each measure from its first
 * guess. The families' proportions are read from those ratios.
 */
public final class FamiliesBenchmark {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 460;

    private FamiliesBenchmark() {}

    public static void main(String[] args) throws IOException {
        Table table = new Table(List.of("Family", "Bands", "Verdict", "Tuned over guessed", "CPU (s)"));
        for (Family family : Family.all()) {
            draw(family);
            table.add(measure(family));
        }
        table.publish("families.md", "families");
    }

    /** Its first guess. */
    private static void draw(Family family) throws IOException {
        Blueprint blueprint =
                Shortlist.of(need(family.id()), List.of(family)).getFirst().blueprint();
        Design design = blueprint.design(blueprint.guess()).withName(family.title());
        Path folder = Repository.folder("docs/images/families");
        Files.writeString(
                folder.resolve(family.id() + ".svg"),
                new PlotExport(DesignDrawing.of(design, Unit.MILLIMETRE), WIDTH, HEIGHT).toSvg());
    }

    private static List<String> measure(Family family) {
        Need need = need(family.id());
        double start = ProcessorTime.seconds();
        Candidate found = FamilySearch.search(
                        need, List.of(family), FamilySearch.Extent.VERDICT, sofar -> {}, Progress.NONE)
                .candidates()
                .getFirst();
        double seconds = ProcessorTime.seconds() - start;
        return List.of(
                "`" + family.id() + "`",
                found.design().name(),
                found.verdict(),
                found.confirmed().blueprint().measures().stream()
                        .filter(Measure::isTuned)
                        .map(it -> it.name() + " "
                                + Table.cell(
                                        "%.2f",
                                        found.confirmed().values().getOrDefault(it.name(), Double.NaN) / it.guess()))
                        .collect(Collectors.joining(", ")),
                Table.cell("%.0f", seconds));
    }

    /** One that suits the family. */
    private static Need need(String family) {
        return switch (family) {
            case "suspended" -> of("880:920MHz");
            case "capacitive", "stacked" -> of("3400:3800MHz");
            case "l-probe", "e-patch" -> of("1710:2025MHz");
            case "u-slot" -> of("24:27.5GHz");
            case "proximity", "aperture" -> of("ism-5g8");
            case "aperture-stacked" -> of("wifi-6g");
            case "dual-band" -> of("gps-l1", "gps-l2");
            case "slotted" -> of("srd-868", "gps-l2");
            case "dual-probe" -> of("ism-915").with(Polarizing.DUAL);
            case "dual-slot" -> of("wifi-2g4").with(Polarizing.DUAL);
            case "cut-corners" -> of("gps-l1").with(Polarizing.RHCP);
            case "hybrid", "printed-hybrid" -> of("ism-915").with(Polarizing.RHCP);
            case "ceramic" -> of("gps-l1");
            case "shorted", "pifa" -> of("srd-868");
            default -> of("5780:5820MHz");
        };
    }

    private static Need of(String... bands) {
        return Need.of(Stream.of(bands).map(NamedBand::parse).toList());
    }
}
