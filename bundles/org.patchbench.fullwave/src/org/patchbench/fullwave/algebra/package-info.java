/** Dense complex symmetric matrices, laid out so that the JIT compiler vectorises their inner loops. */
@NullMarked
package org.patchbench.fullwave.algebra;

import org.jspecify.annotations.NullMarked;
