/** The pages of the editor, and the banner above them. */
@NullMarked
package org.patchbench.editor.pages;

import org.jspecify.annotations.NullMarked;
