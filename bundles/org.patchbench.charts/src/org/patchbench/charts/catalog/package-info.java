/** Turns results and designs into plots. */
@NullMarked
package org.patchbench.charts.catalog;

import org.jspecify.annotations.NullMarked;
