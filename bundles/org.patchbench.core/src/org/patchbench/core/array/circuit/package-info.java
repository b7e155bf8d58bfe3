@NullMarked
package org.patchbench.core.array.circuit;

import org.jspecify.annotations.NullMarked;
