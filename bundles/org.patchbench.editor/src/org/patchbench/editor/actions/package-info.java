/** What the Design menu, the editor's buttons and the Outline do. */
@NullMarked
package org.patchbench.editor.actions;

import org.jspecify.annotations.NullMarked;
