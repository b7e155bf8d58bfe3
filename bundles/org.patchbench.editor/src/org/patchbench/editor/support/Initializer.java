package org.patchbench.editor.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Tells the null checker that a method assigns fields before any other uses them. */
@Target(ElementType.METHOD)
public @interface Initializer {}
