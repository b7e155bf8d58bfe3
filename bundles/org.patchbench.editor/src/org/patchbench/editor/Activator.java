package org.patchbench.editor;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.patchbench.core.store.ResultStore;

/** Gives the workbench the user's store of results, before anything is solved. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        ResultStore.share(ResultStore.of(System.getenv()));
    }

    @Override
    public void stop(BundleContext context) {
        // Each entry is whole as soon as it is written.
    }
}
