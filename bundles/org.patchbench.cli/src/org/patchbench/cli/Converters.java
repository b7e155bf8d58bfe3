package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.core.design.Limits;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Polarization;
import org.patchbench.exchange.board.Connector;
import org.patchbench.exchange.board.Screws;
import org.patchbench.exchange.read.Columns;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.lumped.LadderTopology;
import org.patchbench.studies.lumped.PartStock;
import org.patchbench.synthesis.need.Polarizing;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
    private Converters() {}

    static void register(CommandLine line) {
        words(line, SolverOptions.Choice.class);
        words(line, MeshLevel.class);
        words(line, Specification.Outline.class);
        words(line, Specification.FeedType.class);
        words(line, Polarization.class);
        words(line, Polarizing.class);
        words(line, Columns.class);
        words(line, MeasuredCut.Plane.class);
        words(line, Connector.class);
        words(line, ImportOptions.Frame.class);
        words(line, Screws.class);
        words(line, LadderTopology.class);
        words(line, PartStock.Series.class);
        words(line, FeedNetwork.Style.class);
        words(line, ArrayPlan.Rotation.class);
        words(line, Baseboard.Ground.class);
        line.registerConverter(Path.class, Converters::path);
    }

    /** How a constant is spelled in options and in JSON. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The first of a pair such as 70x80mm or 1.1:1.2in, with the unit of the second if it has none. */
    static String withUnitOf(String first, String second) {
        return first.matches("(?s).*\\d\\s*") ? first + second.replaceFirst("(?s).*\\d\\.?", "") : first;
    }

    /** In SI. */
    static double quantity(String option, String text, Kind kind) {
        try {
            return Quantity.parse(text, kind).si();
        } catch (IllegalArgumentException e) {
            throw Failure.badInput(option + ": " + e.getMessage(), e);
        }
    }

    static double quantity(String option, String text, Kind kind, double low, double high) {
        double value = quantity(option, text, kind);
        if (value < low || value > high) {
            throw Failure.badInput(option + ": The value is " + Quantity.display(value, kind) + "; it must be from "
                    + Quantity.display(low, kind) + " to " + Quantity.display(high, kind) + ".");
        }
        return value;
    }

    /** In hertz, within the range that can be solved. */
    static double frequency(String option, String text) {
        return quantity(option, text, Kind.FREQUENCY, Limits.MIN_FREQUENCY, Limits.MAX_FREQUENCY);
    }

    /** A script's unset variable would otherwise stand for the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("The path is empty.");
        }
        return Path.of(text);
    }

    private static <E extends Enum<E>> void words(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> {
            List<String> words = new ArrayList<>();
            for (E constant : type.getEnumConstants()) {
                if (word(constant).equalsIgnoreCase(text)) {
                    return constant;
                }
                words.add(word(constant));
            }
            throw new TypeConversionException("\"" + text + "\" is not one of " + String.join(", ", words) + ".");
        });
    }
}
