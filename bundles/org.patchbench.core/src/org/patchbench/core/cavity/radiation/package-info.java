/** What the voltage round a patch's rim radiates, over an infinite or a finite ground. */
@NullMarked
package org.patchbench.core.cavity.radiation;

import org.jspecify.annotations.NullMarked;
