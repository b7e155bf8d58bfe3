/** The copper, holes, layers and ports of a board: the one geometry that drawing, meshing and export read. */
@NullMarked
package org.patchbench.core.geometry;

import org.jspecify.annotations.NullMarked;
