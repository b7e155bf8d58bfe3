/** Shows any plot in SWT. This is the only package of the bundle that needs a display. */
@NullMarked
package org.patchbench.charts.swt;

import org.jspecify.annotations.NullMarked;
