/** Lays out and paints every kind of plot, once for all back ends, and answers the pointer. */
@NullMarked
package org.patchbench.charts.paint;

import org.jspecify.annotations.NullMarked;
