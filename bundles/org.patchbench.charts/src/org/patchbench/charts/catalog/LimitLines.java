package org.patchbench.charts.catalog;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Limit;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Polarization;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;

/** Requirements as lines in the plots over frequency. */
public final class LimitLines {
    /** A range cannot be empty, so a single frequency is widened by this fraction. */
    private static final double HAIR = 1e-9;

    private LimitLines() {}

    /** For the plot of S11 in dB. */
    public static List<Limit> reflection(Requirements requirements) {
        return line(requirements.bands(), Criterion.RETURN_LOSS, loss -> -loss, true);
    }

    /** @param hand the one that the plot of the gain shows; a limit on the other hand's is not drawn over it */
    static Map<PlotKind, List<Limit>> of(Requirements requirements, Polarization hand) {
        List<BandRequirements> sameHand = requirements.bands().stream()
                .filter(band -> band.sense() == Polarization.LINEAR || band.sense() == hand)
                .toList();
        List<Limit> coupling = line(requirements.bands(), Criterion.ISOLATION, isolation -> -isolation, true);
        return Map.of(
                PlotKind.S_PARAMETERS, coupling,
                PlotKind.COUPLING, coupling,
                PlotKind.S11, reflection(requirements),
                PlotKind.VSWR,
                        line(
                                requirements.bands(),
                                Criterion.RETURN_LOSS,
                                loss -> Reflection.vswr(Math.sqrt(Decibels.toPower(-loss))),
                                true),
                PlotKind.GAIN, line(sameHand, Criterion.GAIN, gain -> gain, false),
                PlotKind.AXIAL_RATIO, line(requirements.bands(), Criterion.AXIAL_RATIO, ratio -> ratio, true));
    }

    private static List<Limit> line(
            List<BandRequirements> bands, Criterion criterion, DoubleUnaryOperator level, boolean upper) {
        return bands.stream()
                .flatMap(band -> Stream.ofNullable(band.limits().get(criterion))
                        .map(limit -> new Limit(
                                new AxisRange(band.start(), Math.max(band.stop(), band.start() * (1 + HAIR))),
                                level.applyAsDouble(limit),
                                upper)))
                .toList();
    }
}
