package org.patchbench.model.io;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Remembers where an object and its attributes stood in the file when it was read. */
public final class SourceLines extends AdapterImpl {
    private final int line;
    private final Map<EStructuralFeature, Integer> elsewhere = new HashMap<>();

    SourceLines(int line) {
        this.line = line;
    }

    /** From 1; 0 for an object that did not come from a file. */
    public static int of(EObject object, @Nullable EStructuralFeature feature) {
        return EcoreUtil.getExistingAdapter(object, SourceLines.class) instanceof SourceLines lines
                ? lines.elsewhere.getOrDefault(feature, lines.line)
                : 0;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == SourceLines.class;
    }

    void put(EStructuralFeature feature, int featureLine) {
        if (featureLine != line) {
            elsewhere.put(feature, featureLine);
        }
    }
}
