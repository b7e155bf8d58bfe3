/** What the Ecore model says about each value: label, help, kind of quantity and name in the file. */
@NullMarked
package org.patchbench.model.field;

import org.jspecify.annotations.NullMarked;
