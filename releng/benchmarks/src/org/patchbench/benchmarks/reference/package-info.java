/** Reads the independent results that the benchmarks compare with. They are kept outside the repository. */
@NullMarked
package org.patchbench.benchmarks.reference;

import org.jspecify.annotations.NullMarked;
