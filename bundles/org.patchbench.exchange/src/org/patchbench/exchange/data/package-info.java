/** Writes S-parameters, patterns and a model for another solver. */
@NullMarked
package org.patchbench.exchange.data;

import org.jspecify.annotations.NullMarked;
