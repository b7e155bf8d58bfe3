package org.patchbench.charts.catalog;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Sweeps;

/** The frequencies at which a result's plots open. Zooming out shows the rest of its sweep. */
final class OpeningRange {
    /** Round a resonance or a dip, in widths of 1/Q: twice the band of a matched patch. */
    private static final double REACH = 1.3;

    private OpeningRange() {}

    static AxisRange swept(Result result) {
        Network network = result.network();
        return AxisRange.of(DoubleStream.of(network.frequency(0), network.frequency(network.size() - 1)));
    }

    /** All of a sweep that the user chose. Of an automatic one, the match, the dips, the bands and what is required. */
    static AxisRange of(Result result) {
        AxisRange whole = swept(result);
        if (result.design().sweep().isPresent() || !result.resonance().exists()) {
            return whole;
        }
        double reach = REACH * result.match().frequency() / result.resonance().q();
        Stream<DoubleStream> parts = Stream.of(
                        Stream.of(
                                around(result.match().frequency(), reach),
                                around(result.resonance().frequency(), reach / 2),
                                around(result.operating().frequency(), reach / 4)),
                        result.dips().clear().stream().map(dip -> around(dip.frequency(), reach / 2)),
                        result.dips().bands().stream().map(band -> around(band.centre(), band.width())),
                        Sweeps.required(result.design()).stream()
                                .map(band -> around(band.centre(), (band.stop() - band.start() + reach) / 2)))
                .flatMap(Function.identity());
        AxisRange wanted = AxisRange.of(parts.flatMapToDouble(Function.identity()));
        AxisRange round = wanted.rounded(AxisRange.roundStep(wanted.span() / 12));
        return round.overlaps(whole)
                ? new AxisRange(Math.max(whole.low(), round.low()), Math.min(whole.high(), round.high()))
                : whole;
    }

    private static DoubleStream around(double middle, double reach) {
        return DoubleStream.of(middle - reach, middle + reach);
    }
}
