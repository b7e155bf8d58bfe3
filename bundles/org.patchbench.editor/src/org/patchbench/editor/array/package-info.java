@NullMarked
package org.patchbench.editor.array;

import org.jspecify.annotations.NullMarked;
