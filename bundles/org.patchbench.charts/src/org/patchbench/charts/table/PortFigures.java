package org.patchbench.charts.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Ports;
import org.patchbench.core.solver.Result;

/** The figures of the antenna's own ports at the operating frequency, where it has several or a matching network. */
final class PortFigures {
    /** With more ports, only what comes from the first has rows. */
    private static final int MOST_FOR_ALL = 4;

    private record Cell(String text, String explanation) {}

    private PortFigures() {}

    /** A row for each figure that any of the results has. */
    static List<Figure> of(List<Result> results) {
        Map<String, Cell> all = new LinkedHashMap<>();
        results.forEach(result -> all.putAll(cells(result)));
        return all.entrySet().stream()
                .map(row -> new Figure(
                        row.getKey(),
                        result -> cells(result).getOrDefault(row.getKey(), new Cell("", "")).text,
                        row.getValue().explanation))
                .toList();
    }

    private static Map<String, Cell> cells(Result result) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        result.ports().operating().ifPresent(matrix -> {
            Drive drive = result.design().drive();
            if (matrix.ports() > 1) {
                scattering(cells, result.ports(), matrix);
            } else if (!drive.matching().isEmpty()) {
                cells.put(
                        "Antenna impedance",
                        new Cell(
                                Numbers.impedance(matrix.impedance(0)),
                                "At the operating frequency, without the matching network."));
            }
            if (drive.feeds().size() > 1) {
                Waves waves = new Waves(LadderCircuit.built(result.design()), matrix, 0);
                drive.feeds().stream()
                        .filter(feed -> feed.amplitude() > 0)
                        .forEach(
                                feed -> cells.put(
                                        "Active reflection at " + result.ports().label(feed.port()),
                                        new Cell(
                                                level(waves.activeReflection(feed.port())),
                                                "What comes back from this port over what is sent to it, while all are driven.")));
            }
        });
        return cells;
    }

    private static void scattering(Map<String, Cell> cells, Ports ports, Network matrix) {
        for (int column = 0; column < (matrix.ports() > MOST_FOR_ALL ? 1 : matrix.ports()); column++) {
            for (int row = column; row < matrix.ports(); row++) {
                Complex value = matrix.s(0, row, column);
                cells.put(
                        "Own " + ports.label(row, column),
                        new Cell(
                                level(value) + " at " + FigureCatalog.degrees(value.getArgument()),
                                "At the operating frequency, without the drive."));
            }
        }
        cells.put(
                "Isolation",
                new Cell(
                        Numbers.fixed(-Decibels.ofAmplitude(matrix.strongestCoupling(0)), 1) + " dB",
                        "The least between any two ports, at the operating frequency."));
    }

    private static String level(Complex wave) {
        return Numbers.fixed(Decibels.ofAmplitude(wave.norm()), 1) + " dB";
    }
}
