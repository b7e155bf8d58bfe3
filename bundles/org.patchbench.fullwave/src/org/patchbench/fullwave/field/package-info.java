/** Far fields and current maps from a solution. */
@NullMarked
package org.patchbench.fullwave.field;

import org.jspecify.annotations.NullMarked;
