package org.patchbench.antennas.drawn;

import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Nested;

/** A resistor, an inductor and a capacitor in series across a gap, in ohms, henries and farads. Zero leaves one out. */
public record PartSpec(
        String name,
        @Nested(id = "") GapSpec gap,

        @Declared(value = "Resistance", kind = Kind.IMPEDANCE)
        double resistance,

        @Declared(value = "Inductance", kind = Kind.INDUCTANCE)
        double inductance,

        @Declared(value = "Capacitance", kind = Kind.CAPACITANCE)
        double capacitance) {}
