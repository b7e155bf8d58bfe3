/** Immutable descriptions of pictures, free of colours, sizes and any toolkit. */
@NullMarked
package org.patchbench.charts.plot;

import org.jspecify.annotations.NullMarked;
