package org.patchbench.compute;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Leaves no computation running when the bundle stops. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        // Jobs start on demand.
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        Job.getJobManager().cancel(LatestJob.FAMILY);
        Job.getJobManager().join(LatestJob.FAMILY, null);
    }
}
