/** An antenna as an immutable snapshot in SI units. The records take any value; checks say which are impossible. */
@NullMarked
package org.patchbench.core.design;

import org.jspecify.annotations.NullMarked;
