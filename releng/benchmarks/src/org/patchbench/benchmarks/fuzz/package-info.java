/** What the fuzzer calls, and the inputs that it starts from. */
@NullMarked
package org.patchbench.benchmarks.fuzz;

import org.jspecify.annotations.NullMarked;
