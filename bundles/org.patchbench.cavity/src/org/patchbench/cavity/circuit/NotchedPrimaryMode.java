package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.cavity.modes.Cavity;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.core.geometry.Point;

/** The primary mode as its current flows round a notch: the other modes mixed in to first order. */
final class NotchedPrimaryMode {
    /** Modes are mixed in one by one up to this multiple of the primary one's wavenumber, and the rest as one. */
    private static final double REACH = 3.2;

    /** Keeps a mode of the same frequency from being a division by zero. */
    private static final double DAMPING = 0.3;

    private final List<Eigenmode> modes = new ArrayList<>();
    private final List<Double> shares = new ArrayList<>();
    private final Point contact;
    private final double decay;
    private final double local;
    private final double detuning;

    /** @param all starting with the primary and the cross mode */
    NotchedPrimaryMode(List<Eigenmode> all, Cavity cavity, Cutouts cuts, Notch notch) {
        Eigenmode primary = all.getFirst();
        double k = primary.wavenumber();
        double width = notch.line().contactWidth() + 2 * notch.line().gap();
        double remainder = cavity.staticSum(notch.contact(), width);
        double shift = 0;
        contact = notch.contact();
        decay = REACH * k;
        modes.add(primary);
        shares.add(1.0);
        for (int i = 0; i < all.size(); i++) {
            Eigenmode mode = all.get(i);
            double ratio = mode.wavenumber() / k;
            double weight = Math.clamp(5 * (1 - ratio / REACH), 0, 1);
            if (ratio > 0 && weight > 0) {
                remainder -= weight * Math.pow(Coupler.mean(mode::value, contact, width) / mode.wavenumber(), 2);
            }
            if (i > 1 && weight > 0) {
                double drive = (ratio > 0 ? ratio * cuts.magnetic(primary, mode) : 0) - cuts.electric(primary, mode);
                double gap = ratio * ratio - 1;
                modes.add(mode);
                shares.add(weight * drive * gap / (gap * gap + Math.pow(DAMPING, 4)));
                shift += drive * shares.getLast();
            }
        }
        double source = notch.magneticWidth() * primary.gradient(contact).x() * -Math.expm1(-decay * notch.depth());
        local = source * Math.max(0, remainder);
        detuning = Math.sqrt(Math.clamp(1 - shift - source * local / (k * k), 0.5, 2));
    }

    double value(Point point) {
        double sum = local * Math.exp(-decay * point.distance(contact));
        for (int i = 0; i < modes.size(); i++) {
            sum += shares.get(i) * modes.get(i).value(point);
        }
        return sum;
    }

    /** The second-order factor on its frequency. */
    double detuning() {
        return detuning;
    }
}
