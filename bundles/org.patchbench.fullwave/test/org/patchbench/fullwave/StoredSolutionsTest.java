package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.fullwave.Antennas.MM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignField;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.store.NotStored;
import org.patchbench.core.store.ResultStore;

class StoredSolutionsTest {
    private static final FullWaveSolver AFRESH = Antennas.solver(MeshLevel.DRAFT);
    private static final Set<String> WITHOUT_A_MATRIX = Set.of("Meshing", "Far field", "Reading the live model");

    @TempDir
    Path folder;

    private final Set<String> stages = ConcurrentHashMap.newKeySet();

    private final Progress noting = Progress.NONE.reportingTo((stage, fraction) -> stages.add(stage));

    /** As another process would have it. */
    private FullWaveSolver solver() {
        return AFRESH.with(ResultStore.at(folder, 1L << 30));
    }

    private static Result solve(FullWaveSolver solver, Design design) {
        return solver.solve(design, Request.DEFAULT, Progress.NONE);
    }

    private static List<Object> digits(Result result) {
        return List.of(
                result.scattering()
                        .s(result.network().size() / 3, result.scattering().ports() - 1, 0),
                result.operating(),
                result.resonance(),
                result.error(),
                result.warnings(),
                result.fields().farField().at(0.7, 2),
                result.fields().budget(),
                result.fields().currents().at(new Point(MM, MM)));
    }

    @Test
    void aStoredSolutionGivesTheSameDigitsWithoutAnyMatrix() {
        Design design = Antennas.insetPatch()
                .withNeighbours(List.of(new Point(0, 50 * MM)))
                .withFrequency(2.45e9)
                .withDrive(Drive.of(new Drive.Hybrid(0, 1, 1)));
        assertThat(solver().recall(design, Request.DEFAULT, noting)).isEmpty();
        assertThat(stages).isEmpty();
        Result first = solver().solve(design, Request.DEFAULT, noting);
        assertThat(WITHOUT_A_MATRIX.containsAll(stages)).isFalse();

        stages.clear();
        assertThat(digits(solver().solve(design, Request.DEFAULT, noting))).isEqualTo(digits(first));
        assertThat(stages).isSubsetOf(WITHOUT_A_MATRIX);

        Design redriven = design.withName("Other").withDrive(Drive.FIRST_PORT);
        Request elsewhere = Request.fieldsAt(2.5e9);
        assertThat(solver().recall(redriven, elsewhere, Progress.NONE).map(StoredSolutionsTest::digits))
                .hasValue(digits(AFRESH.again(first, redriven, elsewhere, Progress.NONE)));
    }

    @Test
    void soDoesAnArray() {
        Design array =
                ArrayDesign.of(Antennas.thickPatch(), ArrayPlan.of(2.42e9, new ArrayLattice.Linear(2, 70 * MM, true)));
        Result first = solve(solver(), array);
        assertThat(solver().recall(array, Request.DEFAULT, noting).map(StoredSolutionsTest::digits))
                .hasValue(digits(first));
        assertThat(stages).isSubsetOf(WITHOUT_A_MATRIX);
    }

    /** An input that the solution does not depend on may bring it back, but then a fresh solve must give the same. */
    @Test
    void noChangedInputGetsTheOldSolutionBack() {
        PatchDesign plain = Antennas.withMetal(Antennas.thickPatch(), new Metal(5e7, 35e-6, 1e-6, Finish.BARE));
        PatchDesign design = plain.withSubstrate(plain.substrate().with(Dispersion.wideband(1e9)))
                .withCover(Optional.of(new Dielectric(3, 0.01, 0.2 * MM)));
        solve(solver(), design);
        FullWaveSolver recalling = AFRESH.with(ResultStore.at(folder, 1L << 30).recalling());
        assertThat(NotStored.caught(() -> solve(recalling, design))).isPresent();

        List<String> found = new ArrayList<>();
        Map<String, Design> changes = changes(design);
        changes.forEach((input, changed) -> NotStored.caught(() -> solve(recalling, changed))
                .ifPresent(result -> {
                    found.add(input);
                    assertThat(digits(result)).as(input).isEqualTo(digits(solve(AFRESH, changed)));
                }));
        assertThat(changes).hasSizeGreaterThan(20);
        // Where the mode's own band reaches further than the sweep, the sweep's end changes nothing that is solved.
        assertThat(found).allMatch(input -> input.startsWith("setup.sweep.") || input.startsWith("setup.drive."));
        assertThat(Antennas.solver(MeshLevel.NORMAL)
                        .with(ResultStore.at(folder, 1L << 30))
                        .recall(design, Request.DEFAULT, Progress.NONE))
                .isEmpty();
    }

