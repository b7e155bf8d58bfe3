/** The ideal resonator model of Šoškić, Lutovac and Filipović: no fringing, one mode, four radiating sides. */
@NullMarked
package org.patchbench.core.ideal;

import org.jspecify.annotations.NullMarked;
