package org.patchbench.fullwave.mesh;

import java.util.List;

/**
 * The triangles of one copper layer.
 *
 * @param faces on its copper; of an infinite plane, in its openings
 */
public record LayerMesh(String layer, boolean ground, List<MeshFace> faces) {}
