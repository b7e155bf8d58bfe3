package org.patchbench.editor.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** An element of a project, or one of its values. */
public record Place(EObject element, Optional<EStructuralFeature> feature) {}
