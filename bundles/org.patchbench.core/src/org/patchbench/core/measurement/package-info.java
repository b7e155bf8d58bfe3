/** What a network analyser measured at one port. */
@NullMarked
package org.patchbench.core.measurement;

import org.jspecify.annotations.NullMarked;
