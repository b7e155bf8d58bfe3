package org.patchbench.model.mapping;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Radar;
import org.patchbench.model.project.Subject;

/** Maps which ports transmit and receive. Files count ports from 1, and a radar from 0. */
public final class Radars {
    private Radars() {}

    static Optional<Radar> of(Subject subject) {
        return Optional.ofNullable(subject.getRadar())
                .map(it -> new Radar(
                        ports(it.getTransmit()),
                        ports(it.getReceive()),
                        Designs.si(it.getFieldOfView()),
                        Designs.optional(it.getPlane()),
                        Radar.Centres.valueOf(it.getCentres().name())));
    }

    /** Rising; none if the text cannot be read, which the checks report. */
    public static List<Integer> ports(@Nullable String text) {
        try {
            return NumberLists.ports(text).stream()
                    .sorted()
                    .map(number -> number - 1)
                    .toList();
        } catch (IllegalArgumentException unreadable) {
            return List.of();
        }
    }
}
