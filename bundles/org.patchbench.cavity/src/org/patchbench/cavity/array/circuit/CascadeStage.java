package org.patchbench.cavity.array.circuit;

import org.hipparchus.complex.Complex;
import org.patchbench.cavity.circuit.Terminal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.microstrip.Microstrip;

/** One two-port in a branch of a feed network, at one frequency. */
public sealed interface CascadeStage {
    /** At its start, for the state at its end. */
    Terminal before(Terminal end);

    /**
     * A straight line.
     *
     * @param place of its centre line, up to the middle of any bend or junction
     * @param length between the reference planes, in metres
     */
    record Run(Segment place, double width, Microstrip.Wave wave, double length) implements CascadeStage {
        @Override
        public Terminal before(Terminal end) {
            return end.along(wave, length);
        }

        /** At a share of its length from the start. */
        public Terminal at(double share, Terminal end) {
            return end.along(wave, (1 - share) * length);
        }

        public Point heading() {
            return place.to().minus(place.from()).times(1 / place.length());
        }
    }

    /** In ohms. */
    record Series(double reactance) implements CascadeStage {
        @Override
        public Terminal before(Terminal end) {
            return new Terminal(end.voltage().add(end.current().multiply(new Complex(0, reactance))), end.current());
        }
    }

    /** In siemens. */
    record Shunt(double susceptance) implements CascadeStage {
        @Override
        public Terminal before(Terminal end) {
            return new Terminal(end.voltage(), end.current().add(end.voltage().multiply(new Complex(0, susceptance))));
        }
    }

    /** An ideal transformer: the voltage at its start over that at its end. */
    record Turns(double ratio) implements CascadeStage {
        @Override
        public Terminal before(Terminal end) {
            return new Terminal(end.voltage().multiply(ratio), end.current().divide(ratio));
        }
    }
}
