package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.store.ResultStore;

/** Whatever is stored, and by whom, a command prints what it would have printed without any store. */
class StoredResultsTest {
    private static final String PROJECT = """
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
              <substrate name="PTFE" permittivity="2.2" lossTangent="0.0009" thickness="3.175 mm"/>
              <antenna name="Patch" substrate="PTFE">
                <variable name="L" value="39 mm"/>
                <shape xsi:type="pb:Rectangle" length="L" width="44 mm"/>
                <feed xsi:type="pb:Probe" x="-8 mm" diameter="1.27 mm"/>
                <sweep start="2.2 GHz" stop="2.7 GHz" points="101"/>
                <requirements start="2430 MHz" stop="2470 MHz" returnLoss="10 dB"/>
                <tolerance lossTangent="0" thickness="0" feedPosition="0"/>
              </antenna>
            </pb:Project>
            """;

    @TempDir
    Path folder;

    private Path project;
    private Path results;

    @BeforeEach
    void writeTheProject() throws IOException {
        project = Files.writeString(folder.resolve("patch.patchbench"), PROJECT);
        results = folder.resolve("results");
    }

    @AfterEach
    void switchTheStoreOff() {
        ResultStore.share(ResultStore.NONE);
    }

    private Run stored(String words, Object... more) {
        ResultStore.share(ResultStore.at(results, 1L << 30));
        return run(words, more);
    }

    private Run afresh(String words) {
        ResultStore.share(ResultStore.NONE);
        return run(words).succeeded();
    }

    private Run run(String words, Object... more) {
        return Run.of(words, Stream.concat(Stream.of(project), Stream.of(more)).toArray());
    }

    @Test
    void fourProcessesGiveTheFiguresOfOneAlsoIfOneIsKilled() throws IOException, InterruptedException {
        String sweep = "sweep % --mesh draft --vary L=37:41:7 --json";
        killAPart(sweep);

        List<Process> parts = new ArrayList<>();
        for (int number = 1; number <= 4; number++) {
            parts.add(part(sweep, number));
        }
        int points = 0;
        for (int i = 0; i < 4; i++) {
            assertThat(parts.get(i).waitFor()).isZero();
            points += JsonParser.parseString(Files.readString(folder.resolve("part" + (i + 1))))
                    .getAsJsonObject()
                    .get("stored")
                    .getAsInt();
        }
        assertThat(points).isEqualTo(7);

        // A store that only recalls ends any command that would solve.
        ResultStore.share(ResultStore.at(results, 1L << 30).recalling());
        assertThat(run(sweep)).isEqualTo(afresh(sweep));
    }

    /** Once it has begun to store. Should it finish before the signal comes, another starts on an empty store. */
    private void killAPart(String words) throws IOException, InterruptedException {
        int status = 0;
        for (int tries = 0; tries < 5 && status == 0; tries++) {
            results = folder.resolve("results" + tries);
            Process part = part(words, 1);
            while (part.isAlive() && folders() < 2) {
                part.waitFor(2, TimeUnit.MILLISECONDS);
            }
            status = part.destroyForcibly().waitFor();
        }
        assertThat(status).isNotZero();
        assertThat(folders()).isGreaterThanOrEqualTo(2);
    }

    private int folders() {
        String[] names = results.toFile().list();
        return names == null ? 0 : names.length;
    }

