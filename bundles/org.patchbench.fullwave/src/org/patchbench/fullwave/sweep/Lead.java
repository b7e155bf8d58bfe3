package org.patchbench.fullwave.sweep;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/**
 * A length of line between a port and the radiator.
 *
 * @param meshed gives its static values
 * @param strip gives its dispersion and loss
 * @param length in metres
 */
public record Lead(LineStandard meshed, Microstrip strip, double length) {
    private static final double STEP = 1e-3;

    public static boolean isUnknown(Layout layout) {
        return layout.ports().getFirst() instanceof Port.Line port
                && port.lead().isEmpty();
    }

    /** Those of a layout's first port, by the closed forms alone. */
    public static List<Lead> modelled(Layout layout, double frequency) {
        if (!(layout.ports().getFirst() instanceof Port.Line port)) {
            return List.of();
        }
        Layers layers =
                Layers.of(layout.stack(), port.layer(), port.reference()).statedAt(frequency);
        return port.lead().stream()
                .map(section -> {
                    Microstrip strip = new Microstrip(layers, section.width());
                    double slowness = strip.staticSlowness();
                    return new Lead(
                            new LineStandard(
                                    slowness * strip.staticImpedance(), slowness / strip.staticImpedance(), 0, 0),
                            strip,
                            section.length());
                })
                .toList();
    }

    /** The impedance at the far end of several in a row, given the one at the near end. */
    public static Complex advance(List<Lead> leads, Complex impedance, Complex frequency) {
        Complex advanced = impedance;
        for (Lead lead : leads) {
            advanced = lead.advance(advanced, frequency);
        }
        return advanced;
    }

    private Complex advance(Complex impedance, Complex frequency) {
        double surge = Math.sqrt(meshed.inductance() / meshed.capacitance());
        double slowness = Math.sqrt(meshed.inductance() * meshed.capacitance());
        Complex own = continued(hertz -> new Complex(strip.at(hertz).impedance()), frequency)
                .multiply(surge / strip.staticImpedance());
        Complex tanh = continued(hertz -> strip.at(hertz).propagation(), frequency)
                .multiply(length * slowness / strip.staticSlowness())
                .tanh();
        return impedance
                .subtract(tanh.multiply(own))
                .divide(Complex.ONE.subtract(impedance.multiply(tanh).divide(own)));
    }

    /** To first order in the frequency's imaginary part, for the search for a pole. */
    private static Complex continued(DoubleFunction<Complex> function, Complex frequency) {
        double hertz = Math.abs(frequency.getReal());
        Complex value = function.apply(hertz);
        Complex slope = function.apply(hertz * (1 + STEP)).subtract(value).divide(hertz * STEP);
        return value.add(slope.multiplyPlusI().multiply(frequency.getImaginary()));
    }
}
