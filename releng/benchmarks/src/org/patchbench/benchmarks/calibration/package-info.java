/** Fits the cavity model's corrections to runs of the full-wave solver. */
@NullMarked
package org.patchbench.benchmarks.calibration;

import org.jspecify.annotations.NullMarked;
