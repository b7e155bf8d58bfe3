package org.patchbench.core.solver;

import java.util.concurrent.CancellationException;

/** Hears how far a computation has come, and can stop it. May be called from any thread. */
public interface Progress {
    Progress NONE = new Progress() {
        @Override
        public void report(String stage, double fraction) {
            // Nobody is listening.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** @param fraction of the whole work that is done, from 0 to 1 */
    void report(String stage, double fraction);

    boolean isCancelled();

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** For a step that is too small to show. It heeds the cancellation of this work. */
    default Progress muted() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                // The larger work tells how far it has come.
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** With a remark after each stage. */
    default Progress noting(String remark) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                whole.report(stage + " (" + remark + ")", fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** For a step whose own 0 to 1 is the given part of this work. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                whole.report(stage, from + (to - from) * fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
