package org.patchbench.fullwave.moments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Currents;
import org.patchbench.fullwave.green.LayeredMedium;

/**
 * How far a solution's current jumps from triangle to triangle, where the true one is continuous: the residual indicator
 * of finite elements. It is large where current crowds round a short or the end of a slot. The rows along free edges are
 * left out, since their error is known.
 */
public final class CurrentJumps {
    /** In cells; copper with no ground stores its energy within about this distance. */
    private static final double DEEPEST = 10;

    private CurrentJumps() {}

    /** The magnetic energy of the jumps over that of the current, on the copper that is no ground. */
    public static double share(Structure structure, ComplexVector solution) {
        double jumps = 0;
        double total = Double.MIN_NORMAL;
        for (Structure region : structure.regions()) {
            Map<List<Long>, Facet> open = new HashMap<>();
            for (Facet facet : region.facets()) {
                double height = height(region, facet);
                if (height > 0
                        && IntStream.range(0, 3)
                                .allMatch(i -> facet.face().corner(i).clearance() > 0)) {
                    double area = facet.forCurrent().area;
                    total += area
                            * Math.pow(
                                    facet.density(solution, facet.forCurrent().centre())
                                            .magnitude(),
                                    2);
                    for (int corner = 0; corner < 3; corner++) {
                        Facet other = open.put(
                                List.of((long) facet.type(), facet.face().sideKey(corner)), facet);
                        if (other != null) {
                            double patch = Math.min(area, other.forCurrent().area);
                            // The field of a ripple that is shorter than the height does not reach the ground.
                            double reach = 1 / (1 + Math.PI * Math.min(height / Math.sqrt(patch), DEEPEST));
                            jumps += patch * reach * Math.pow(jump(facet, other, corner, solution), 2);
                        }
                    }
                }
            }
        }
        return jumps / total;
    }

    /** Over its ground; zero for a ground, and for what is no copper. */
    private static double height(Structure region, Facet facet) {
        return region.medium().foils().stream()
                .filter(foil -> foil.node() == region.node(facet))
                .mapToDouble(LayeredMedium.Foil::height)
                .sum();
    }

    /** At the middle of the side opposite a corner. */
    private static double jump(Facet facet, Facet other, int corner, ComplexVector solution) {
        Point middle = facet.forCurrent()
                .corner((corner + 1) % 3)
                .towards(facet.forCurrent().corner((corner + 2) % 3), 0.5);
        Currents.Density own = facet.density(solution, middle);
        Currents.Density beyond = other.density(solution, middle);
        return new Currents.Density(own.x().subtract(beyond.x()), own.y().subtract(beyond.y())).magnitude();
    }
}