    private Process part(String words, int number) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of((words + " --part " + number + "/4").split(" "))
                .forEach(word -> command.add("%".equals(word) ? project.toString() : word));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("part" + number).toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("PATCHBENCH_RESULTS", results.toString());
        return builder.start();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sweep % --vary L=37:41:20 --vary feed.x=-80:-5:13",
                "sweep % --solver live --mesh draft --vary L=38:40:12",
                "tolerance % --samples 1000",
                "tolerance % --samples 60 --direct",
                "tolerance % --samples 60 --mesh draft"
            })
    void aStudyGoesOnFromThePartsThatAreThere(String study) {
        String words = study + " --json";
        Run alone = afresh(words);
        stored(words + " --part 3/3").succeeded();
        stored(words + " --part 1/3").succeeded();
        Run gathered = stored(words);
        assertThat(gathered.out()).isEqualTo(alone.out());
        assertThat(gathered.err()).matches("(?s).*\\d+ of \\d+ (points|boards) are stored already; the other \\d+ .*");

        ResultStore.share(ResultStore.at(results, 1L << 30).recalling());
        assertThat(run(words)).isEqualTo(alone);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "optimise % --trials 20",
                "optimise % --trials 20 --mesh draft --vary L=37:41",
                "sensitivity %",
                "tolerance % --samples 60 --centre",
                "analyze % --mesh draft"
            })
    void aSecondRunSolvesNothing(String study) {
        String words = study + " --json";
        Run alone = afresh(words);
        assertThat(stored(words)).isEqualTo(alone);
        ResultStore.share(ResultStore.at(results, 1L << 30).recalling());
        assertThat(run(words)).isEqualTo(alone);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep % --vary feed.x=-9:-7:3", "tolerance % --samples 50", "optimise % --trials 20"})
    void aChangedSettingNeverGetsTheOldStudyBack(String study) throws IOException {
        String words = study + " --json";
        String first = stored(words).succeeded().out();
        for (List<String> change : List.of(
                List.of("10 dB", "7 dB"),
                List.of("2470 MHz", "2480 MHz"),
                List.of("44 mm", "45 mm"),
                List.of("0.0009", "0.004"),
                List.of("39 mm", "39.2 mm"))) {
            Files.writeString(project, PROJECT.replace(change.getFirst(), change.getLast()));
            assertThat(stored(words)).as("%s", change).isEqualTo(afresh(words));
            assertThat(stored(words).out()).as("%s", change).isNotEqualTo(first);
        }
        Files.writeString(project, PROJECT);
        assertThat(stored(words + " --solver ideal")).isEqualTo(afresh(words + " --solver ideal"));
    }

    @Test
    void aStoreThatTakesNothingCostsAPartButNoResult() throws IOException {
        String words = "sweep % --vary L=37:41:3";
        Run alone = afresh(words);
        Files.createFile(results);
        Run whole = stored(words).succeeded();
        assertThat(whole.out()).isEqualTo(alone.out());
        assertThat(whole.err()).hasLineCount(1).contains("warning: Results could not be stored in " + results);
        Run part = stored(words + " --part 1/2");
        assertThat(part.status()).isEqualTo(1);
        assertThat(part.out()).isEmpty();
        assertThat(part.err()).contains("The part is not complete", "could not be stored");
    }

    @Test
    void aPartRefusesWhatItCannotDo() {
        run("sweep % --part 1/2").assertRefused("PATCHBENCH_RESULTS");
        stored("sweep % --part 0/4").assertRefused("no part 0 of 4", "count from 1");
        stored("sweep % --part 5/4").assertRefused("no part 5 of 4");
        stored("sweep % --part /4").assertRefused("form 3/16");
        stored("sweep % --part 1/4 --csv %", folder.resolve("a.csv")).assertRefused("gathers the parts");
        stored("tolerance % --part 1/4 --centre").assertRefused("--centre");
        assertThat(results).doesNotExist();
    }

    @Test
    void runsAreListedKeptComparedAndRestored() throws IOException {
        assertThat(stored("history %").succeeded().out()).startsWith("There are no runs yet.");
        JsonObject first = stored("analyze % --mesh draft --json").antenna(0);
        stored("analyze % --mesh draft").succeeded();
        Files.writeString(project, PROJECT.replace("39 mm", "41 mm").replace("\"2.2\"", "\"2.3\""));
        stored("analyze % --mesh draft").succeeded();
        assertThat(stored("history %").succeeded().out().lines().toList())
                .hasSize(3)
                .satisfies(lines -> assertThat(lines.get(1)).contains("L 41 mm", "Full wave", "draft", "Fail"))
                .satisfies(lines -> assertThat(lines.get(2)).contains("L 39 mm"));

        stored("history % 2 --keep %", "Rev A/1").succeeded();
        stored("history % 1 --keep %", "rev a/1").assertRefused("Another run is called \"Rev A/1\"");
        stored("history % 7").assertRefused("There is no run \"7\"");
        assertThat(stored("history % 1 %", "Rev A/1").succeeded().out())
                .contains("differ in 2 values")
                .containsPattern("L +41 mm +39 mm")
                .containsPattern("PTFE.permittivity +2.3 +2.2");

        ResultStore.share(ResultStore.NONE);
        Path restored = folder.resolve("restored.patchbench");
        JsonObject kept = run("history % % --json -o % --plot s11 %", "Rev A/1", restored, folder.resolve("s11.svg"))
                .first("runs");
        assertThat(kept.get("match_hz"))
                .isEqualTo(first.getAsJsonObject("operating").get("match_hz"));
        assertThat(Run.of("analyze % --mesh draft --json", restored).antenna(0)).isEqualTo(first);
    }
}
