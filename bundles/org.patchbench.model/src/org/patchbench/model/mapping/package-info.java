/** Between the EMF model and the immutable designs that solvers take. */
@NullMarked
package org.patchbench.model.mapping;

import org.jspecify.annotations.NullMarked;
