/** What manufacturing spread does to an antenna: yield, its causes, and centring. */
@NullMarked
package org.patchbench.core.study.tolerance;

import org.jspecify.annotations.NullMarked;
