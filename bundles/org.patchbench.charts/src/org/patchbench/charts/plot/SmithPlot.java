package org.patchbench.charts.plot;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.core.network.Reflection;

/**
 * Reflection coefficients in the complex plane.
 *
 * @param traces their real parts over frequency
 * @param imaginary the imaginary parts of each trace
 * @param reference the impedance at the centre, in ohms
 * @param vswr of the circle that is drawn round the centre
 * @param marked a frequency worth naming on the first trace
 */
public record SmithPlot(
        Caption caption,
        Axis along,
        List<Trace> traces,
        List<Samples> imaginary,
        double reference,
        double vswr,
        double marked)
        implements TracePlot {

    public SmithPlot {
        traces = List.copyOf(traces);
        imaginary = List.copyOf(imaginary);
    }

    @Override
    public Optional<Reading> read(int index, double position) {
        Trace trace = traces.get(index);
        Complex reflection =
                new Complex(trace.at(position), imaginary.get(index).interpolate(trace.x(), position));
        if (!reflection.isFinite()) {
            return Optional.empty();
        }
        String text = Numbers.impedance(Reflection.impedance(reflection, reference));
        return Optional.of(new Reading(trace, reflection.getReal(), reflection.getImaginary(), text));
    }

    @Override
    public String difference(Reading reading, Reading other) {
        return Numbers.impedance(impedance(reading).subtract(impedance(other)));
    }

    private Complex impedance(Reading reading) {
        return Reflection.impedance(new Complex(reading.x(), reading.y()), reference);
    }
}
