/** Reads Touchstone files and the CSV exports of network analysers. */
@NullMarked
package org.patchbench.exchange.read;

import org.jspecify.annotations.NullMarked;
