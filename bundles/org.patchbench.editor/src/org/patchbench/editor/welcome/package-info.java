/** What a new user sees first. */
@NullMarked
package org.patchbench.editor.welcome;

import org.jspecify.annotations.NullMarked;
