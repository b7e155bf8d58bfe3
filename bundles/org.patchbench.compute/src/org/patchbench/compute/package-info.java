/** Runs computations as Eclipse jobs, off the UI thread, and drops the outcomes that nobody waits for any more. */
@NullMarked
package org.patchbench.compute;

import org.jspecify.annotations.NullMarked;
