/** Green's functions of a layered medium: transmission lines in the spectral domain, and tables over distance. */
@NullMarked
package org.patchbench.fullwave.green;

import org.jspecify.annotations.NullMarked;
