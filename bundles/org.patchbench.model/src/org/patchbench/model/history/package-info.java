/** A project's past runs: their files, and the way from one of them back to the model. */
@NullMarked
package org.patchbench.model.history;

import org.jspecify.annotations.NullMarked;
