/** The standing waves under each shape of patch. */
@NullMarked
package org.patchbench.core.cavity.modes;

import org.jspecify.annotations.NullMarked;
