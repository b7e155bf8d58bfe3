package org.patchbench.antennas.patch;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.declared.Declaration;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/** Checks that probes and shorting pins stand wholly on copper, and clear of each other. */
public final class PinChecks {
    private PinChecks() {}

    static void values(Findings findings, List<Pin> pins) {
        if (findings.atMost("pins", "shorting pins", pins.size(), Limits.MAX_PINS)) {
            Findings.each("pins", pins, (path, pin) -> Declaration.check(findings, path, pin));
        }
    }

    static void fit(Findings findings, PatchDesign design, Footprint patch) {
        List<Pin> pins = design.pins();
        for (int i = 0; i < pins.size(); i++) {
            Pin pin = pins.get(i);
            onPatch(findings, path(i), "pin", pin, patch);
            Optional<String> obstacle = design.feed().obstacleTo(pin, patch.bounds());
            for (int other = 0; other < i && obstacle.isEmpty(); other++) {
                if (touch(pin, pins.get(other))) {
                    obstacle = Optional.of("pin " + (other + 1));
                }
            }
            if (obstacle.isPresent()) {
                findings.error(
                        path(i) + ".x",
                        "The pin at " + Findings.place(pin.centre()) + " touches " + obstacle.get() + ".");
            }
        }
    }

    public static void onPatch(Findings findings, String path, String what, Pin pin, Footprint patch) {
        Box bounds = patch.bounds();
        double side = Math.min(bounds.length(), bounds.width());
        if (!findings.passes(() -> findings.below(
                path + ".diameter", what + "'s diameter", pin.diameter(), side, "the size of the patch"))) {
            return;
        }
        double radius = pin.diameter() / 2;
        Point centre = pin.centre();
        boolean withinBounds = findings.passes(() -> {
            along(findings, path, what, "x", centre.x(), bounds.minX() + radius, bounds.maxX() - radius);
            along(findings, path, what, "y", centre.y(), bounds.minY() + radius, bounds.maxY() - radius);
        });
        if (withinBounds && patch.clearance(centre) < radius - Region.RESOLUTION) {
            findings.error(
                    path + (Math.abs(centre.y()) > Math.abs(centre.x()) ? ".y" : ".x"),
                    "The " + what + " at " + Findings.place(centre) + " is off the patch: its centre must be on the"
                            + " copper, at least " + Findings.length(radius) + " from any edge.");
        }
    }

    private static void along(
            Findings findings, String path, String what, String axis, double value, double low, double high) {
        if (value < low - Region.RESOLUTION || value > high + Region.RESOLUTION) {
            findings.error(
                    path + "." + axis,
                    "The " + what + " is off the patch: its " + axis + " is " + Findings.length(value)
                            + " and must be from " + Findings.length(low) + " to " + Findings.length(high) + ".");
        }
    }

    public static boolean touch(Pin pin, Pin other) {
        return pin.centre().distance(other.centre()) <= (pin.diameter() + other.diameter()) / 2;
    }

    public static boolean touch(Pin pin, Box box) {
        Point centre = pin.centre();
        Point nearest = new Point(
                Math.clamp(centre.x(), box.minX(), box.maxX()), Math.clamp(centre.y(), box.minY(), box.maxY()));
        return centre.distance(nearest) < pin.diameter() / 2;
    }

    private static String path(int index) {
        return "pins[" + index + "]";
    }
}
