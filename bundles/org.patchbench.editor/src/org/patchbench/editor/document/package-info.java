/** An open project: its model, undo history, selection and file. UI thread only. */
@NullMarked
package org.patchbench.editor.document;

import org.jspecify.annotations.NullMarked;
