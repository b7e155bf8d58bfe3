/** Small pieces of workbench plumbing that know nothing of antennas. */
@NullMarked
package org.patchbench.editor.support;

import org.jspecify.annotations.NullMarked;
