/** Words, tables and plots of requirements and studies, the same in the workbench and on the command line. */
@NullMarked
package org.patchbench.charts.study;

import org.jspecify.annotations.NullMarked;
