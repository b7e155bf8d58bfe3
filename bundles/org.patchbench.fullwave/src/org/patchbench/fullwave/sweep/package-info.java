/** A layout solved over a range of frequencies: its ports, resonance and fields. */
@NullMarked
package org.patchbench.fullwave.sweep;

import org.jspecify.annotations.NullMarked;
