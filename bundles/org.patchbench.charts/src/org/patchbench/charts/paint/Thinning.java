package org.patchbench.charts.paint;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Finds the points of a line that can be seen to matter. */
final class Thinning {
    /** In points. */
    private static final double TOLERANCE = 0.1;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Thinning() {}

    /** Their indices, rising. */
    static int[] kept(double[] line) {
        Coordinate[] points = new Coordinate[line.length / 2];
        if (points.length < 3) {
            return IntStream.range(0, points.length).toArray();
        }
        // The index travels as z.
        Arrays.setAll(points, i -> new Coordinate(line[2 * i], line[2 * i + 1], i));
        return Arrays.stream(DouglasPeuckerSimplifier.simplify(FACTORY.createLineString(points), TOLERANCE)
                        .getCoordinates())
                .mapToInt(point -> (int) point.getZ())
                .toArray();
    }
}
