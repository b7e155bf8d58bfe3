/** Reads and writes project files. */
@NullMarked
package org.patchbench.model.io;

import org.jspecify.annotations.NullMarked;
