/** The public Java API: describe an antenna, solve it, read the result. Units are metres, hertz, ohms and radians. */
@NullMarked
package org.patchbench.api;

import org.jspecify.annotations.NullMarked;
