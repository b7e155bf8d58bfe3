package org.patchbench.charts.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.VirtualArray;

/** The figures of a radar's channels. */
final class RadarFigures {
    /** Further channels have no rows of their own. */
    private static final int MOST_CHANNELS = 48;

    private static final List<Figure> WHOLE = List.of(
            figure(
                    "Virtual array",
                    radar -> radar.channels().size() + (radar.channels().size() == 1 ? " channel" : " channels")
                            + " over " + Numbers.fixed(radar.span(), 2) + " λ",
                    "One channel for each pair of a transmitter and a receiver, and their span along the scan."),
            figure(
                    "Field of view",
                    radar -> "±" + radar.reach() + "° in φ " + Numbers.trimmed(Math.toDegrees(radar.plane()), 4) + "°",
                    "The errors below are the worst within it, after a calibration at broadside."),
            figure(
                    "Phase error",
                    radar -> radar.channels().size() == 1 ? "" : FigureCatalog.degrees(radar.worstPhaseError()),
                    "Between any two channels, against point sources at their places."),
            figure(
                    "Gain error",
                    radar -> radar.channels().size() == 1 ? "" : Numbers.fixed(radar.worstGainError(), 2) + " dB",
                    "Between the echoes of any two channels."),
            figure(
                    "Angle error",
                    radar -> Double.isNaN(radar.angleError(0))
                            ? ""
                            : FigureCatalog.degrees(radar.worst(radar::angleError)),
                    "By how much a straight line through the channels' phases misses a target's angle."),
            figure(
                    "Radar isolation",
                    radar -> radar.leakage().isPresent()
                            ? Numbers.fixed(
                                            -Decibels.ofAmplitude(
                                                    radar.leakage().getAsDouble()),
                                            1) + " dB"
                            : "",
                    "The least from a port that transmits to another that receives, without the drive."));

    private RadarFigures() {}

    /** With a row for each channel that any of the results has. */
    static List<Figure> of(List<Result> results) {
        Stream<Figure> channels = results.stream()
                .flatMap(result -> result.ports().radar().stream())
                .flatMap(radar -> radar.channels().stream().limit(MOST_CHANNELS))
                .map(VirtualArray.Channel::label)
                .distinct()
                .map(label -> figure(
                        "Channel " + label,
                        radar -> radar.channels().stream()
                                .filter(channel -> channel.label().equals(label))
                                .map(channel -> describe(radar, channel))
                                .collect(Collectors.joining()),
                        "Against the first channel: its place along and across the scan, and its worst phase error."));
        return Stream.concat(WHOLE.stream(), channels).toList();
    }

    private static String describe(VirtualArray radar, VirtualArray.Channel channel) {
        Point place = radar.inWavelengths(channel);
        return "(" + Numbers.fixed(place.x(), 2) + ", " + Numbers.fixed(place.y(), 2) + ") λ, "
                + FigureCatalog.degrees(radar.worst(degrees -> radar.phaseError(channel, degrees)));
    }

    private static Figure figure(String label, Function<VirtualArray, String> text, String explanation) {
        return new Figure(label, result -> result.ports().radar().map(text).orElse(""), explanation);
    }
}
