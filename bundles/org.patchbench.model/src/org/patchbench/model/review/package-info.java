/** Gathers from a project what its report shows. */
@NullMarked
package org.patchbench.model.review;

import org.jspecify.annotations.NullMarked;
