/** Past runs, which can be plotted and compared without any solver. */
@NullMarked
package org.patchbench.studies.history;

import org.jspecify.annotations.NullMarked;
