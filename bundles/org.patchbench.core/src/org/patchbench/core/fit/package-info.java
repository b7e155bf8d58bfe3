/** Fits a substrate to a measured board, and corrects the design for it. */
@NullMarked
package org.patchbench.core.fit;

import org.jspecify.annotations.NullMarked;
