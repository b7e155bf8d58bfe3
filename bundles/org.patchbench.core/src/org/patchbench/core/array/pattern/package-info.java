@NullMarked
package org.patchbench.core.array.pattern;

import org.jspecify.annotations.NullMarked;
