/** The full-wave solver: the method of moments in a layered medium. */
@NullMarked
package org.patchbench.fullwave;

import org.jspecify.annotations.NullMarked;
