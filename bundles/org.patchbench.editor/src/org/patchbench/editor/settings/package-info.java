/** The user's preferences. */
@NullMarked
package org.patchbench.editor.settings;

import org.jspecify.annotations.NullMarked;
