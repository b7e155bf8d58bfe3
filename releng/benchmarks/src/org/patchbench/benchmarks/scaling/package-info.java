/** How time and memory grow with the size of the input. */
@NullMarked
package org.patchbench.benchmarks.scaling;

import org.jspecify.annotations.NullMarked;
