/** Microstrip lines and the fringing field at a conductor's edge. */
@NullMarked
package org.patchbench.core.microstrip;

import org.jspecify.annotations.NullMarked;
