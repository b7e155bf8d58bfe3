package org.patchbench.cavity.array.circuit;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.patchbench.cavity.array.coupling.Coupling;
import org.patchbench.cavity.array.coupling.LineCoupling;
import org.patchbench.cavity.array.coupling.LinePiece;
import org.patchbench.cavity.circuit.Emitter;

/** The coupling among a schematic's patches and lines. It is integrated at a few frequencies, and kept. Thread-safe. */
final class CouplingCache {
    /** It is integrated anew at each such step from the design frequency, and extrapolated between. */
    private static final double ANCHOR_RATIO = 1.3;

    private final Schematic schematic;
    private final List<Emitter> emitters;
    private final double frequency;
    private final Map<Double, Coupling> elements = new ConcurrentHashMap<>();
    private final Map<Double, LineCoupling> lines = new ConcurrentHashMap<>();

    /** @param frequency of the design */
    CouplingCache(Schematic schematic, List<Emitter> emitters, double frequency) {
        this.schematic = schematic;
        this.emitters = emitters;
        this.frequency = frequency;
    }

    Coupling ofElements(double near) {
        return elements.computeIfAbsent(
                anchor(near), anchor -> new Coupling(schematic.sites(), emitters, schematic.layers(), anchor));
    }

    /** @param sources the pieces of each branch, twice in a row; only their places count */
    LineCoupling ofLines(double near, List<List<LinePiece>> sources) {
        return lines.computeIfAbsent(
                anchor(near),
                anchor -> ofElements(near)
                        .of(
                                IntStream.range(0, sources.size() / 2)
                                        .mapToObj(branch -> sources.get(2 * branch))
                                        .toList(),
                                (branch, element) -> schematic.elements().get(element).terminals().stream()
                                        .anyMatch(schematic.branches().get(branch)::touches)));
    }

    private double anchor(double near) {
        return frequency * Math.pow(ANCHOR_RATIO, Math.round(Math.log(near / frequency) / Math.log(ANCHOR_RATIO)));
    }
}
