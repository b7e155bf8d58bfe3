@NullMarked
package org.patchbench.core.array;

import org.jspecify.annotations.NullMarked;
