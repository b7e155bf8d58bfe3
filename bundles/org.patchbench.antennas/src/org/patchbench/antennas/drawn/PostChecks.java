package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.patchbench.core.design.Findings;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;

/** Checks that probes and vias land on copper, and keep clear of each other. */
final class PostChecks {
    private final Contacts contacts;
    private final Findings findings;
    private final Stack stack;

    /** By x, so that each is compared with its neighbours alone. */
    private final NavigableMap<Double, List<Placed>> placed = new TreeMap<>();

    private final Set<Object> known = new HashSet<>();
    private double thickest;

    private record Placed(String what, Via via, double low, double high) {
        boolean touches(Placed other) {
            return low < other.high
                    && other.low < high
                    && via.centre().distance(other.via.centre()) < (via.diameter() + other.via.diameter()) / 2;
        }
    }

    PostChecks(Contacts contacts) {
        this.contacts = contacts;
        findings = contacts.findings();
        stack = contacts.layout().stack();
    }

    void probe(String path, Via pin) {
        if (!stands(path + ".x", "probe", pin)) {
            return;
        }
        for (Copper copper : contacts.between(pin.from(), pin.to())) {
            if (!copper.covers(pin.centre()) && !isNearEdge(copper, pin)) {
                continue;
            }
            if (copper.plane()) {
                findings.error(
                        path + ".to",
                        "The plane \"" + copper.name() + "\" shorts the probe on its way to \"" + pin.to()
                                + "\": cut a clearance in it at " + Findings.place(pin.centre()) + ".");
            } else {
                findings.warning(
                        path + ".to", "The probe also joins the copper of \"" + copper.name() + "\" on its way.");
            }
        }
    }

    void vias() {
        LayoutAssembler assembly = new LayoutAssembler(contacts.design());
        Findings.each("vias", contacts.design().vias(), (path, post) -> via(path + ".x", assembly.via(post)));
        Findings.each("fences", contacts.design().fences(), (path, fence) -> {
            for (ViaSpec post : fence.vias()) {
                if (!via(path, assembly.via(post))) {
                    break;
                }
            }
        });
    }

    private boolean via(String field, Via via) {
        return !known.add(LayoutAssembler.identity(via)) || stands(field, "via", via);
    }

    /** It may end on a layer that has no copper at all, as a monopole does. */
    private boolean stands(String field, String what, Via via) {
        Copper last = stack.copper(via.to());
        for (String layer :
                last.plane() || !last.region().isEmpty() ? List.of(via.from(), via.to()) : List.of(via.from())) {
            if (!contacts.covers(layer, via.centre())) {
                findings.error(
                        field,
                        "The " + what + " at " + Findings.place(via.centre()) + " is off the copper of \"" + layer
                                + "\".");
                return false;
            }
        }
        double from = stack.height(via.from());
        double to = stack.height(via.to());
        Placed post = new Placed(what, via, Math.min(from, to), Math.max(from, to));
        thickest = Math.max(thickest, via.diameter());
        double x = via.centre().x();
        Optional<Placed> other = placed.subMap(x - thickest, x + thickest).values().stream()
                .flatMap(List::stream)
                .filter(post::touches)
                .findFirst();
        other.ifPresent(it -> findings.error(
                field,
                "The " + what + " at " + Findings.place(via.centre()) + " runs into the " + it.what + " at "
                        + Findings.place(it.via.centre()) + "."));
        return other.isEmpty()
                && placed.computeIfAbsent(x, key -> new ArrayList<>()).add(post);
    }

    private static boolean isNearEdge(Copper copper, Via via) {
        return !copper.region().isEmpty() && copper.region().distanceToEdge(via.centre()) <= via.diameter() / 2;
    }
}
