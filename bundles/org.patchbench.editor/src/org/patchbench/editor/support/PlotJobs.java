package org.patchbench.editor.support;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.compute.LatestJob;

/** Builds plots as jobs of the compute bundle's family. */
public final class PlotJobs {
    private PlotJobs() {}

    public static PlotSession newSession() {
        return new PlotSession(PlotJobs::run);
    }

    private static void run(Runnable work) {
        Job job = new Job("Plotting") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                work.run();
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return LatestJob.FAMILY.equals(family);
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }
}
