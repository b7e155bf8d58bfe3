/** What is computed for an open project while it is edited. UI thread only; jobs get immutable snapshots. */
@NullMarked
package org.patchbench.editor.session;

import org.jspecify.annotations.NullMarked;
