package org.patchbench.core.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Radar;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.Network;

/** Reads a radar's virtual array from the embedded patterns of its ports. */
final class RadarSurvey {
    /** A port with less of its power in the polarisation of the first is named in a warning. */
    private static final double ALIKE = 0.5;

    private final Design design;
    private final Radar radar;
    private final double frequency;
    private final int reach;
    private final List<Problem> warnings = new ArrayList<>();
    private final List<Measured> transmitters;
    private final List<Measured> receivers;

    /** @param along the stated plane of the scan or else x, with the other a quarter turn on */
    private record Measured(int port, Point centre, PortCut along, PortCut across) {}

    /** @param patterns of each port, at that frequency */
    RadarSurvey(Design design, Radar radar, double frequency, IntFunction<Embedded> patterns) {
        this.design = design;
        this.radar = radar;
        this.frequency = frequency;
        reach = (int) Math.round(Math.toDegrees(radar.fieldOfView()));
        transmitters = measure("radar.transmit", radar.transmit(), patterns);
        receivers = measure("radar.receive", radar.receive(), patterns);
    }

    List<Problem> warnings() {
        return warnings;
    }

    /** @param scattering between all ports */
    VirtualArray array(Optional<Network> scattering) {
        Box sent = Box.around(transmitters.stream().map(Measured::centre).toList());
        Box heard = Box.around(receivers.stream().map(Measured::centre).toList());
        // A square lattice is scanned along x, however its phase centres are rounded.
        boolean turned =
                radar.plane().isEmpty() && sent.width() + heard.width() > 1.1 * (sent.length() + heard.length());
        Function<Measured, VirtualArray.Aerial> aerial =
                it -> new VirtualArray.Aerial(it.port, it.centre, (turned ? it.across : it.along).fields());
        return new VirtualArray(
                frequency,
                radar.plane().orElse(turned ? Math.PI / 2 : 0),
                reach,
                transmitters.stream().map(aerial).toList(),
                receivers.stream().map(aerial).toList(),
                scattering.stream().flatMapToDouble(this::leaks).max());
    }

    private DoubleStream leaks(Network matrix) {
        return radar.transmit().stream()
                .flatMapToDouble(from -> radar.receive().stream()
                        .filter(to -> !to.equals(from))
                        .mapToDouble(to -> matrix.s(0, to, from).norm()));
    }

    private List<Measured> measure(String field, List<Integer> ports, IntFunction<Embedded> patterns) {
        List<Embedded> all = ports.stream().map(patterns::apply).toList();
        FieldVector first = all.getFirst().inCut(0, 0);
        FieldVector polarisation = first.times(1 / Math.sqrt(Math.max(first.power(), Double.MIN_NORMAL)));
        double phi = radar.plane().orElse(0);
        List<Port> drawn =
                radar.centres() == Radar.Centres.PORTS ? design.layout().ports() : List.of();
        List<Measured> measured = new ArrayList<>();
        List<Integer> aside = new ArrayList<>();
        List<Integer> crossed = new ArrayList<>();
        for (int i = 0; i < ports.size(); i++) {
            PortCut along = PortCut.of(all.get(i), polarisation, phi);
            PortCut across = PortCut.of(all.get(i), polarisation, phi + Math.PI / 2);
            Point centre = drawn.isEmpty()
                    ? new Point(along.centre(reach), across.centre(reach))
                            .rotated(phi)
                            .times(1 / Physics.wavenumber(frequency))
                    : drawn.get(ports.get(i)).place();
            measured.add(new Measured(ports.get(i), centre, along, across));
            if (Math.pow(along.at(0).norm(), 2) < ALIKE * all.get(i).inCut(0, 0).power()) {
                crossed.add(ports.get(i));
            } else if (along.looksAside() || across.looksAside()) {
                aside.add(ports.get(i));
            }
        }
        warn(field, "The polarisation differs from that of port " + (ports.getFirst() + 1), crossed);
        warn(field, "The pattern is more than 10 dB under its peak at broadside", aside);
        return measured;
    }

    private void warn(String field, String finding, List<Integer> ports) {
        if (!ports.isEmpty()) {
            warnings.add(Problem.warning(
                    field,
                    finding + (ports.size() == 1 ? " for port " : " for ports ")
                            + ports.stream()
                                    .map(port -> String.valueOf(port + 1))
                                    .collect(Collectors.joining(", "))
                            + ", so the radar's phase centres and errors mean little."));
        }
    }
}
