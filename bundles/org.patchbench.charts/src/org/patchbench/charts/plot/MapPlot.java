package org.patchbench.charts.plot;

import java.util.OptionalDouble;
import org.patchbench.core.geometry.Point;

/**
 * A field over the top copper.
 *
 * @param length the unit of x and y
 */
public record MapPlot(Caption caption, PlotArtwork artwork, Axis length, Axis value, Lattice lattice, Field field)
        implements Plot {

    /** One value for each cell of the lattice; NaN where there is none. */
    public sealed interface Field {
        /** At an instant given as a phase in radians, or else the amplitude. */
        double value(int cell, OptionalDouble phase);
    }

    /** A standing wave with a sign. */
    public record Scalar(Samples values) implements Field {
        @Override
        public double value(int cell, OptionalDouble phase) {
            return values.get(cell) * Math.cos(phase.orElse(0));
        }
    }

    /** Phasors along x and y, turned so that the flow is strongest at phase zero. */
    public record Flow(Samples xReal, Samples xImaginary, Samples yReal, Samples yImaginary) implements Field {
        public Point at(int cell, double phase) {
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            return new Point(
                    xReal.get(cell) * cos - xImaginary.get(cell) * sin,
                    yReal.get(cell) * cos - yImaginary.get(cell) * sin);
        }

        @Override
        public double value(int cell, OptionalDouble phase) {
            if (phase.isPresent()) {
                return at(cell, phase.getAsDouble()).length();
            }
            Point real = new Point(xReal.get(cell), yReal.get(cell));
            Point imaginary = new Point(xImaginary.get(cell), yImaginary.get(cell));
            return Math.sqrt(real.dot(real) + imaginary.dot(imaginary));
        }
    }
}
