/** The views of the active editor's results. None asks which solver ran. */
@NullMarked
package org.patchbench.editor.views;

import org.jspecify.annotations.NullMarked;
