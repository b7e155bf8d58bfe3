package org.patchbench.cavity.array.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.array.coupling.LinePiece;
import org.patchbench.cavity.circuit.Terminal;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Microstrip;

/**
 * What brings the live model of an array to a finer solver's result.
 *
 * @param elements on top of each patch's calibration
 * @param slowness added to the logarithm of every line's phase constant
 * @param impedance likewise
 * @param remainder what is then still missing from the reflection of an array with one port, at a frequency
 * @param strays the factors on its {@link #units}, which radiate what is missing from the pattern; none if it is not corrected
 */
public record ArrayCorrection(
        Adjustment elements,
        double slowness,
        double impedance,
        DoubleFunction<Complex> remainder,
        List<Complex> strays) {
    public static final ArrayCorrection NONE = of(Adjustment.NONE, 0, 0);

    public static ArrayCorrection of(Adjustment elements, double slowness, double impedance) {
        return new ArrayCorrection(elements, slowness, impedance, frequency -> Complex.ZERO, List.of());
    }

    /**
     * What the strays are multiples of: a dipole along x, one along y and a monopole at each patch's corners and at the start of each
     * straight line. Each is as strong as the root of the power that its patch emits, or that runs along its line.
     */
    public static List<LinePiece> units(Schematic schematic, ArrayState operation) {
        List<LinePiece> units = new ArrayList<>();
        BiConsumer<Point, Complex> add = (at, strength) -> units.addAll(List.of(
                new LinePiece(at, new Point(1, 0), strength, Complex.ZERO),
                new LinePiece(at, new Point(0, 1), strength, Complex.ZERO),
                new LinePiece(
                        at,
                        new Point(1, 0),
                        Complex.ZERO,
                        strength.divide(Physics.wavenumber(operation.frequency())))));
        for (int i = 0; i < schematic.elements().size(); i++) {
            Schematic.Element element = schematic.elements().get(i);
            for (Point corner : element.design().shape().bounds().corners()) {
                add.accept(element.site().place(corner), operation.emission(i, 0));
            }
        }
        for (Cascade.Carrying line : operation.lines()) {
            Terminal start = line.run().before(line.end());
            double impedance = line.run().wave().impedance();
            add.accept(
                    line.run().place().from(),
                    start.voltage().add(start.current().multiply(impedance)).divide(2 * Math.sqrt(impedance)));
        }
        return units;
    }

    Microstrip.Wave of(Microstrip.Wave wave) {
        return new Microstrip.Wave(
                wave.impedance() * Math.exp(impedance),
                wave.phase() * Math.exp(slowness),
                wave.dielectricLoss(),
                wave.conductorLoss());
    }
}
