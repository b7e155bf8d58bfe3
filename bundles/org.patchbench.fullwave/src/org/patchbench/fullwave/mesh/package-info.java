/** Triangle meshes of a layout's copper, graded into every edge. */
@NullMarked
package org.patchbench.fullwave.mesh;

import org.jspecify.annotations.NullMarked;
