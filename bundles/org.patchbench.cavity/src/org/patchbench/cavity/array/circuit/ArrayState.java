package org.patchbench.cavity.array.circuit;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.circuit.EmitterState;
import org.patchbench.cavity.circuit.PowerFlow;
import org.patchbench.core.drive.PortWaves;

/**
 * An array's circuit, solved at one frequency.
 *
 * @param unknowns of each element, as its state orders them
 * @param lines of the feed network, if there is one
 * @param resistors twice the power that heats the network's, in watts
 */
public record ArrayState(
        double frequency,
        List<EmitterState> states,
        List<List<Complex>> unknowns,
        List<Cascade.Carrying> lines,
        double resistors,
        PortWaves ports) {

    /** The amplitude with which an open mode's unit rim radiates. */
    public Complex emission(int element, int mode) {
        return states.get(element)
                .amplitude(mode, unknowns.get(element))
                .multiply(states.get(element).strength(mode));
    }

    public Complex drive(int element, int contact) {
        return states.get(element).drive(contact, unknowns.get(element));
    }

    /** As if each stood alone; coupling changes what they radiate, but not their heat. */
    public PowerFlow inElements() {
        return IntStream.range(0, states.size())
                .mapToObj(i -> states.get(i).flow(unknowns.get(i)))
                .reduce(PowerFlow.NONE, PowerFlow::plus);
    }

    /** Its heat. */
    public PowerFlow inNetwork() {
        return lines.stream()
                .map(line -> PowerFlow.inLine(
                        line.run().wave(),
                        line.run().before(line.end()).flow() - line.end().flow()))
                .reduce(new PowerFlow(0, 0, 0, resistors), PowerFlow::plus);
    }
}
