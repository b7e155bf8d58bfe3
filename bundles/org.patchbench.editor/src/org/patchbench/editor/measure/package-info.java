@NullMarked
package org.patchbench.editor.measure;

import org.jspecify.annotations.NullMarked;
