/** The built-in examples and laminates. */
@NullMarked
package org.patchbench.model.library;

import org.jspecify.annotations.NullMarked;
