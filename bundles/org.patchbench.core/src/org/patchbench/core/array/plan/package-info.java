@NullMarked
package org.patchbench.core.array.plan;

import org.jspecify.annotations.NullMarked;
