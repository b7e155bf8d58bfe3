package org.patchbench.model.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.store.Key;
import org.patchbench.core.store.ResultStore;
import org.patchbench.model.Samples;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.history.Recording;
import org.patchbench.studies.history.Run;

class RunHistoryTest {
    @TempDir
    Path folder;

    private final EditingDomain domain = Samples.domain();

    static List<Example> examples() {
        return Example.all();
    }

    private static Project project(String file) throws IOException {
        try (InputStream stream = new Example(file, "", "").open()) {
            return ProjectFiles.read(stream, file);
        }
    }

    private static Subject antenna(Project project) {
        return Projects.subjects(project).getLast();
    }

    private static Result solve(Subject antenna) {
        return new CavitySolver().solve(Designs.of(antenna), Request.DEFAULT, Progress.NONE);
    }

    private static Run run(Subject antenna) {
        return PendingRun.of(antenna).orElseThrow().solved(solve(antenna), "", Progress.NONE);
    }

    /** With no curves, which restoring does not need. */
    private static Run draft(Subject antenna) throws IOException {
        return new Run("", Instant.EPOCH, "", "", List.of(), Drafts.of(Drafts.text(antenna)), new Recording(Map.of()));
    }

    private RunHistory history() {
        return new RunHistory(folder.resolve("wifi.patchbench"), ResultStore.at(folder.resolve("store"), 1L << 30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wifi-2g45-inset", "gps-l1-rhcp", "array-24g-series"})
    void aRunThatIsReadBackHasItsResultsCurves(String example) throws IOException {
        Subject antenna = antenna(project(example + ".patchbench"));
        Result solved = solve(antenna);
        Run written = run(antenna);
        Run run = RunText.read(RunText.of(written));
        Result read = run.result();

        assertThat(run.id()).isEqualTo(written.id());
        assertThat(run.margins()).isNotEmpty().isEqualTo(written.margins());
        assertThat(read.design()).isEqualTo(solved.design());
        assertThat(read.operating()).isEqualTo(solved.operating());
        assertThat(read.dips()).isEqualTo(solved.dips());
        assertThat(read.fields().beam()).isEqualTo(solved.fields().beam());
        assertThat(read.fields().budget()).isEqualTo(solved.fields().budget());
        for (int i = 0; i < solved.network().size(); i += 50) {
            assertThat(read.network().s11(i).subtract(solved.network().s11(i)).norm())
                    .isLessThan(1e-6);
            assertThat(read.broadside().get(i).field().power())
                    .isCloseTo(solved.broadside().get(i).field().power(), within(1e-4));
        }
        for (int degrees = -85; degrees < 90; degrees += 17) {
            for (double plane : List.of(0.0, Math.PI / 2)) {
                double theta = Math.toRadians(degrees);
                assertThat(read.fields()
                                .farField()
                                .inCut(theta, plane)
                                .rightHand()
                                .subtract(solved.fields()
                                        .farField()
                                        .inCut(theta, plane)
                                        .rightHand())
                                .norm())
                        .isLessThan(1e-5);
            }
        }
        assertThat(read.fields().farField().at(0.3, 0.7).power()).isNaN();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void restoringGivesTheVeryDesignBackAsOneStep(Example example) throws IOException {
        Project project = project(example.fileName());
        Subject antenna = antenna(project);
        Design then = Designs.of(antenna);
        Run run = draft(antenna);
        assertThat(Restoration.of(domain, project, run).canExecute()).isFalse();

        Parameter first = Parameters.of(then).getFirst();
        Edits.assign(antenna, first.set(then, 1.01 * first.value()));
        Projects.substrates(antenna).forEach(it -> it.setLossTangent(Expression.parse("0.0123")));
        antenna.setNotes("Written since");
        byte[] edited = ProjectFiles.toBytes(project);
        assertThat(Key.of(Designs.of(antenna))).isNotEqualTo(Key.of(then));

        domain.getCommandStack().execute(Restoration.of(domain, project, run));
        assertThat(Designs.of(antenna).withSubstrates(it -> it.withName("")))
                .isEqualTo(then.withSubstrates(it -> it.withName("")));
        assertThat(antenna.getNotes()).isEqualTo("Written since");
        assertThat(Restoration.of(domain, project, run).canExecute()).isFalse();
        domain.getCommandStack().undo();
        assertThat(ProjectFiles.toBytes(project)).isEqualTo(edited);
    }

    /** The file uses every element of the format, so a part that gains something opaque shows here. */
    @Test
    void everyKindOfDesignCanBeKeyedAndKept() throws IOException {
        Project project = ProjectFiles.read(Path.of("test/org/patchbench/model/format-2.patchbench"));
        List<Subject> sound = Projects.subjects(project).stream()
                .filter(it -> ModelChecks.of(it).stream().noneMatch(ModelProblem::isError))
                .toList();
        assertThat(sound).hasSizeGreaterThan(2);
        for (Subject antenna : sound) {
            Design design = Designs.of(antenna);
            assertThat(Key.of(draft(antenna).draft().design(), design.layout()))
                    .isEqualTo(Key.of(design, design.layout()));
            assertThat(PendingRun.of(design).map(PendingRun::project).orElseThrow())
                    .satisfies(
                            text -> assertThat(Drafts.of(text).design().name()).isEqualTo(design.name()));
            assertThat(Restoration.of(domain, project, draft(antenna)).canExecute())
                    .as(design.name())
                    .isFalse();
        }
    }

    @Test
    void anotherAntennasSubstrateStaysAndALostAntennaComesBack() throws IOException {
        Project project = project("wifi-2g45-inset.patchbench");
        Subject antenna = antenna(project);
        Design then = Designs.of(antenna);
        Run run = draft(antenna);
        antenna.setName("Other");
        project.getSubstrates().getFirst().setPermittivity(Expression.parse("3"));
        Design other = Designs.of(antenna);

        domain.getCommandStack().execute(Restoration.of(domain, project, run));
        assertThat(Designs.of(antenna)).isEqualTo(other);
        assertThat(Parameters.values(Designs.of(antenna(project)))).isEqualTo(Parameters.values(then));
        assertThat(project.getSubstrates()).hasSize(2);
    }

    @Test
    void aKeptRunOutlivesTheStoreAndTheLatestAreBounded() throws IOException {
        Run run = run(antenna(project("wifi-2g45-inset.patchbench")));
        history().keep(history().keep(run, "First"), " Rev Å ");
        for (int i = 0; i < RunHistory.MOST_UNNAMED + 3; i++) {
            history()
                    .add(new Run(
                            "",
                            run.date().plusSeconds(i + 1),
                            "solver " + i,
                            "",
                            List.of(),
                            run.draft(),
                            run.curves()));
        }
        List<Run> runs = history().runs(damaged -> {});
        assertThat(runs).hasSize(RunHistory.MOST_UNNAMED + 1);
        assertThat(runs.get(RunHistory.MOST_UNNAMED - 1).solver()).isEqualTo("solver 3");
        assertThatThrownBy(() -> history().keep(runs.getFirst(), "rev å")).hasMessageContaining("already");
        assertThatThrownBy(() -> history().keep(runs.getFirst(), "12")).hasMessageContaining("bare number");

        RunHistory elsewhere = new RunHistory(folder.resolve("wifi.patchbench"), ResultStore.NONE);
        assertThat(elsewhere.runs(damaged -> {})).extracting(Run::name).containsExactly("Rev Å");
        elsewhere.forget(run);
        assertThat(elsewhere.folder()).isEmptyDirectory();
    }

    /** Every later release must read this file. */
    @Test
    void theFirstFormatIsRead() throws IOException {
        Run run = RunText.read(Files.readString(Path.of("test/org/patchbench/model/history/format-1.json")));
        assertThat(run.name()).isEqualTo("Rev A");
        assertThat(run.draft().values()).containsEntry("L", "39 mm");
        assertThat(run.margins()).hasSize(1);
        assertThat(run.result().match().frequency()).isBetween(2.4e9, 2.5e9);
        assertThat(run.result().fields().farField().at(0, 0).power())
                .isCloseTo(run.result().fields().beam().directivity(), within(0.05));
    }

    @Test
    void aDamagedFileIsNamedWithItsCauseAndTheOthersAreRead() throws IOException {
        Run run = history().keep(run(antenna(project("wifi-2g45-inset.patchbench"))), "Whole");
        String text = RunText.of(run);
        Map<String, String> causes = Map.of(
                text.substring(0, 3000),
                "not the JSON of a run at line 1 column 3001",
                "",
                "\"format\" is missing",
                "[1]",
                "not the JSON of a run",
                text.replace("\"format\":1", "\"format\":2"),
                "later version",
                text.replace("\"resonance\":[", "\"resonance\":[1,"),
                "\"resonance\" has 4 numbers; it must have 3",
                text.replace("\"cuts\"", "\"other\""),
                "\"cuts\" is missing",
                text.replace("\"date\":\"", "\"date\":\"on "),
                "\"date\" is not of the form",
                text.replace("<shape", "<shapes"),
                "Its project");
        for (Map.Entry<String, String> damage : causes.entrySet()) {
            Path file = Files.writeString(history().folder().resolve("damaged.json"), damage.getKey());
            List<String> told = new ArrayList<>();
            assertThat(history().runs(told::add)).hasSize(1);
            assertThat(told).singleElement().asString().contains(file.toString(), damage.getValue());
        }
        try (Stream<Path> files = Files.list(history().folder())) {
            assertThat(files).hasSize(2);
        }
    }
}
