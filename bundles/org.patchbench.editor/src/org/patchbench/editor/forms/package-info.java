/** Forms for any element of the model, built from the labels, tooltips and kinds of its features. */
@NullMarked
package org.patchbench.editor.forms;

import org.jspecify.annotations.NullMarked;
