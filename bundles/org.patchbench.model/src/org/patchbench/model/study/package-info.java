/** Reads an antenna's requirements and studies into snapshots, and gives new ones their starting values. */
@NullMarked
package org.patchbench.model.study;

import org.jspecify.annotations.NullMarked;
