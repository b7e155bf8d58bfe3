package org.patchbench.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.solver.Embedded;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.data.Patterns;
import org.patchbench.exchange.text.Text;

/** Names the files that hold each port's embedded pattern, and says how they are to be read. */
record PortFiles(ExportFormat format, Path output) {
    /** Each port's file takes about a megabyte, and all are made before any is written. */
    private static final int MOST_PORTS = 256;

    /** Before anything is solved. */
    static void requireFew(int ports) {
        if (ports > MOST_PORTS) {
            throw new ExportException("The design has " + ports + " ports; embedded patterns are written for at most "
                    + MOST_PORTS + ".");
        }
    }

    Export of(Result result, List<String> warnings, Progress progress) {
        String name = Text.fileName(result.design().name());
        String ending =
                format == ExportFormat.EMBEDDED_CSV ? "csv" : format == ExportFormat.EMBEDDED_FFS ? "ffs" : "ffd";
        int ports = result.ports().count();
        List<String> labels = PortLabels.of(result);
        Map<String, byte[]> named = new LinkedHashMap<>();
        StringBuilder notice = new StringBuilder(conventions(result));
        for (int port = 0; port < ports; port++) {
            progress.checkCancelled();
            progress.report("Pattern of port " + (port + 1), (double) port / ports);
            String file = name + "-port" + "0".repeat(digits(ports) - digits(port + 1)) + (port + 1) + "." + ending;
            named.put(
                    file,
                    text(result, Embedded.of(result, port, progress.muted())).getBytes(StandardCharsets.US_ASCII));
            notice.append(file + ": " + Text.ascii(labels.get(port), "") + "\n");
        }
        named.put(name + "-ports.txt", notice.toString().getBytes(StandardCharsets.US_ASCII));
        if (BoardFiles.isZip(output)) {
            return new Export(List.of(), Map.of(output, BoardFiles.zip(named)), warnings, List.of());
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        named.forEach((file, content) -> files.put(output.resolve(file), content));
        BoardFiles.listing(output)
                .filter(file -> String.valueOf(file.getFileName()).matches(name + "-port\\d+\\." + ending))
                .forEach(stale -> files.putIfAbsent(stale, new byte[0]));
        return new Export(List.of(output), Collections.unmodifiableMap(files), warnings, List.of());
    }

    private String text(Result result, Embedded pattern) {
        Patterns patterns = new Patterns(result.design().name(), pattern.fields());
        return format == ExportFormat.EMBEDDED_CSV
                ? patterns.csv(pattern.accepted())
                : format == ExportFormat.EMBEDDED_FFS
                        ? patterns.ffs(pattern.accepted())
                        : patterns.ffd(pattern.accepted());
    }

    private String conventions(Result result) {
        return """
                Embedded patterns of %s, by Patchbench's %s solver, at %s Hz.

                Each file holds r E in peak volts, without exp(-jkr), for a wave of %s W and phase 0 that falls on its
                port. All other ports end in %s ohm. The design's drive, taper and steering are left out.
                The phase centre of every file is the origin, x = y = 0, on the ground plane. So each pattern holds the
                phase of its antenna's place, and the field of any drive is the sum of the files, each times its wave.
                Time goes as exp(+jwt). Theta is from +z, and phi from +x towards +y.

                """.formatted(
                        Text.ascii(result.design().name(), ""),
                        result.solver(),
                        Text.number(result.fields().frequency(), 12),
                        Text.number(format == ExportFormat.EMBEDDED_FFS ? Patterns.FFS_POWER : 1, 2),
                        Text.number(result.design().reference(), 12));
    }

    private static int digits(int number) {
        return String.valueOf(number).length();
    }
}
