package org.patchbench.antennas.array.feed;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;

/**
 * One way to share a line's power between two arms. Its points have x along an arm, from the splitter's middle, and y
 * from the arms towards the stem. Lengths are in metres.
 *
 * @param stem the transformer that the line to it must end in, if any
 * @param hidden how much of that line lies inside the junction
 * @param resistor between the starts of the two arms, in these coordinates
 */
record Splitter(Side low, Side high, Optional<Port.Section> stem, double hidden, Optional<Resistor> resistor) {
    /**
     * @param loop from the stem to the arm's start; none in a plain T
     * @param start of the arm's centre line, up to where it meets y = 0
     * @param step the transformer that the arm begins with, if any
     * @param hidden how much of the arm lies before its reference plane
     */
    record Side(List<Track> loop, List<Point> start, Optional<Port.Section> step, double hidden) {
        static Side plain(Optional<Port.Section> step, double hidden) {
            return new Side(List.of(), List.of(Point.ORIGIN), step, hidden);
        }
    }

    /** The y of its stem's node. */
    double rise() {
        return low.loop.isEmpty() ? 0 : low.loop.getFirst().path().getFirst().y();
    }

    /** Of its lines that are not plain; infinite if there are none. */
    double narrowest() {
        return DoubleStream.concat(
                        Stream.of(low.step, high.step, stem)
                                .flatMap(Optional::stream)
                                .mapToDouble(Port.Section::width),
                        Stream.of(low, high).flatMap(side -> side.loop.stream()).mapToDouble(Track::width))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }
}
