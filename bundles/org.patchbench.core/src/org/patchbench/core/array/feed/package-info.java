@NullMarked
package org.patchbench.core.array.feed;

import org.jspecify.annotations.NullMarked;
