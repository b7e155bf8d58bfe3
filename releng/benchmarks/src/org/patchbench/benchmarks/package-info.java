/** The programs that releng/benchmark runs. */
@NullMarked
package org.patchbench.benchmarks;

import org.jspecify.annotations.NullMarked;
