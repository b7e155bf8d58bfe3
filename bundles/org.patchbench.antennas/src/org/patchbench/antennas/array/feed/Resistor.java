package org.patchbench.antennas.array.feed;

import org.patchbench.core.geometry.Segment;

/**
 * The resistor of a Wilkinson splitter, between two nodes of a network. In ohms and metres.
 *
 * @param span from the middle of one pad's edge to that of the other
 */
public record Resistor(int first, int second, double resistance, Segment span, double width) {
    Resistor etched(double depth) {
        double share = depth / span.length();
        return new Resistor(
                first,
                second,
                resistance,
                new Segment(span.from().towards(span.to(), -share), span.from().towards(span.to(), 1 + share)),
                width);
    }
}
