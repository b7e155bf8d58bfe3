@NullMarked
package org.patchbench.exchange.report;

import org.jspecify.annotations.NullMarked;
