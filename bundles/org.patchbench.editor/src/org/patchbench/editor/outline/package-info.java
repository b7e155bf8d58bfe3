/** The project in the Outline and Properties views. */
@NullMarked
package org.patchbench.editor.outline;

import org.jspecify.annotations.NullMarked;
