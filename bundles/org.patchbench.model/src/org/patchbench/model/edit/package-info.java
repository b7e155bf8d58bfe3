/** Undoable edits that change more than one value. */
@NullMarked
package org.patchbench.model.edit;

import org.jspecify.annotations.NullMarked;
