package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;
import org.patchbench.exchange.read.MeasurementFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Summarises a measurement.", sortOptions = false, sortSynopsis = false)
final class InspectCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "MEASUREMENT",
            description = "Touchstone, CITIfile, MDIF, or an analyser's CSV.")
    private Path path;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Mixin
    private MeasurementOptions options;

    @Override
    public void run() {
        MeasurementFile file = options.read(path);
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            Json.print(json(file), out);
        } else {
            file.summary().forEach(out::println);
            if (file.traces().size() > 1) {
                out.println("Traces, to choose from with --trace:");
                IntStream.range(0, file.traces().size())
                        .forEach(i -> out.println(
                                "  " + (i + 1) + "  " + file.traces().get(i) + (i == file.trace() ? "  (shown)" : "")));
            }
            file.remarks().forEach(remark -> out.println("Warning: " + remark));
        }
    }

    private static JsonObject json(MeasurementFile file) {
        Measurement measurement = file.measurement();
        Network network = measurement.network();
        int deepest = measurement.deepest();
        JsonObject json = new JsonObject();
        json.addProperty("format", file.format());
        json.addProperty("ports", file.network().ports());
        json.addProperty("points", network.size());
        json.addProperty("has_phase", file.hasPhase());
        json.addProperty("first_hz", hertz(measurement.first()));
        json.addProperty("last_hz", hertz(measurement.last()));
        Json.put(json, "reference_ohm", network.reference());
        if (!measurement.isFiller()) {
            json.addProperty("s11_min_hz", hertz(network.frequency(deepest)));
            Json.put(json, "s11_min_db", Decibels.ofAmplitude(measurement.magnitude(deepest)));
        }
        json.addProperty("trace", file.trace() + 1);
        json.add("traces", Json.texts(file.traces()));
        json.add("warnings", Json.texts(file.remarks()));
        return json;
    }

    /** With all the digits that the file had. */
    private static BigDecimal hertz(double value) {
        return new BigDecimal(
                new BigDecimal(value, new MathContext(14)).stripTrailingZeros().toPlainString());
    }
}
