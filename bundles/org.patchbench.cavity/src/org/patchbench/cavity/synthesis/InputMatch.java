package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.antennas.array.feed.WiringException;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.cavity.circuit.Terminal;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.Reflection;

/** Puts a quarter-wave section into an array's input line, at the nearest place where the impedance is real. */
final class InputMatch {
    /** The reflection that may be left by putting the section right at the network: −22 dB. */
    private static final double NEGLIGIBLE = 0.08;

    private InputMatch() {}

    /** @param reflection at the design's port and frequency, with whatever section it has now */
    static ArrayDesign of(ArrayDesign design, Complex reflection) {
        ArrayPlan plan = design.plan();
        FeedNetwork network = plan.network().orElseThrow();
        LineCalculator calculator = new LineCalculator(network, plan.frequency());
        List<Track> tracks =
                ArrayParts.of(design).wiring().orElseThrow().input().tracks();
        int outer = 1
                + network.matcher()
                        .map(matcher -> matcher.distance() > 0 ? 2 : 1)
                        .orElse(0);
        Microstrip.Wave line = calculator.wave(tracks.getFirst().width());
        Complex load = Reflection.of(impedanceBehind(design, reflection, tracks.subList(0, outer)), line.impedance());
        // Towards the port the reflection turns clockwise, and is real after every quarter wave.
        double turn = load.getArgument() + (load.getArgument() < 0 ? Math.PI : 0);
        boolean low = load.getArgument() < 0;
        // A line that is shorter than it is wide would be a spike of copper between two narrow ones.
        if (turn < 2 * line.phase() * tracks.getFirst().width()) {
            boolean negligible = turn * load.norm() < NEGLIGIBLE;
            turn = negligible ? 0 : turn + Math.PI;
            low = negligible == low;
        }
        double ratio = Reflection.vswr(load.norm());
        double resistance = line.impedance() * (low ? 1 / ratio : ratio);
        try {
            Port.Section section = calculator.quarterWave(Math.sqrt(resistance * design.reference()));
            double grain = section.length() / 200;
            return design.withPlan(plan.withNetwork(Optional.of(network.withMatcher(Optional.of(new FeedNetwork.Matcher(
                    Rounding.toStep(turn / (2 * line.phase()), grain),
                    section.width(),
                    Rounding.toStep(section.length(), grain)))))));
        } catch (WiringException e) {
            SynthesisException explained =
                    new SynthesisException("The array reflects too much for a quarter-wave section to match it.");
            explained.initCause(e);
            throw explained;
        }
    }

    /** In ohms, at the far end of the first tracks of a network's input line, given the reflection at its port. */
    static Complex impedanceBehind(ArrayDesign design, Complex reflection, List<Track> tracks) {
        LineCalculator calculator = new LineCalculator(
                design.plan().network().orElseThrow(), design.plan().frequency());
        Terminal terminal = new Terminal(Reflection.impedance(reflection, design.reference()), Complex.ONE);
        for (Track track : tracks) {
            terminal = terminal.along(calculator.wave(track.width()), -track.length());
        }
        return terminal.voltage().divide(terminal.current());
    }
}
