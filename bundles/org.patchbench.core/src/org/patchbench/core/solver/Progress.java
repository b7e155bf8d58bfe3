package org.patchbench.core.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Hears how far a computation has come, and can stop it. May be called from any thread. */
public interface Progress {
    Progress NONE = of((stage, fraction) -> {}, () -> false);

    /** Takes the reports of a {@link Progress}. */
    @FunctionalInterface
    interface Listener {
        void report(String stage, double fraction);
    }

    static Progress of(Listener listener, BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                listener.report(stage, fraction);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }

    /** @param fraction of the whole work that is done, from 0 to 1 */
    void report(String stage, double fraction);

    boolean isCancelled();

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** For a step that is cancelled with this work, but whose reports go elsewhere. */
    default Progress reportingTo(Listener listener) {
        return of(listener, this::isCancelled);
    }

    /** For a step that is too small to show. */
    default Progress muted() {
        return reportingTo((stage, fraction) -> {});
    }

    /** With a remark after each stage. */
    default Progress noting(String remark) {
        return reportingTo((stage, fraction) -> report(stage + " (" + remark + ")", fraction));
    }

    /** For a step whose own 0 to 1 is the given part of this work. */
    default Progress part(double from, double to) {
        return reportingTo((stage, fraction) -> report(stage, from + (to - from) * fraction));
    }
}
