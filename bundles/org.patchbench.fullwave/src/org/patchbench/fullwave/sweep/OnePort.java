package org.patchbench.fullwave.sweep;

import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;

/** A band of an antenna, as its first port sees it with the others matched. */
public interface OnePort {
    /** In hertz, as is the other end. */
    double low();

    double high();

    boolean covers(double frequency);

    /** Of the ports, in ohms. */
    double reference();

    /** Whether the port is on a line whose length to the radiator is not known, as in a drawn layout. */
    boolean hasUnknownLead();

    /** Of the S matrix. */
    ComplexVector firstColumn(double frequency);

    /** Where the port's line meets the radiator; a complex frequency continues the band of its real part. */
    Complex radiatorImpedance(Complex frequency);
}
