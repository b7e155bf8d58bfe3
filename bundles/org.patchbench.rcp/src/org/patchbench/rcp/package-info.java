/** The standalone product: its window, menus and start-up. Everything about antennas is in the editor bundle. */
@NullMarked
package org.patchbench.rcp;

import org.jspecify.annotations.NullMarked;
