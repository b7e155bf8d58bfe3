/** What the benchmarks share: the repository's files, the clocks, and the manual's tables. */
@NullMarked
package org.patchbench.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
