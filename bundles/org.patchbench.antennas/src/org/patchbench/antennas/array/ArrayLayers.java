package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.microstrip.Layers;

/** The laminates of an array's board: those of its designs, and the backing. */
public final class ArrayLayers {
    private ArrayLayers() {}

    /** What a network's lines would see; empty if there is no line for them to join. */
    public static Optional<Layers> ofLines(ArrayDesign design) {
        Baseboard baseboard = design.baseboard();
        if (baseboard.feedThrough().isPresent() && !baseboard.backing().isEmpty()) {
            Substrate back = baseboard.laminates().getLast();
            return Optional.of(new Layers(List.of(back.dielectric()), List.of(), back.metal()));
        }
        return switch (design.element()) {
            case PatchDesign patch ->
                Optional.of(patch.feed()
                        .ownSubstrate()
                        .map(below -> new Layers(
                                List.of(below.dielectric()),
                                List.of(),
                                patch.substrate().metal()))
                        .orElseGet(patch::layers));
            case ArrayDesign array -> ofLines(array);
            case DrawnDesign drawn -> drawn.lineLayers(ArrayPorts.joined(design.repeated()));
            default -> Optional.empty();
        };
    }

    /** See {@link Design#substrates}. */
    static List<Substrate> substrates(ArrayDesign design) {
        if (design.isTemplate()) {
            return design.element().substrates();
        }
        List<Substrate> all = new ArrayList<>(design.element().substrates());
        design.guests().forEach(guest -> all.addAll(guest.design().substrates()));
        all.addAll(design.baseboard().laminates());
        return all.stream().distinct().toList();
    }

    /** See {@link Design#thicknessFields}. A guest may bring layers that the element lacks, so with guests none is named. */
    static List<String> thicknessFields(ArrayDesign design) {
        if (!design.guests().isEmpty()) {
            return Collections.nCopies(design.layout().stack().slabs().size(), "");
        }
        List<String> fields =
                new ArrayList<>(design.repeated().paths(design.element().thicknessFields()));
        for (int i = 0; i < design.baseboard().backing().size(); i++) {
            fields.addFirst("array.backing[" + i + "].substrate.thickness");
        }
        return fields;
    }
}
