package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.modes.Cavity;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Quadrature;

/** The copper that corner cuts and an inset's notch take from the cavity, and what that does to its modes. */
final class Cutouts {
    private static final Quadrature RULE = Quadrature.of(3);
    /** No mode loses more of its energy than this; first-order perturbation has failed long before. */
    private static final double MOST = 0.7;

    private final List<Sample> samples = new ArrayList<>();
    private final List<Sample> slit = new ArrayList<>();

    /** The area whose electric energy is lost, and the one whose magnetic energy is. */
    private record Sample(Point at, double area, double magneticArea) {
        Sample(Point at, double area) {
            this(at, area, area);
        }
    }

    Cutouts(Traits traits, Cavity cavity, Optional<Notch> notch) {
        if (traits.cornerCut() != 0) {
            corners(traits.cornerCut(), cavity.reach());
        }
        notch.ifPresent(it -> notch(it, it.line().inset() - traits.length() / 2, cavity));
    }

    /** The share of two modes' mutual electric energy that is cut away. */
    double electric(Eigenmode a, Eigenmode b) {
        double sum = 0;
        for (Sample sample : samples) {
            sum += sample.area * a.value(sample.at) * b.value(sample.at);
        }
        return Math.clamp(sum, -MOST, MOST);
    }

    double magnetic(Eigenmode a, Eigenmode b) {
        double sum = 0;
        for (Sample sample : samples) {
            sum += sample.magneticArea * a.gradient(sample.at).dot(b.gradient(sample.at));
        }
        return Math.clamp(sum / (a.wavenumber() * b.wavenumber()), -MOST, MOST);
    }

    /** The factor on a mode's frequency. Current across the notch has to go round it, which lowers it further. */
    double detuning(Eigenmode mode) {
        if (mode.wavenumber() == 0) {
            return 1;
        }
        double detour = 0;
        for (Sample sample : slit) {
            double across = mode.gradient(sample.at).y() / mode.wavenumber();
            detour += sample.area * across * across;
        }
        return Math.sqrt((1 - magnetic(mode, mode)) / (1 - electric(mode, mode)) / (1 + detour));
    }

    private void corners(double cut, Point corner) {
        double leg = Math.abs(cut);
        for (int i = 0; i < RULE.size(); i++) {
            for (int j = 0; j < RULE.size(); j++) {
                double depth = leg * RULE.point(i);
                Point at = new Point(
                        corner.x() - depth * RULE.point(j),
                        Math.signum(cut) * (corner.y() - depth * (1 - RULE.point(j))));
                double area = leg * depth * RULE.weight(i) * RULE.weight(j);
                samples.add(new Sample(at, area));
                samples.add(new Sample(at.times(-1), area));
            }
        }
    }

    private void notch(Notch notch, double end, Cavity cavity) {
        Line line = notch.line();
        double width = line.contactWidth() + 2 * line.gap();
        for (int i = 0; i < RULE.size(); i++) {
            for (int j = 0; j < RULE.size(); j++) {
                double y = line.y() + width * (RULE.point(j) - 0.5);
                double depth = Math.max(0, end - cavity.front(y));
                Point at = new Point(end - depth * RULE.point(i), y);
                double weight = RULE.weight(i) * RULE.weight(j);
                samples.add(
                        new Sample(at, notch.electricWidth() * depth * weight, notch.magneticWidth() * depth * weight));
                // The polarisability of a slit that runs in from an edge is that of a half-disc.
                slit.add(new Sample(at, Math.PI / 2 * depth * depth * weight));
            }
        }
    }
}
