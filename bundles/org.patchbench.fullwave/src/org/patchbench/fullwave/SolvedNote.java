package org.patchbench.fullwave;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.NotStored;
import org.patchbench.core.store.ResultStore;

/**
 * Says in the store that a design has been solved, and how, so that looking for one that has not costs no meshing. It is
 * only a hint: each sweep is still found by its own key.
 *
 * @param band if it was solved for a live model
 */
record SolvedNote(Optional<LiveBand> band) {
    private static final Codec<SolvedNote> CODEC = Codec.of(SolvedNote.class);

    void leave(FullWaveSolver solver, Design design) {
        if (solver.store().isOn() && !solver.store().isRecalling()) {
            entry(solver, design, band.isPresent()).put(CODEC, this);
        }
    }

    /** A solution of its own comes before one for a live model. */
    static Optional<Solution> recall(FullWaveSolver solver, Design design, Request request, Progress progress) {
        FullWaveSolver recalling = solver.with(solver.store().recalling());
        return recall(recalling, design, request, false, progress)
                .or(() -> recall(recalling, design, request, true, progress));
    }

    private static Optional<Solution> recall(
            FullWaveSolver solver, Design design, Request request, boolean live, Progress progress) {
        return entry(solver, design, live)
                .find(CODEC)
                .flatMap(note -> NotStored.caught(
                        () -> solver.solution(design, request, note.known(solver, design, progress), progress)));
    }

    private List<SolvedBand> known(FullWaveSolver solver, Design design, Progress progress) {
        return band.map(it -> new SolvedBand(it.meshedFor(), it.solve(solver, design, progress))).stream()
                .toList();
    }

    private static ResultStore entry(FullWaveSolver solver, Design design, boolean live) {
        return solver.store().under("solved", design.withName("").undriven(), solver.level(), live);
    }
}
