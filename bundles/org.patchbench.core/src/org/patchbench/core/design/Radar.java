package org.patchbench.core.design;

import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.quantity.Kind;

/**
 * Which ports of a design transmit and which receive. Ports count from 0, and angles are in radians.
 *
 * @param fieldOfView to either side of broadside
 * @param plane the azimuth φ of the scan; without it, along x or y, whichever the virtual array is longer in
 */
public record Radar(
        List<Integer> transmit, List<Integer> receive, double fieldOfView, OptionalDouble plane, Centres centres) {
    private static final int MOST_PORTS = 64;
    private static final double NARROWEST = Math.toRadians(2);
    private static final double WIDEST = Math.toRadians(85);

    /** What says where each port's antenna stands. */
    public enum Centres {
        /** The phase centre of its embedded pattern. */
        PATTERNS,
        /** The port itself, which gives the drawn spacing if all antennas are fed alike. */
        PORTS
    }

    public Radar {
        transmit = List.copyOf(transmit);
        receive = List.copyOf(receive);
    }

    /** @param design that it belongs to, and that has no other error */
    public List<Problem> check(Design design) {
        Findings findings = new Findings();
        int ports = design.layout().ports().size();
        check(findings, "transmit", transmit, ports, design.drive());
        check(findings, "receive", receive, ports, design.drive());
        if (transmit.size() == 1 && receive.size() == 1) {
            findings.warning(
                    "radar.receive",
                    "The radar has one channel only, so there are no errors between channels to show.");
        }
        findings.range("radar.fieldOfView", "radar's field of view", fieldOfView, NARROWEST, WIDEST, Kind.ANGLE);
        plane.ifPresent(
                phi -> findings.range("radar.plane", "radar's scan plane", phi, -2 * Math.PI, 2 * Math.PI, Kind.ANGLE));
        return findings.problems();
    }

    private static void check(Findings findings, String role, List<Integer> named, int ports, Drive drive) {
        String field = "radar." + role;
        if (named.isEmpty()) {
            findings.error(field, "The radar has no port that " + role + "s.");
        }
        findings.atMost(field, "ports that " + role, named.size(), MOST_PORTS);
        named.stream()
                .filter(port -> port < 0 || port >= ports)
                .findFirst()
                .ifPresent(port -> findings.error(field, DriveChecks.noSuchPort(port, ports)));
        drive.terminations().stream()
                .filter(load -> named.contains(load.port()))
                .forEach(load -> findings.error(
                        field, "Port " + (load.port() + 1) + " cannot " + role + ", since the drive terminates it."));
    }
}
