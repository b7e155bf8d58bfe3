package org.patchbench.compute;

import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Makes a job wait until the one before it has stopped and given up its memory. */
final class Turn implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
        return equals(rule);
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
        return equals(rule);
    }
}
