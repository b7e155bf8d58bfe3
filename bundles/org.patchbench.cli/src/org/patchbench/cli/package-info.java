/** The command line: arguments, output and exit status. It runs from a plain class path, with no display. */
@NullMarked
package org.patchbench.cli;

import org.jspecify.annotations.NullMarked;
