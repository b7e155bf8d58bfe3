/** Constants and the few numerical tools that Hipparchus lacks. */
@NullMarked
package org.patchbench.core.math;

import org.jspecify.annotations.NullMarked;
