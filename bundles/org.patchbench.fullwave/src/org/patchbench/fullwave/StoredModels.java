package org.patchbench.fullwave;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignField;
import org.patchbench.core.design.DesignVector;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.NotStored;
import org.patchbench.core.store.Shelf;

/**
 * Keeps live models from one day to the next. Of a model only the numbers of its designs are noted. It is learned again
 * from their stored sweeps, so it cannot be stale, and a sweep that has been dropped only makes it less sure.
 */
public final class StoredModels {
    /** For each form of design. */
    private static final int MOST = 16;

    private static final Codec<Lessons> CODEC = Codec.of(Lessons.class);

    /**
     * @param designs the centre first
     * @param time in milliseconds since 1970
     */
    private record Lessons(List<double[]> designs, double time) {}

    private StoredModels() {}

    /** The model that learned last. */
    public static void keep(LiveSolver live) {
        live.latest().filter(any -> live.truth().store().isOn()).ifPresent(model -> {
            List<Design> designs =
                    model.designs().stream().map(StoredModels::plain).toList();
            Design centre = designs.getFirst();
            Shelf<Lessons> shelf = shelf(live.truth(), centre);
            List<String> ids = ids(centre);
            shelf.put(
                    numbers(centre),
                    new Lessons(
                            designs.stream()
                                    .filter(design -> ids(design).equals(ids))
                                    .map(StoredModels::numbers)
                                    .toList(),
                            System.currentTimeMillis()));
            shelf.all().stream()
                    .sorted(Comparator.comparingDouble(Lessons::time).reversed())
                    .skip(MOST)
                    .forEach(old -> shelf.remove(old.designs.getFirst()));
        });
    }

    /**
     * Gives a solver the largest stored model that holds a design, unless it has one that does. Solves nothing.
     *
     * @return whether it has gained one
     */
    public static boolean recall(LiveSolver live, Design design, Progress progress) {
        if (!live.truth().store().isOn() || live.holds(design)) {
            return false;
        }
        Design form = plain(design);
        Optional<LiveModel> found = shelf(live.truth(), form).all().stream()
                .sorted(Comparator.comparingInt(it -> -it.designs.size()))
                .filter(it -> new DesignSpace(DesignField.refilled(form, it.designs.getFirst())).holds(design))
                .findFirst()
                .flatMap(it -> learned(live.truth(), form, it, progress))
                .filter(model -> model.holds(design));
        found.ifPresent(model -> live.adopt(model, progress));
        return found.isPresent();
    }

    private static Optional<LiveModel> learned(FullWaveSolver truth, Design form, Lessons lessons, Progress progress) {
        FullWaveSolver recalling = truth.with(truth.store().recalling());
        List<Design> designs = lessons.designs.stream()
                .map(it -> DesignField.refilled(form, it))
                .toList();
        Progress quiet = progress.muted();
        Optional<LiveModel> model = NotStored.caught(() ->
                LiveModel.around(recalling, recalling.solution(designs.getFirst(), Request.DEFAULT, quiet), quiet));
        for (int i = 1; i < designs.size(); i++) {
            progress.report("Reading the live model", (double) i / designs.size());
            Design next = designs.get(i);
            model = model.map(before -> before.reaches(next, Request.DEFAULT)
                    ? NotStored.caught(() -> before.with(next, quiet)).orElse(before)
                    : before);
        }
        return model.map(it -> it.solvingWith(truth));
    }

    private static Shelf<Lessons> shelf(FullWaveSolver truth, Design design) {
        return truth.store()
                .under("live models", StoredSweeps.code(), truth.level(), new DesignVector(design).form(), ids(design))
                .shelf(CODEC);
    }

    /** A model knows nothing of variables or of the drive. */
    private static Design plain(Design design) {
        return design.frozen().withDrive(Drive.FIRST_PORT);
    }

    private static List<String> ids(Design design) {
        return List.copyOf(DesignField.all(design).keySet());
    }

    private static double[] numbers(Design design) {
        return DesignField.all(design).values().stream()
                .mapToDouble(DesignField::value)
                .toArray();
    }
}
