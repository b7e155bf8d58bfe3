/** What a review of a design looks at besides its own result. */
@NullMarked
package org.patchbench.studies.review;

import org.jspecify.annotations.NullMarked;
