package org.patchbench.core.design;

import java.util.HashMap;
import java.util.Map;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Checks a drive against the ports that it is connected to. */
public final class DriveChecks {
    private static final int MAX_PARTS = 20;
    private static final double MAX_AMPLITUDE = 1e6;
    private static final double MAX_PHASE = 200 * Math.PI;
    private static final double MAX_RESISTANCE = 1e9;
    private static final double MAX_INDUCTANCE = 1e-3;
    private static final double MAX_CAPACITANCE = 1e-6;

    private final Findings findings;
    private final int ports;

    /** What each port has been given. */
    private final Map<Integer, String> taken = new HashMap<>();

    private DriveChecks(Findings findings, int ports) {
        this.findings = findings;
        this.ports = ports;
    }

    public static void check(Findings findings, Drive drive, int ports) {
        DriveChecks checks = new DriveChecks(findings, ports);
        checks.feeds(drive);
        Findings.each("drive.terminations", drive.terminations(), (path, termination) -> {
            checks.take(path + ".port", termination.port(), "is already terminated");
            termination.load().ifPresent(load -> checks.component(path, load));
        });
        DriveChecks ladders = new DriveChecks(findings, ports);
        Findings.each("drive.matching", drive.matching(), ladders::matching);
    }

    private void feeds(Drive drive) {
        drive.hybrid().ifPresent(hybrid -> {
            take("drive.hybrid.first", hybrid.first(), "is already fed by the hybrid");
            take("drive.hybrid.second", hybrid.second(), "is already fed by the hybrid");
            findings.range("drive.hybrid.phase", "hybrid's phase", hybrid.phase(), -MAX_PHASE, MAX_PHASE, Kind.ANGLE);
        });
        if (drive.sources().isEmpty()) {
            if (drive.hybrid().isEmpty()) {
                taken.put(0, "is fed, since the drive names no source");
            }
        } else if (drive.hybrid().isPresent()) {
            findings.error("drive.sources[0]", "The hybrid has its own source; remove either it or the other sources.");
        } else {
            Findings.each("drive.sources", drive.sources(), (path, source) -> {
                take(path + ".port", source.port(), "already has a source");
                findings.range(
                        path + ".amplitude", "source's amplitude", source.amplitude(), 0, MAX_AMPLITUDE, Kind.NUMBER);
                findings.range(path + ".phase", "source's phase", source.phase(), -MAX_PHASE, MAX_PHASE, Kind.ANGLE);
            });
            if (drive.sources().stream().allMatch(source -> Math.abs(source.amplitude()) < 1 / MAX_AMPLITUDE)) {
                findings.error("drive.sources[0].amplitude", "Every source has an amplitude of 0; give one more.");
            }
        }
    }

    private void matching(String path, Matching ladder) {
        take(path + ".port", ladder.port(), "already has a matching network");
        if (findings.atMost(
                path, "parts in the matching network", ladder.parts().size(), MAX_PARTS)) {
            Findings.each(path + ".parts", ladder.parts(), (at, part) -> {
                Component it = part.component();
                component(at, it);
                if (part.shunt() && it.resistance() == 0 && it.inductance() == 0 && it.capacitance() == 0) {
                    findings.error(
                            at, "The shunt part shorts the line; give it a resistance, inductance or capacitance.");
                }
            });
        }
    }

    private void component(String path, Component part) {
        findings.range(path + ".resistance", "resistance", part.resistance(), 0, MAX_RESISTANCE, Kind.IMPEDANCE);
        findings.range(path + ".inductance", "inductance", part.inductance(), 0, MAX_INDUCTANCE, Kind.INDUCTANCE);
        findings.range(path + ".capacitance", "capacitance", part.capacitance(), 0, MAX_CAPACITANCE, Kind.CAPACITANCE);
        if (!(part.q() >= 1)) {
            findings.error(
                    path + ".q",
                    "The part's Q is " + Quantity.display(part.q(), Kind.NUMBER) + "; it must be at least 1.");
        }
    }

    /** @param state as it stands in a sentence after the port, should that be named again */
    private void take(String field, int port, String state) {
        if (port < 0 || port >= ports) {
            findings.error(field, noSuchPort(port, ports));
        } else if (taken.putIfAbsent(port, state) != null) {
            findings.error(field, "Port " + (port + 1) + " " + taken.get(port) + ".");
        }
    }

    /** @param port from 0 */
    public static String noSuchPort(int port, int ports) {
        return "There is no port " + (port + 1L) + "; the antenna has " + (ports == 1 ? "only one." : ports + ".");
    }
}
