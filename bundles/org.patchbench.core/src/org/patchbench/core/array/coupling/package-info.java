@NullMarked
package org.patchbench.core.array.coupling;

import org.jspecify.annotations.NullMarked;
