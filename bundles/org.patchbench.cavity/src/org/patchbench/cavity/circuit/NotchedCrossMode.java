package org.patchbench.cavity.circuit;

import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.modes.Cavity;
import org.patchbench.core.math.Bessel;
import org.patchbench.core.math.Search;

/**
 * The cross mode of a rectangle, whose current has to go round an inset's notch. The patch on each side is an open
 * line; between them lies the narrow neck behind the notch, in series with the slit, whose voltage falls as an ellipse to its end.
 */
final class NotchedCrossMode {
    private static final int HARMONICS = 16;
    private static final double SEARCH_STEP = 0.05;

    private final Traits traits;
    private final Line line;
    private final double length;
    private final double width;
    private final double depth;
    private final double opening;
    private final double slotIndex;
    /** The squared cosine transform of the slit's voltage along x. */
    private final double[] weights = new double[HARMONICS + 1];

    private NotchedCrossMode(Traits traits, Cavity cavity, Notch notch) {
        this.traits = traits;
        line = notch.line();
        length = 2 * cavity.reach().x();
        width = 2 * cavity.reach().y();
        depth = notch.depth();
        slotIndex = Math.sqrt(notch.slotPermittivity());
        opening = Math.min(line.contactWidth() + 2 * line.gap(), 0.8 * width);
        for (int m = 1; m <= HARMONICS; m++) {
            double phase = m * Math.PI * depth / length;
            weights[m] = Math.pow(2 * Bessel.upTo(1, phase)[1] / phase, 2);
        }
    }

    /** The factor on the mode's frequency. */
    static double detuning(Traits traits, Cavity cavity, Notch notch) {
        NotchedCrossMode detour = new NotchedCrossMode(traits, cavity, notch);
        double low = SEARCH_STEP;
        while (low < 1 && detour.mismatch(low + SEARCH_STEP) < 0) {
            low += SEARCH_STEP;
        }
        return detour.mismatch(low) * detour.mismatch(low + SEARCH_STEP) < 0
                ? Search.root(detour::mismatch, low, low + SEARCH_STEP)
                : low;
    }

    /** The current that is left at the far side for none at the near side, negated: it rises through zero at a resonance. */
    private double mismatch(double factor) {
        double k = factor * Math.PI / width;
        double room = (width - opening) / 2;
        double near = room + Math.clamp(line.y(), -0.9 * room, 0.9 * room);
        double far = 2 * room - near;
        return -new LineState(1, 0)
                .along(1, k * near)
                .past(k / slit(k, near))
                .along(length / (length - depth), k * opening)
                .past(k / slit(k, far))
                .along(1, k * far)
                .current();
    }

    /** The susceptance of the slit as one prong sees it. */
    private double slit(double k, double prong) {
        return underCopper(k, prong) * depth / (depth + opening) + inAir(k);
    }

    /** The slit's susceptance as the reciprocal length of line that is as inductive, from the harmonics under the prong. */
    private double underCopper(double k, double prong) {
        double sum = 4 * length * length / (Math.pow(Math.PI * depth, 3) * (HARMONICS + 0.5));
        for (int m = 1; m <= HARMONICS; m++) {
            double squared = Math.pow(m * Math.PI / length, 2) - k * k;
            double rate = Math.sqrt(Math.abs(squared));
            sum += weights[m] * rate * (squared > 0 ? Math.tanh(rate * prong) : -Math.tan(Math.min(rate * prong, 1.5)));
        }
        return 2 * sum;
    }

    /** The same from the field above the gaps, which are shorted slot lines. */
    private double inAir(double k) {
        double phase = Math.min(2.5, k * depth * slotIndex);
        return Math.log(2 + 3 * depth / line.gap())
                * traits.height()
                * length
                / Math.pow(depth, 3)
                * phase
                / Math.tan(phase);
    }
}
