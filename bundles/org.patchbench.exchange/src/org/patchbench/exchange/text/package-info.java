/** Writes numbers and users' names so that other programs read them as meant. */
@NullMarked
package org.patchbench.exchange.text;

import org.jspecify.annotations.NullMarked;
