/** The independent results that the benchmarks compare with: runs of openEMS, and published antennas. */
@NullMarked
package org.patchbench.benchmarks.reference;

import org.jspecify.annotations.NullMarked;
