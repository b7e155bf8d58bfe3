package org.patchbench.rcp;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Whether the workspace is new, so that it has no layout to restore. */
final class FirstStart {
    private static final String DONE = "firstSessionEnded";

    private FirstStart() {}

    static boolean isNow() {
        return !preferences().getBoolean(DONE, false);
    }

    /** Called on an orderly exit only, since a killed workbench saves no layout. */
    static void finish() throws BackingStoreException {
        preferences().putBoolean(DONE, true);
        preferences().flush();
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.patchbench.rcp");
    }
}
