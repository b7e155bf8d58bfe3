package org.patchbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Unit;
import org.patchbench.exchange.read.Columns;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.PatternFile;
import org.patchbench.exchange.read.ReadOptions;
import org.patchbench.exchange.read.UnreadableException;
import picocli.CommandLine.Option;

/** What a measurement's file may leave unsaid. */
final class MeasurementOptions {
    @Option(names = "--port", paramLabel = "N", description = "Whose reflection is used; the first by default.")
    private @Nullable Integer port;

    @Option(
            names = "--trace",
            paramLabel = "N",
            description = "Which of a file's traces or runs; 'inspect' lists them.")
    private @Nullable Integer trace;

    @Option(
            names = "--columns",
            paramLabel = "FORM",
            description = "What follows the frequency in a CSV whose headings do not say: real-imaginary, db-phase,"
                    + " linear-phase, impedance, db, return-loss, linear or vswr.")
    private @Nullable Columns columns;

    @Option(names = "--frequency-unit", paramLabel = "UNIT", description = "Of such a CSV: Hz, kHz, MHz or GHz.")
    private @Nullable String unit;

    boolean namesTrace() {
        return trace != null;
    }

    ReadOptions options() {
        if (port != null && port < 1) {
            throw Failure.badInput("--port is " + port + "; ports count from 1.");
        }
        return new ReadOptions(
                port == null ? OptionalInt.empty() : OptionalInt.of(port),
                Optional.ofNullable(columns),
                Optional.ofNullable(unit).map(MeasurementOptions::frequencyUnit),
                trace == null ? OptionalInt.empty() : OptionalInt.of(trace));
    }

    MeasurementFile read(Path file) {
        try {
            return MeasurementFile.read(file, options());
        } catch (UnreadableException e) {
            if (PatternFile.isOne(file)) {
                throw Failure.badInput(file + ": This is a pattern, and no sweep. See 'patchbench pattern --help'.", e);
            }
            String advice = switch (e.remedy()) {
                case NONE, PLANE -> "";
                case COLUMNS -> " Give --columns.";
                case TRACE -> " Give --trace with one of these numbers.";
                case FREQUENCY_UNIT -> " Give --frequency-unit.";
            };
            throw Failure.badInput(e.getMessage() + advice, e);
        } catch (IOException e) {
            throw Failure.reading(file.toString(), e);
        }
    }

    private static Unit frequencyUnit(String text) {
        return Arrays.stream(Unit.values())
                .filter(one -> one.kind() == Kind.FREQUENCY && one.symbol().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(
                        () -> Failure.badInput("--frequency-unit: \"" + text + "\" is not one of Hz, kHz, MHz, GHz."));
    }
}
