/** Judges the measured boards of a lot, and finds its mean, its scatter and its strays. */
@NullMarked
package org.patchbench.studies.lot;

import org.jspecify.annotations.NullMarked;
