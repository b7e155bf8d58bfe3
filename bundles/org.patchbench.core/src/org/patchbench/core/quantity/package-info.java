/** Numbers with units, as people type and read them. */
@NullMarked
package org.patchbench.core.quantity;

import org.jspecify.annotations.NullMarked;
