package org.patchbench.studies;

import java.util.List;
import java.util.function.Consumer;
import org.patchbench.antennas.Templates;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.store.Code;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.FullWaveSolver;

/**
 * Where a study writes down what it has found, so that it can be shown again, go on after an interruption, or be shared out.
 *
 * @param notes hears a sentence when a study goes on from stored pieces
 */
public record Ledger(ResultStore store, Consumer<String> notes) {
    public static final Ledger NONE = new Ledger(ResultStore.NONE);

    public Ledger(ResultStore store) {
        this(store, note -> {});
    }

    /**
     * The part for one study. Ask for it before the bench is used, since a live model counts with what it has learned.
     *
     * @param inputs all that its figures depend on, besides the solver and the code
     */
    public Ledger of(String study, Bench bench, Object... inputs) {
        List<Code> code = List.of(
                new Code(Ledger.class),
                new Code(Templates.class),
                new Code(CavitySolver.class),
                new Code(FullWaveSolver.class));
        return new Ledger(store.under(study, Code.core(), code, bench.solver(), List.of(inputs)), notes);
    }
}
