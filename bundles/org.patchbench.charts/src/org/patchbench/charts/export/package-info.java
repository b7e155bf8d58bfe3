/** Plots as SVG, PNG and CSV, with no display. */
@NullMarked
package org.patchbench.charts.export;

import org.jspecify.annotations.NullMarked;
