package org.patchbench.model.mapping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Problem;
import org.patchbench.model.io.SourceLines;

/**
 * A problem at its place in the model.
 *
 * @param feature null if it concerns the object as a whole
 */
public record ModelProblem(
        Problem.Severity severity, EObject object, @Nullable EStructuralFeature feature, String message) {
    public boolean isError() {
        return severity == Problem.Severity.ERROR;
    }

    /** In the file as it was read, from 1; 0 for an object made since. */
    public int line() {
        return SourceLines.of(object, feature);
    }
}
