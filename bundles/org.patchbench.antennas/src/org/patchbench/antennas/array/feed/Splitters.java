package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;

/**
 * Dimensions the splitters of a tree whose plain lines have one width.
 *
 * @param gap between neighbouring lines, in metres
 */
record Splitters(LineCalculator calculator, double width, double gap) {
    /** Powers that differ by less than this share count as equal. */
    private static final double EQUAL = 0.01;

    /** The gap between the pads, and their width, for resistors of the sizes 0402 and 0201; in metres. */
    private static final double LARGE_CHIP = 0.5e-3;

    private static final double SMALL_CHIP = 0.3e-3;

    /**
     * In the order in which they are preferred.
     *
     * @param ratio the low arm's power over the high arm's
     * @throws WiringException if there is none
     */
    List<Splitter> of(double ratio) {
        if (calculator.network().wilkinson()) {
            return List.of(wilkinson(ratio));
        }
        List<Splitter> tees = new ArrayList<>();
        List<WiringException> refusals = new ArrayList<>();
        // What the high arm presents is the ratio times what the low one does: both with a transformer, or either
        // without.
        for (double lowLoad : new double[] {1 + 1 / ratio, 1, 1 / ratio}) {
            try {
                tees.add(tee(lowLoad, lowLoad * ratio));
            } catch (WiringException noSuchLine) {
                refusals.add(noSuchLine);
            }
        }
        if (tees.isEmpty()) {
            throw refusals.getFirst();
        }
        return tees;
    }

    /**
     * A quarter-wave transformer in each arm sets the split and leaves the stem matched. Or one arm sets it alone, and
     * the stem gets a transformer.
     *
     * @param lowLoad like highLoad, what the arm is to present to the junction, over the line's impedance
     */
    private Splitter tee(double lowLoad, double highLoad) {
        Optional<Port.Section> low = transformer(lowLoad);
        Optional<Port.Section> high = transformer(highLoad);
        Optional<Port.Section> stem = transformer(1 / (1 / lowLoad + 1 / highLoad));
        return new Splitter(
                Splitter.Side.plain(low, calculator.armPlane(widthOf(low), width)),
                Splitter.Side.plain(high, calculator.armPlane(widthOf(high), width)),
                stem,
                calculator.stemPlane(Math.sqrt(widthOf(low) * widthOf(high)), widthOf(stem)),
                Optional.empty());
    }

    /** Pozar, Microwave Engineering, section 7.3: K² is the high arm's power over the low arm's. */
    private Splitter wilkinson(double ratio) {
        double k = Math.abs(ratio - 1) < EQUAL ? 1 : 1 / Math.sqrt(ratio);
        Port.Section low = calculator.quarterWave(impedance() * Math.sqrt(k * (1 + k * k)));
        Port.Section high = calculator.quarterWave(impedance() * Math.sqrt((1 + k * k) / (k * k * k)));
        Optional<Port.Section> lowStep = transformer(k);
        Optional<Port.Section> highStep = transformer(1 / k);
        double chip = Math.max(calculator.network().finest(), width < LARGE_CHIP ? SMALL_CHIP : LARGE_CHIP);
        double loop = Math.max(low.width(), high.width());
        double pad = 0.6 * Math.max(chip, loop);
        double level = pad + gap + Math.max(widthOf(lowStep), widthOf(highStep)) / 2;
        double top = level
                + pad
                + loop / 2
                + Math.max(gap / 2, Math.max(calculator.network().finest(), loop / 3));
        return new Splitter(
                half(low, lowStep, new Point(chip / 2, level), pad, top),
                half(high, highStep, new Point(chip / 2, level), pad, top),
                Optional.empty(),
                calculator.stemPlane(Math.sqrt(low.width() * high.width()), width),
                Optional.of(new Resistor(
                        0,
                        0,
                        Rounding.toDigits(impedance() * (k + 1 / k), 2),
                        new Segment(new Point(-chip / 2, level), new Point(chip / 2, level)),
                        chip)));
    }

    /** The quarter wave runs out from the stem and back to the resistor's pad, from where the arm drops to y = 0. */
    private Splitter.Side half(Port.Section quarter, Optional<Port.Section> step, Point edge, double pad, double top) {
        double middle = edge.x() + widthOf(step) / 2;
        double atStem = calculator.armPlane(quarter.width(), width);
        double atPad = widthOf(step) / 4;
        double drawn = quarter.length() + atStem + atPad + 2 * Track.BEND_SAVING * quarter.width();
        double side = (drawn - (top - edge.y()) + middle) / 2;
        if (side
                < middle
                        + widthOf(step) / 2
                        + quarter.width() / 2
                        + calculator.network().finest()) {
            throw new WiringException(
                    "network",
                    "The lines are too wide for a Wilkinson splitter's quarter wave. Use a thinner substrate under them, or T-junctions.");
        }
        List<Point> loop = List.of(
                new Point(0, top), new Point(side, top), new Point(side, edge.y()), new Point(middle, edge.y()));
        return new Splitter.Side(
                new CentreLine(loop, atStem, atPad).tracks(Optional.empty(), quarter.width(), Optional.empty()),
                List.of(new Point(middle, edge.y() + pad), new Point(middle, 0)),
                step,
                pad);
    }

    private Optional<Port.Section> transformer(double load) {
        return Math.abs(load - 1) < EQUAL
                ? Optional.empty()
                : Optional.of(calculator.quarterWave(impedance() * Math.sqrt(load)));
    }

    private double impedance() {
        return calculator.wave(width).impedance();
    }

    private double widthOf(Optional<Port.Section> step) {
        return step.map(Port.Section::width).orElse(width);
    }
}
