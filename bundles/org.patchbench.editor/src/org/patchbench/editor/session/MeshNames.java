package org.patchbench.editor.session;

import org.patchbench.fullwave.MeshLevel;

/** What the workbench calls the mesh levels. */
public final class MeshNames {
    private MeshNames() {}

    public static String of(MeshLevel level) {
        return switch (level) {
            case DRAFT -> "Draft";
            case NORMAL -> "Normal";
            case FINE -> "Fine";
        };
    }

    /** Such as "Draft mesh". */
    public static String mesh(MeshLevel level) {
        return of(level) + " mesh";
    }
}
