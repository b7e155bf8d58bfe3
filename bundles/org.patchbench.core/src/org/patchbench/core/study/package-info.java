/** Requirements, parameter sweeps and the optimiser. Each takes any solver. */
@NullMarked
package org.patchbench.core.study;

import org.jspecify.annotations.NullMarked;
