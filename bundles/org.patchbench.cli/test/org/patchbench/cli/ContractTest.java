package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.core.store.ResultStore;
import picocli.CommandLine;

/** Released commands, options and JSON keys are promised: add lines to contract.txt, but never change or remove one. */
class ContractTest {
    private static final String PROJECT = "test/org/patchbench/cli/contract.patchbench";

    @TempDir
    Path folder;

    @Test
    void theOptionsAndKeysAreThePinnedOnes() throws IOException {
        Set<String> found = new TreeSet<>();
        new CommandLine(new RootCommand())
                .getSubcommands()
                .forEach((name, command) -> command.getCommandSpec()
                        .optionsMap()
                        .keySet()
                        .forEach(option -> found.add(name + " " + option)));
        Path sweep = folder.resolve("board.s1p");
        Run.of("export % --antenna Lot -o %", PROJECT, sweep).succeeded();
        Files.write(
                sweep,
                Files.readAllLines(sweep).stream()
                        .map(ContractTest::behindCable)
                        .toList());
        for (String words : List.of(
                "analyze %",
                "analyze % --antenna Lot --converge",
                "compare %",
                "array % --antenna Lot",
                "sweep % --antenna Wi-Fi",
                "lumped-match % --antenna Wi-Fi --topology pi --frequency 2.3GHz",
                "optimise % --antenna Wi-Fi --trials 20",
                "sensitivity % --antenna Wi-Fi",
                "tolerance % --antenna Wi-Fi --samples 500 --centre",
                "fit % % --antenna Wi-Fi --parasitics --etching")) {
            collect(words, Run.of(words + " --json", PROJECT, sweep), found);
        }
        collect("analyze", Run.of("analyze % --antenna Front --json", RadarTest.PROJECT), found);
        Path copy = Files.copy(Path.of(PROJECT), folder.resolve("copy.patchbench"));
        ResultStore.share(ResultStore.at(folder.resolve("results"), 1L << 30));
        try {
            collect("sweep", Run.of("sweep % --antenna Wi-Fi --part 1/2 --json", copy), found);
            collect("tolerance", Run.of("tolerance % --antenna Wi-Fi --samples 500 --part 1/2 --json", copy), found);
            for (String antenna : List.of("Wi-Fi", "Lot")) {
                Run.of("analyze % --mesh draft --antenna %", copy, antenna).succeeded();
            }
            collect("history", Run.of("history % --json", copy), found);
        } finally {
            ResultStore.share(ResultStore.NONE);
        }
        collect(
                "lot",
                Run.of(
                        "lot " + Examples.WIFI + " --correct --json" + " %".repeat(5),
                        IntStream.of(3, 5, 12, 13, 14)
                                .mapToObj(n -> String.format(Locale.ROOT, "../../docs/lot/board-%02d.s1p", n))
                                .toArray()),
                found);
        Path pattern = folder.resolve("cuts.msi");
        Run.of("export % --antenna Lot -o %", PROJECT, pattern).succeeded();
        collect("pattern", Run.of("pattern % % --antenna Lot --json", PROJECT, pattern), found);
        collect("inspect", Run.of("inspect % --json", sweep), found);
        collect("import", Run.of("import % --json", ImportCommandTest.SAMPLES.resolve("kicad-board")), found);
        collect(
                "analyze",
                Run.of("analyze % --antenna Pair --mesh draft --json", "test/org/patchbench/cli/pair.patchbench"),
                found);

        collect("analyze", Run.of("analyze % --mesh draft --json", EveryPortTest.SPOILT), found);
        assertThat(found)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("test/org/patchbench/cli/contract.txt")));
    }

    /** The fit reports a cable's loss only where there is one. */
    private static String behindCable(String line) {
        String[] cells = line.split(" ");
        return Character.isDigit(line.charAt(0))
                ? cells[0] + " " + 0.95 * Double.parseDouble(cells[1]) + " " + 0.95 * Double.parseDouble(cells[2])
                : line;
    }

    private static void collect(String words, Run run, Set<String> found) {
        String command = words.split(" ")[0];
        // These print what analyze does.
        collect(
                (command.matches("compare|array") ? "analyze" : command) + " ",
                JsonParser.parseString(run.succeeded().out()),
                found);
    }

    private static void collect(String path, JsonElement json, Set<String> found) {
        if (json instanceof JsonArray array) {
            array.forEach(item -> collect(path + "[]", item, found));
        } else if (json instanceof JsonObject object
                && !path.endsWith(".parameters")
                && !path.matches("history .*values")) {
            object.asMap().forEach((key, value) -> collect(path + "." + key, value, found));
        } else {
            found.add(path);
        }
    }
}
