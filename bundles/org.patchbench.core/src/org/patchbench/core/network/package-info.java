/** Frequency sweeps, S-parameters and the figures read from them. */
@NullMarked
package org.patchbench.core.network;

import org.jspecify.annotations.NullMarked;
