package org.patchbench.fullwave.mesh;

/**
 * How fine a mesh is.
 *
 * @param cell side of a triangle on the copper, in metres
 * @param groundCell the same on a finite ground, far from the copper
 * @param edgeLayers how often the row of triangles along a free edge is split
 * @param growth how fast cells grow with the distance from a small feature
 */
public record Density(double cell, double groundCell, int edgeLayers, double growth) {}
