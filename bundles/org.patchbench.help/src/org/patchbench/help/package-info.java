/** Shows the Markdown pages of the manual with plain widgets, so that it needs no web browser. */
@NullMarked
package org.patchbench.help;

import org.jspecify.annotations.NullMarked;
