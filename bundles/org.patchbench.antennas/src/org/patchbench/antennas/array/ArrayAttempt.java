package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.feed.WiringException;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Stack;

/** As much of an array as can be drawn although its copper does not fit, to show where it does not. */
public final class ArrayAttempt {
    private ArrayAttempt() {}

    /** For a design whose checks found an error with a place. Its copper may overlap or be unjoined; it has no ports. */
    public static Layout of(ArrayDesign design) {
        ArrayParts parts;
        List<Track> tracks;
        try {
            parts = ArrayParts.of(design);
            tracks = parts.wiring().stream().flatMap(Wiring::tracks).toList();
        } catch (WiringException stuck) {
            parts = new ArrayAssembler(design)
                    .unwired(stuck.sites().isEmpty() ? design.plan().sites() : stuck.sites());
            tracks = stuck.tracks();
        }
        List<Layout> placed = new ArrayList<>();
        for (int i = 0; i < parts.sites().size(); i++) {
            placed.add(parts.ownLayouts().get(i).at(parts.sites().get(i).placement()));
        }
        Region lines = Region.unionOf(tracks.stream().map(Track::copper).toList());
        Layout first = parts.ownLayouts().getFirst();
        String feed = design.plan().isFed(FeedNetwork.Style.CORPORATE)
                ? ArrayAssembler.networkPort(design, first).layer()
                : PatchDesign.PATCH;
        Stack stack = first.stack()
                .withRegions(copper -> Region.unionOf(Stream.concat(
                                placed.stream()
                                        .map(it ->
                                                it.stack().copper(copper.name()).region()),
                                Stream.of(lines).filter(any -> feed.equals(copper.name())))
                        .toList()));
        return new Layout(
                        stack, placed.stream().flatMap(it -> it.pins().stream()).toList(), List.of(), List.of())
                .withBoard(design.baseboard().board().map(it -> Region.of(it.box())));
    }
}
