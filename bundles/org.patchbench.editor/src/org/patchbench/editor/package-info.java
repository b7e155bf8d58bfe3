/** The project editor and the perspective. The subpackages hold their parts. */
@NullMarked
package org.patchbench.editor;

import org.jspecify.annotations.NullMarked;
