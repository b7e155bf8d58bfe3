package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.harness.Usage;
import org.patchbench.benchmarks.speed.Checkout;
import org.patchbench.fullwave.MeshLevel;

/** Arrays by the full-wave solver as whole processes, beside the release where that can solve them. */
public final class LargeArraysBenchmark {
    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="%d">
              <substrate name="RO4003C" permittivity="3.55" lossTangent="0.0027" thickness="0.813 mm" conductor="copper"/>
              <antenna name="Element" substrate="RO4003C">
                %s
              </antenna>
              <array name="Array" element="Element" frequency="5.8 GHz" margin="13 mm" %s>
                %s
              </array>
            </pb:Project>
            """;

    /** That of the example. */
    private static final Case CORPORATE = new Case("4 × 2 with its feed network", """
            <shape xsi:type="pb:Rectangle" length="13.42 mm" width="16.9 mm"/>
            <feed xsi:type="pb:Line" width="1.83 mm" inset="4.8 mm" gap="0.51 mm" length="6.5 mm"/>""", """
            <lattice xsi:type="pb:RectangularLattice" countX="2" countY="4" spacingX="35.3 mm" spacingY="33.6 mm"/>
            <network xsi:type="pb:CorporateNetwork"/>""");

    private record Case(String title, String element, String array) {
        static Case square(int count) {
            return new Case(
                    count + " × " + count + ", " + count * count + " ports",
                    """
                    <shape xsi:type="pb:Rectangle" length="13.1 mm" width="16.9 mm"/>
                    <feed xsi:type="pb:Probe" x="-2.5 mm" diameter="0.6 mm"/>""",
                    "<lattice xsi:type=\"pb:RectangularLattice\" countX=\"" + count + "\" countY=\"" + count
                            + "\" spacingX=\"30 mm\" spacingY=\"30 mm\"/>");
        }

        /** @param ground empty for format 1, whose arrays the release solves on infinite ground */
        Usage solve(Checkout checkout, String ground) throws IOException, InterruptedException {
            Path file = Files.createTempFile("array", ".patchbench");
            Files.writeString(
                    file,
                    PROJECT.formatted(
                            ground.isEmpty() ? 1 : 2,
                            element,
                            ground.isEmpty() ? "" : "ground=\"" + ground + "\"",
                            array));
            Usage usage = checkout.analyze(file, MeshLevel.NORMAL);
            Files.delete(file);
            return usage;
        }
    }

    private LargeArraysBenchmark() {}

    /** @param args "alone" leaves out the release, which takes six minutes */
    public static void main(String[] args) throws IOException, InterruptedException {
        Checkout current = Checkout.current();
        Optional<Checkout> release = List.of(args).contains("alone") ? Optional.empty() : Checkout.release();
        Table table = new Table(
                List.of("Array", "Ground", "Time (s)", "Peak memory (MB)", "The release's time (s)", "Its over ours"));
        table.add(row(CORPORATE, "infinite", current, release));
        table.add(row(CORPORATE, "finite", current, Optional.empty()));
        table.add(row(Case.square(4), "infinite", current, Optional.empty()));
        table.add(row(Case.square(8), "infinite", current, release));
        table.add(row(Case.square(16), "infinite", current, Optional.empty()));
        table.publish("speed.md", "arrays");
    }

    private static List<String> row(Case array, String ground, Checkout current, Optional<Checkout> release)
            throws IOException, InterruptedException {
        Usage ours = array.solve(current, ground);
        List<String> row = new ArrayList<>(List.of(
                array.title, ground, Table.cell("%.1f", ours.seconds()), Table.cell("%.0f", ours.peakBytes() / 1e6)));
        if (release.isPresent()) {
            double theirs = array.solve(release.get(), "").seconds();
            row.addAll(List.of(Table.cell("%.0f", theirs), Table.cell("%.1f", theirs / ours.seconds())));
        } else {
            row.addAll(List.of("", ""));
        }
        System.out.println(row);
        return row;
    }
}
