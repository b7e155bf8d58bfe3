/** The small drawing interface that every picture is painted against, and its back ends without SWT. */
@NullMarked
package org.patchbench.charts.draw;

import org.jspecify.annotations.NullMarked;
