package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/** The narrowest track and the narrowest gap of some copper, each as the line across it. */
record Bottlenecks(Optional<Segment> track, Optional<Segment> gap) {
    /** Edges face each other if they run within about 40° of opposite ways; blunter corners etch well. */
    private static final double FACING = -0.75;

    /** The sine of the least angle between an edge and the line across. */
    private static final double ACROSS = 0.5;

    /** @param reach nothing wider than this, in metres, is looked for */
    static Bottlenecks of(Region copper, double reach) {
        List<Segment> edges = new ArrayList<>();
        for (List<Point> ring : copper.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                edges.add(new Segment(ring.get(i), ring.get((i + 1) % ring.size())));
            }
        }
        STRtree index = new STRtree();
        for (int i = 0; i < edges.size(); i++) {
            index.insert(envelope(edges.get(i), 0), i);
        }
        List<Segment> tracks = new ArrayList<>();
        List<Segment> gaps = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            Segment one = edges.get(i);
            for (Object near : index.query(envelope(one, reach))) {
                if ((Integer) near <= i) {
                    continue;
                }
                Segment other = edges.get((Integer) near);
                Segment across = direction(one).dot(direction(other)) < FACING ? shortest(one, other) : null;
                if (across == null || across.length() > reach || across.length() < 100 * Region.RESOLUTION) {
                    continue;
                }
                // The copper is on the left of every edge.
                double first = direction(one).cross(direction(across));
                double second = -direction(other).cross(direction(across));
                if (Math.min(first, second) > ACROSS) {
                    tracks.add(across);
                } else if (Math.max(first, second) < -ACROSS) {
                    gaps.add(across);
                }
            }
        }
        Comparator<Segment> byLength = Comparator.comparingDouble(Segment::length);
        return new Bottlenecks(tracks.stream().min(byLength), gaps.stream().min(byLength));
    }

    /** From one edge to another that it does not cross. */
    private static Segment shortest(Segment one, Segment other) {
        return Collections.min(
                List.of(
                        new Segment(one.from(), other.nearest(one.from())),
                        new Segment(one.to(), other.nearest(one.to())),
                        new Segment(one.nearest(other.from()), other.from()),
                        new Segment(one.nearest(other.to()), other.to())),
                Comparator.comparingDouble(Segment::length));
    }

    private static Point direction(Segment edge) {
        return edge.to().minus(edge.from()).times(1 / edge.length());
    }

    private static Envelope envelope(Segment edge, double margin) {
        Envelope box = new Envelope(
                edge.from().x(), edge.to().x(), edge.from().y(), edge.to().y());
        box.expandBy(margin);
        return box;
    }
}
