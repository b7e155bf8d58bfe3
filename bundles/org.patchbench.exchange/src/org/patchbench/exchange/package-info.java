@NullMarked
package org.patchbench.exchange;

import org.jspecify.annotations.NullMarked;
