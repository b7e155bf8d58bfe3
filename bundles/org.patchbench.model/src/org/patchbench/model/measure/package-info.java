@NullMarked
package org.patchbench.model.measure;

import org.jspecify.annotations.NullMarked;
