package org.patchbench.fullwave.moments;

/**
 * A part of an array, or its mirror image, ready to be coupled to others.
 *
 * @param numbers where its condensed unknowns stand in the matrix
 */
record Member(Structure structure, Condensation condensation, int[] numbers, PointSources points) {}
