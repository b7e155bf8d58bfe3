/** The figures of a result as words, for the workbench and the command line alike. */
@NullMarked
package org.patchbench.charts.table;

import org.jspecify.annotations.NullMarked;
