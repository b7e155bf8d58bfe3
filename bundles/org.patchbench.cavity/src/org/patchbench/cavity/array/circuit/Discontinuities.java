package org.patchbench.cavity.array.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Microstrip;

/** The equivalent circuits of microstrip's steps, bends and T-junctions at one frequency. Lengths are in metres. */
public final class Discontinuities {
    /** Hammerstad's T is fitted well below the first higher mode; past this share of its cut-off it is held as it is there. */
    private static final double HIGHEST = 0.6;

    private final double height;
    private final double permittivity;
    private final double frequency;
    private final DoubleFunction<Microstrip> lines;
    private final ArrayCorrection correction;
    private final Map<Double, Microstrip.Wave> waves = new HashMap<>();

    /**
     * A line's end at a junction.
     *
     * @param plane from the junction's centre to the line's reference plane
     * @param turns the junction's voltage over the line's
     * @param susceptance across the junction, in siemens
     */
    public record End(double plane, double turns, double susceptance) {}

    /** @param lines gives the line of a width */
    public Discontinuities(
            Dielectric layer, double frequency, DoubleFunction<Microstrip> lines, ArrayCorrection correction) {
        this.correction = correction;
        height = layer.thickness();
        permittivity = layer.permittivity();
        this.frequency = frequency;
        this.lines = lines;
    }

    public Microstrip.Wave wave(double width) {
        return waves.computeIfAbsent(
                width, key -> correction.of(lines.apply(key).at(frequency)));
    }

    /**
     * From one width to another, by Garg and Bahl's fits for ratios up to 3.5 and 5. Beyond those the capacitance is held
     * to that of the wide line's uncovered end, and the inductance to that of the same step between parallel plates.
     */
    public List<CascadeStage> step(double from, double to) {
        double wide = Math.max(from, to);
        double narrow = Math.min(from, to);
        double ratio = wide / narrow;
        double omega = 2 * Math.PI * frequency;
        double density = Math.log10(permittivity);
        double capacitance =
                1e-12 * Math.sqrt(wide * narrow) * ((10.1 * density + 2.33) * ratio - 12.6 * density - 3.17);
        double openEnd = lines.apply(wide).openEnd()
                * (1 - 1 / ratio)
                * wave(wide).phase()
                / wave(wide).impedance();
        double inductance =
                1e-9 * height * (40.5 * (ratio - 1) - 75 * Math.log10(ratio) + 0.2 * Math.pow(ratio - 1, 2));
        double plates =
                -Physics.MU0 * height / Math.PI * Math.log(Math.sin(Math.PI / 2 * plates(narrow) / plates(wide)));
        CascadeStage fringe = new CascadeStage.Shunt(Math.clamp(omega * capacitance, 0, openEnd));
        CascadeStage crowding = new CascadeStage.Series(omega * Math.min(inductance, plates));
        return from > to ? List.of(fringe, crowding) : List.of(crowding, fringe);
    }

    /**
     * A right angle with half of its corner cut off, between the planes through its inner corner: the T of Kirschning,
     * Jansen and Koster (IEEE MTT-S Digest, 1983), fitted for widths of 0.2 to 6 heights and εr of 2.36 to 10.4.
     */
    public List<CascadeStage> bend(double width) {
        double aspect = width / height;
        double capacitance = 1e-12 * width * ((3.93 * permittivity + 0.62) * aspect + 7.6 * permittivity + 3.80);
        double inductance = 440e-9 * height * (1 - 1.062 * Math.exp(-0.177 * Math.pow(aspect, 0.947)));
        CascadeStage arm = new CascadeStage.Series(2 * Math.PI * frequency * inductance);
        return List.of(arm, new CascadeStage.Shunt(2 * Math.PI * frequency * capacitance), arm);
    }

    /** The two arms that run straight through, and then the stem (Hammerstad, IEEE MTT-S Digest, 1981). */
    public List<End> tee(double first, double second, double stem) {
        double ratio = Math.sqrt(wave(first).impedance() * wave(second).impedance())
                / wave(stem).impedance();
        double nearness = nearness(first) * nearness(second);
        double plane = Math.sqrt(plates(first) * plates(second))
                * (0.5
                        - ratio
                                * (0.05
                                        + 0.7 * Math.exp(-1.6 * ratio)
                                        + 0.25 * ratio * nearness
                                        - 0.17 * Math.log(ratio)));
        End one = arm(first, stem, plane);
        End other = arm(second, stem, plane);
        double shape = 1
                + 0.9 * Math.log(ratio)
                + 4.5 * ratio * nearness
                - 4.4 * Math.exp(-1.3 * ratio)
                - 20 * Math.pow(wave(stem).impedance() / Physics.ETA0, 2);
        double susceptance = 5.5
                * (permittivity + 2)
                / permittivity
                * shape
                * (loading(first, one) + loading(second, other))
                / (2 * plates(stem) * wave(stem).impedance());
        return List.of(one, other, new End(plane, 1, susceptance));
    }

    private End arm(double width, double stem, double stemPlane) {
        double ratio = wave(width).impedance() / wave(stem).impedance();
        double nearness = Math.pow(nearness(width), 2);
        double squared = 1 - Math.PI * nearness * (ratio * ratio / 12 + Math.pow(0.5 - stemPlane / plates(width), 2));
        return new End(
                0.055 * plates(stem) * ratio * (1 - 2 * ratio * nearness), Math.sqrt(Math.max(0.25, squared)), 0);
    }

    private double loading(double width, End arm) {
        return arm.plane * plates(width) / (arm.turns * arm.turns * wave(width).wavelength());
    }

    /** The frequency over the cut-off of a line's first higher mode. */
    private double nearness(double width) {
        return Math.min(
                HIGHEST, frequency * 2 * Physics.MU0 * height / wave(width).impedance());
    }

    /** The width of the parallel plates with a line's inductance. */
    private double plates(double width) {
        return 2
                * Math.PI
                * frequency
                * Physics.MU0
                * height
                / (wave(width).phase() * wave(width).impedance());
    }
}
