package org.patchbench.fullwave.mesh;

import java.util.List;
import java.util.Map;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/**
 * The closed surface round a body: a wall on its outline through all layers, and a cap in the air at each end that no
 * plane closes. Inside, the body's dielectrics are taken to go on for ever, and outside to be absent; electric and
 * magnetic currents on the surface join the two fields. So the copper keeps the exact near field of its layers, and
 * the surface, which keeps away from the copper where it can, needs only a coarse mesh.
 *
 * @param outline on which the wall stands; of a mirrored layout, the meshed half
 * @param wall its pieces, each with the inside on its left
 * @param cap the triangles of either cap
 * @param clearance from the outermost layer to a cap, in metres
 * @param edges for some copper layers, how tall the wall's rows may be beside them
 * @param row how tall they may be in the air
 */
public record Enclosure(
        DielectricBody body,
        Region outline,
        List<Segment> wall,
        List<MeshFace> cap,
        double clearance,
        Map<String, Double> edges,
        double row) {}
