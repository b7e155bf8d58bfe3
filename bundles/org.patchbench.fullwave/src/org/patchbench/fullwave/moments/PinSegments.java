package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.Mesh;
import org.patchbench.fullwave.mesh.VerticalConductor;

/**
 * Cuts the layers along pins whose current varies, so that it can bend at each new node. Segments are shortest where
 * charge gathers: at a coaxial opening, in a clearance and at an open end.
 */
final class PinSegments {
    private PinSegments() {}

    static LayeredMedium divide(LayeredMedium medium, Mesh mesh, Density density) {
        double growth = Grading.ALONG_Z * density.growth();
        LayeredMedium divided = medium;
        for (int layer = medium.layers().size() - 1; layer >= 0; layer--) {
            int at = layer;
            List<VerticalConductor> pins = mesh.verticals().stream()
                    .filter(pin -> pin.varies() && medium.node(pin.from()) <= at != medium.node(pin.to()) <= at)
                    .toList();
            if (!pins.isEmpty()) {
                List<Grading.Spot> spots = pins.stream()
                        .flatMap(pin -> spots(medium, pin, growth))
                        .distinct()
                        .toList();
                divided = new Grading(spots, growth, density.cell()).divide(divided, layer);
            }
        }
        return divided;
    }

    private static Stream<Grading.Spot> spots(LayeredMedium medium, VerticalConductor pin, double growth) {
        int from = medium.node(pin.from());
        int to = medium.node(pin.to());
        return medium.foils().stream()
                .filter(foil -> foil.node() >= Math.min(from, to) && foil.node() <= Math.max(from, to))
                .filter(foil -> !pin.joined().contains(foil.name()) || pin.isProbe() && foil.node() == from)
                .map(foil -> new Grading.Spot(
                        medium.height(foil.node()),
                        growth * pin.pin().orElseThrow().diameter() / 2));
    }
}
