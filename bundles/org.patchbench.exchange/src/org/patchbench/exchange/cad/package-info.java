/** Writes boards as Gerber, Excellon, KiCad, DXF and SVG. */
@NullMarked
package org.patchbench.exchange.cad;

import org.jspecify.annotations.NullMarked;
