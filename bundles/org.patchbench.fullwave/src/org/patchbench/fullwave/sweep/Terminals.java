package org.patchbench.fullwave.sweep;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.ComplexSystem;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.moments.UnitDrives;

/** The ports at their reference planes: takes the driving walls' reactances away and forms the S matrix. */
final class Terminals {
    private final double reference;
    private final double[] inductances;
    private final double[] capacitances;
    private final boolean[] byCurrent;
    private final Map<Kind, LineStandard> standards = new LinkedHashMap<>();
    private final List<Lead> lead = new ArrayList<>();

    /**
     * Each list has an item for each port, with a wave of one volt on it and the others matched.
     *
     * @param columns of the S matrix
     * @param drives what the structure's ports are then given
     */
    record Matched(List<ComplexVector> columns, List<ComplexVector> drives) {}

    private record Kind(LineStandard.CrossSection section, long widthInNanometres) {}

    Terminals(SolvePlan plan, double reference, Progress progress) {
        this(
                plan,
                reference,
                kind -> LineStandard.measure(kind.section, kind.widthInNanometres / 1e9, plan.density(), progress));
    }

    /** From the numbers that {@link #write} gave. */
    Terminals(SolvePlan plan, double reference, DoubleBuffer in) {
        this(plan, reference, kind -> new LineStandard(in.get(), in.get(), in.get(), in.get()));
    }

    private Terminals(SolvePlan plan, double reference, Function<Kind, LineStandard> measure) {
        Layout layout = plan.layout();
        this.reference = reference;
        inductances = new double[layout.ports().size()];
        capacitances = new double[layout.ports().size()];
        byCurrent = new boolean[layout.ports().size()];

        for (int i = 0; i < inductances.length; i++) {
            byCurrent[i] = plan.structure().ports().get(i).byCurrent();
            if (layout.ports().get(i) instanceof Port.Line port) {
                LineStandard end =
                        standards.computeIfAbsent(kind(plan, port, port.end().length()), measure);
                inductances[i] = end.portInductance();
                capacitances[i] = end.portCapacitance();
                for (Port.Section section : i == 0 ? port.lead() : List.<Port.Section>of()) {
                    lead.add(new Lead(
                            standards.computeIfAbsent(kind(plan, port, section.width()), measure),
                            new Microstrip(
                                    Layers.of(layout.stack(), port.layer(), port.reference())
                                            .statedAt(plan.centre()),
                                    section.width()),
                            section.length()));
                }
            }
        }
    }

    /** @param ports how many of the model's count; those past the layout's are virtual, and are left as they are */
    Matched match(UnitDrives solution, Complex frequency, int ports) {
        Complex jOmega = frequency.multiplyPlusI().multiply(2 * Math.PI);
        ComplexSystem incident = new ComplexSystem(ports);
        List<ComplexVector> reflected = new ArrayList<>();
        List<ComplexVector> units = new ArrayList<>();
        for (int driven = 0; driven < ports; driven++) {
            reflected.add(new ComplexVector(ports));
            units.add(new ComplexVector(ports));
            units.get(driven).set(driven, Complex.ONE);
            for (int port = 0; port < ports; port++) {
                Complex answer = solution.currents().get(driven).get(port);
                Complex drive = units.get(driven).get(port);
                if (port >= inductances.length) {
                    incident.row(port).set(driven, drive);
                    reflected.get(driven).set(port, answer);
                    continue;
                }
                Complex atWall = byCurrent[port] ? drive.divide(SourceType.VOLT) : answer;
                Complex voltage = (byCurrent[port]
                                ? answer.multiply(SourceType.VOLT).negate()
                                : drive)
                        .subtract(atWall.multiply(jOmega).multiply(inductances[port]));
                Complex drop = atWall.subtract(voltage.multiply(jOmega).multiply(capacitances[port]))
                        .multiply(reference);
                incident.row(port).set(driven, voltage.add(drop).multiply(0.5));
                reflected.get(driven).set(port, voltage.subtract(drop).multiply(0.5));
            }
        }
        List<ComplexVector> drives = incident.solve(units);

        List<ComplexVector> columns = drives.stream()
                .map(drive -> ComplexVector.combine(reflected, drive))
                .toList();
        return new Matched(columns, drives);
    }

    double reference() {
        return reference;
    }

    void write(DoubleStream.Builder out) {
        standards
                .values()
                .forEach(line -> out.add(line.inductance())
                        .add(line.capacitance())
                        .add(line.portInductance())
                        .add(line.portCapacitance()));
    }

    /** The first port's impedance where its line meets the radiator. */
    Complex atRadiator(PortResponse response, Complex frequency) {
        return Lead.advance(lead, Reflection.impedance(response.s(0, 0), reference), frequency);
    }

    private static Kind kind(SolvePlan plan, Port.Line port, double width) {
        return new Kind(LineStandard.CrossSection.of(plan.layout(), port, plan.centre()), Math.round(width * 1e9));
    }
}
