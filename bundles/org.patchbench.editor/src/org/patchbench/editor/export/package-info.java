@NullMarked
package org.patchbench.editor.export;

import org.jspecify.annotations.NullMarked;
