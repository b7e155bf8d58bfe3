/** Turns a layout into boards that can be made: connector lands, holes, mask and checks. */
@NullMarked
package org.patchbench.exchange.board;

import org.jspecify.annotations.NullMarked;
