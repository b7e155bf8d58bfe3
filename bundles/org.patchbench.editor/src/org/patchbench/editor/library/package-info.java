/** The laminates on offer: the built-in ones and the team's. */
@NullMarked
package org.patchbench.editor.library;

import org.jspecify.annotations.NullMarked;
