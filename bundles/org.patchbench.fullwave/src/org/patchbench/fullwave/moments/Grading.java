package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.fullwave.green.LayeredMedium;

/**
 * Cuts a layer into slices that are thinnest at some spots and grow away from them.
 *
 * @param growth of a slice with its distance from a spot
 * @param thickest in metres
 */
record Grading(List<Spot> spots, double growth, double thickest) {
    /** Slices grow this many times as fast as triangles do, since each adds Green's functions of its own. */
    static final double ALONG_Z = 1.5;

    /** Steps in which the number of slices is summed over each of them. */
    private static final int STEPS = 16;

    /** In metres. */
    record Spot(double height, double size) {}

    LayeredMedium divide(LayeredMedium medium, int layer) {
        double bottom = medium.height(layer);
        double top = bottom + medium.layers().get(layer).thickness();
        List<Double> heights = new ArrayList<>(List.of(bottom));
        while (heights.getLast() < top) {
            heights.add(heights.getLast() + size(heights.getLast()) / STEPS);
        }
        int last = heights.size() - 1;
        double steps = last - (heights.get(last) - top) / (heights.get(last) - heights.get(last - 1));
        int count = (int) Math.ceil(steps / STEPS);
        LayeredMedium divided = medium;
        for (int i = 1; i < count; i++) {
            double step = steps * i / count;
            double below = heights.get((int) step);
            divided = divided.withNodeAt(below + (step - (int) step) * (heights.get((int) step + 1) - below));
        }
        return divided;
    }

    private double size(double height) {
        return spots.stream()
                .mapToDouble(spot -> spot.size + growth * Math.abs(height - spot.height))
                .reduce(thickest, Math::min);
    }
}
