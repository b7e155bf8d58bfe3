@NullMarked
package org.patchbench.editor.study;

import org.jspecify.annotations.NullMarked;
