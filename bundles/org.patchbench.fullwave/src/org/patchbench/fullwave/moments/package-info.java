/** The moment method: basis functions, the matrix fill, and its reduction to a small model over a band. */
@NullMarked
package org.patchbench.fullwave.moments;

import org.jspecify.annotations.NullMarked;
