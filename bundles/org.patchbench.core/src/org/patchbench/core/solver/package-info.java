/** What every solver is asked and what it answers. */
@NullMarked
package org.patchbench.core.solver;

import org.jspecify.annotations.NullMarked;
