/** Results that outlive the process, found again by all that they depend on. */
@NullMarked
package org.patchbench.core.store;

import org.jspecify.annotations.NullMarked;