    /** Every number that reflection finds, by a seeded hair, and then what is no number. */
    private static Map<String, Design> changes(PatchDesign design) {
        Random random = new Random(19);
        List<DesignField> fields = List.copyOf(DesignField.all(design).values());
        Map<String, Design> changes = new LinkedHashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            double[] values = fields.stream().mapToDouble(DesignField::value).toArray();
            values[i] += fields.get(i).id().endsWith("points")
                    ? 1
                    : (values[i] == 0 ? MM : values[i]) * random.nextDouble(1e-6, 1e-3);
            changes.put(fields.get(i).id(), DesignField.refilled(design, values));
        }
        for (Finish finish : Finish.values()) {
            changes.put(finish.name(), Antennas.withMetal(design, new Metal(5e7, 35e-6, 1e-6, finish)));
        }
        changes.put("board", Antennas.onBoard(design, 90));
        changes.put("cover", design.withCover(Optional.empty()));
        changes.put("neighbour", design.withNeighbours(List.of(new Point(0, 60 * MM))));
        changes.put("no sweep", design.withSweep(Optional.empty()));
        changes.values().removeIf(it -> AFRESH.check(it).stream().anyMatch(Problem::isError));
        return changes;
    }

    @Test
    void aDamagedEntryIsSolvedAgain() throws IOException {
        Result first = solve(solver(), Antennas.thickPatch());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length * 3 / 4] ^= 1;
                Files.write(file, bytes);
            }
        }
        assertThat(solver().recall(Antennas.thickPatch(), Request.DEFAULT, Progress.NONE))
                .isEmpty();
        assertThat(digits(solve(solver(), Antennas.thickPatch()))).isEqualTo(digits(first));
        assertThat(solver().recall(Antennas.thickPatch(), Request.DEFAULT, Progress.NONE))
                .isPresent();
    }

    @Test
    void aLiveModelAndWhatItConfirmedComeBack() {
        PatchDesign centre = Antennas.thickPatch();
        Design longer = centre.withShape(Antennas.rectangle(39.7, 44));
        Design between = centre.withShape(Antennas.rectangle(38.6, 44));
        LiveSolver yesterday = new LiveSolver(solver());
        yesterday.grow(
                centre,
                Neighbourhood.of(
                        centre, List.of(Parameters.find(centre, "shape.length").orElseThrow())),
                LiveSolver.GOAL,
                3,
                Progress.NONE);
        Result confirmed = yesterday.confirming().solve(longer, Request.DEFAULT, Progress.NONE);
        StoredModels.keep(yesterday);

        LiveSolver today = new LiveSolver(solver());
        assertThat(solver().recall(longer, Request.DEFAULT, noting).map(StoredSolutionsTest::digits))
                .hasValue(digits(confirmed));
        assertThat(StoredModels.recall(today, centre.withShape(Antennas.rectangle(60, 44)), noting))
                .isFalse();
        assertThat(StoredModels.recall(today, longer, noting)).isTrue();
        assertThat(stages).isSubsetOf(WITHOUT_A_MATRIX);
        assertThat(today.error(between)).isEqualTo(yesterday.error(between)).isLessThan(LiveSolver.TRUSTED);
        assertThat(today.guessing().solve(between, Request.DEFAULT, noting).match())
                .isEqualTo(yesterday
                        .guessing()
                        .solve(between, Request.DEFAULT, noting)
                        .match());
        assertThat(today.confirming().solve(between, Request.DEFAULT, noting).solver())
                .isEqualTo("fullwave");
    }
}
