package org.patchbench.model.mapping;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Radar;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.RadarCentres;
import org.patchbench.model.project.RadarPorts;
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

    static RadarPorts element(Radar radar) {
        RadarPorts element = ProjectFactory.eINSTANCE.createRadarPorts();
        element.setTransmit(text(radar.transmit()));
        element.setReceive(text(radar.receive()));
        element.setFieldOfView(Quantity.of(radar.fieldOfView(), Kind.ANGLE));
        radar.plane().ifPresent(phi -> element.setPlane(Quantity.of(phi, Kind.ANGLE)));
        element.setCentres(RadarCentres.valueOf(radar.centres().name()));
        return element;
    }

    public static String text(List<Integer> ports) {
        return ports.stream().map(port -> String.valueOf(port + 1)).collect(Collectors.joining(", "));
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
