package org.patchbench.antennas.drawn;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Kind;

/** Checks the numbers and layer names of all that stands in a drawn stack. */
record ItemChecks(Findings findings, DrawnDesign design) {
    void check() {
        Findings.each("vias", design.vias(), (path, via) -> post(path, "via", via));
        if (findings.passes(() -> Findings.each("fences", design.fences(), this::fence))) {
            countVias();
        }
        Findings.each("walls", design.walls(), this::wall);
        Findings.each("parts", design.parts(), this::part);
        Findings.each("holes", design.holes(), (path, hole) -> {
            findings.point(path, "hole", hole.centre());
            findings.size(path + ".diameter", "hole's diameter", hole.diameter());
            findings.sizeOrZero(path + ".clearance", "hole's clearance", hole.clearance());
        });
        if (design.ports().isEmpty()) {
            findings.error("ports", "The layout has no port: add a probe, a line port or a gap port.");
        }
        Set<String> names = new HashSet<>();
        Findings.each("ports", design.ports(), (path, port) -> {
            if (!port.name().isEmpty() && !names.add(port.name().toLowerCase(Locale.ROOT))) {
                findings.error(
                        path + ".name", "More than one port is named \"" + port.name() + "\": give each its own name.");
            }
            port(path, port);
        });
    }

    private void port(String path, PortSpec port) {
        switch (port) {
            case PortSpec.Probe it -> post(path, "probe", it.pin());
            case PortSpec.GapPort it -> gap(path, it.gap());
            case PortSpec.LinePort it -> {
                findings.point(path, "port", new Point(it.x(), it.y()));
                etched(path + ".width", "port's width", it.width(), -2);
                ShapeChecks.turn(findings, path + ".direction", "direction", it.direction());
                pair(path + ".layer", it.layer(), path + ".reference", it.reference(), "line and its reference");
            }
        }
    }

    private void post(String path, String what, ViaSpec post) {
        findings.point(path, what, post.centre());
        findings.size(path + ".diameter", what + "'s diameter", post.diameter());
        pair(path + ".from", post.from(), path + ".to", post.to(), what + "'s ends");
    }

    private void fence(String path, Fence fence) {
        findings.size(path + ".diameter", "fence's diameter", fence.diameter());
        findings.size(path + ".pitch", "fence's pitch", fence.pitch());
        if (fence.diameter() > 0) {
            findings.above(
                    path + ".pitch", "fence's pitch", fence.pitch(), fence.diameter(), "the diameter of its vias");
        }
        pair(path + ".from", fence.from(), path + ".to", fence.to(), "fence's ends");
        ShapeChecks.points(findings, path, "fence", fence.points());
    }

    private void countVias() {
        double count = design.vias().size();
        for (int i = 0; i < design.fences().size() && count <= DrawnLimits.MAX_VIAS; i++) {
            count += design.fences().get(i).count();
            findings.atMost("fences[" + i + "].pitch", "vias with this fence", (int) count, DrawnLimits.MAX_VIAS);
        }
    }

    private void wall(String path, WallSpec wall) {
        boolean placed = findings.passes(() -> {
            findings.coordinate(path + ".x1", "wall's x1", wall.x1());
            findings.coordinate(path + ".y1", "wall's y1", wall.y1());
            findings.coordinate(path + ".x2", "wall's x2", wall.x2());
            findings.coordinate(path + ".y2", "wall's y2", wall.y2());
        });
        if (placed) {
            etched(path, "wall's length", wall.line().length(), -2);
        }
        pair(path + ".from", wall.from(), path + ".to", wall.to(), "wall's ends");
    }

    private void part(String path, PartSpec part) {
        gap(path, part.gap());
        findings.range(
                path + ".resistance", "resistance", part.resistance(), 0, DrawnLimits.MAX_RESISTANCE, Kind.IMPEDANCE);
        findings.range(
                path + ".inductance", "inductance", part.inductance(), 0, DrawnLimits.MAX_INDUCTANCE, Kind.INDUCTANCE);
        findings.range(
                path + ".capacitance",
                "capacitance",
                part.capacitance(),
                0,
                DrawnLimits.MAX_CAPACITANCE,
                Kind.CAPACITANCE);
    }

    private void gap(String path, GapSpec gap) {
        layer(path + ".layer", gap.layer());
        findings.point(path, "gap", new Point(gap.x(), gap.y()));
        etched(path + ".length", "gap's length", gap.length(), 2);
        etched(path + ".width", "gap's width", gap.width(), -2);
        ShapeChecks.turn(findings, path + ".direction", "direction", gap.direction());
    }

    /** A size that etching changes by some multiple of its depth. */
    private void etched(String field, String what, double drawn, int depths) {
        if (findings.passes(() -> findings.size(field, what, drawn)) && Math.abs(design.etching()) > 0) {
            findings.size(field, "etched " + what, drawn + depths * design.etching());
        }
    }

    private void pair(String firstField, String first, String secondField, String second, String what) {
        boolean known = findings.passes(() -> {
            layer(firstField, first);
            layer(secondField, second);
        });
        if (known && first.equalsIgnoreCase(second)) {
            findings.error(secondField, "The " + what + " are both on \"" + first + "\"; they must be on two layers.");
        }
    }

    private void layer(String field, String name) {
        if (design.copper(name).isEmpty()) {
            String known = design.layers().stream()
                    .flatMap(sheet ->
                            sheet instanceof LayerSpec.Copper it ? Stream.of("\"" + it.name() + "\"") : Stream.empty())
                    .collect(Collectors.joining(", "));
            findings.error(
                    field,
                    "There is no copper layer named \"" + name + "\"; the layout has "
                            + (known.isEmpty() ? "none" : known) + ".");
        }
    }
}
