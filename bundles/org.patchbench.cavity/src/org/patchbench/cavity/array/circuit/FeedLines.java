package org.patchbench.cavity.array.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.feed.Branch;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** Turns the branches of a network into lines and discontinuities. Thread-safe. */
final class FeedLines {
    private final Schematic schematic;
    private final Layers layers;
    private final Map<Double, Microstrip> lines = new ConcurrentHashMap<>();

    /** For each T-junction, the two ends that run straight through and then its stem. */
    private final List<List<Tip>> tees;

    /** The start or the end of a branch. */
    private record Tip(int branch, boolean start) {}

    FeedLines(Schematic schematic) {
        this.schematic = schematic;
        layers = schematic.layers();
        tees = IntStream.range(0, schematic.branches().size())
                .boxed()
                .flatMap(i -> Stream.of(new Tip(i, true), new Tip(i, false)))
                .collect(Collectors.groupingBy(this::node))
                .values()
                .stream()
                .filter(tips -> tips.size() == 3)
                .flatMap(this::asTee)
                .toList();
    }

    List<Cascade> at(double frequency, ArrayCorrection correction) {
        Discontinuities circuits = new Discontinuities(
                layers.statedAt(frequency).equivalent(),
                frequency,
                width -> lines.computeIfAbsent(width, key -> new Microstrip(layers, key)),
                correction);
        Map<Tip, Discontinuities.End> ends = new HashMap<>();
        for (List<Tip> tee : tees) {
            List<Discontinuities.End> found = circuits.tee(
                    track(tee.get(0)).width(),
                    track(tee.get(1)).width(),
                    track(tee.get(2)).width());
            IntStream.range(0, found.size()).forEach(i -> ends.put(tee.get(i), found.get(i)));
        }
        return IntStream.range(0, schematic.branches().size())
                .mapToObj(i -> cascade(
                        schematic.branches().get(i),
                        Optional.ofNullable(ends.get(new Tip(i, true))),
                        Optional.ofNullable(ends.get(new Tip(i, false))),
                        circuits))
                .toList();
    }

    private Cascade cascade(
            Branch branch,
            Optional<Discontinuities.End> start,
            Optional<Discontinuities.End> end,
            Discontinuities circuits) {
        List<CascadeStage> stages = new ArrayList<>();
        start.ifPresent(it ->
                stages.addAll(List.of(new CascadeStage.Shunt(it.susceptance()), new CascadeStage.Turns(it.turns()))));
        List<Track> tracks = branch.tracks();
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            if (i > 0 && tracks.get(i - 1).width() != track.width()) {
                stages.addAll(circuits.step(tracks.get(i - 1).width(), track.width()));
            }
            Optional<Discontinuities.End> first = i == 0 ? start : Optional.empty();
            Optional<Discontinuities.End> last = i == tracks.size() - 1 ? end : Optional.empty();
            double before = first.map(Discontinuities.End::plane).orElse(0.0);
            double after = last.map(Discontinuities.End::plane).orElse(0.0);
            // At a resistor's pad, and wherever else no T is modelled, the plane is the one that the track was drawn
            // for.
            boolean pad = i == 0 && isPad(branch.from()) || i == tracks.size() - 1 && isPad(branch.to());
            double hidden = pad || first.isEmpty() && last.isEmpty() ? Math.max(0, track.hidden() - before - after) : 0;
            addTrack(
                    stages,
                    track,
                    before + (first.isEmpty() ? hidden : 0),
                    after + (first.isEmpty() ? 0 : hidden),
                    circuits);
        }
        end.ifPresent(it -> stages.addAll(
                List.of(new CascadeStage.Turns(1 / it.turns()), new CascadeStage.Shunt(it.susceptance()))));
        return new Cascade(branch, stages, schematic.ports().contains(branch.from()));
    }

    /** @param before like after, the length that lies beyond a reference plane */
    private static void addTrack(
            List<CascadeStage> stages, Track track, double before, double after, Discontinuities circuits) {
        List<Point> path = track.path();
        double half = track.width() / 2;
        for (int leg = 1; leg < path.size(); leg++) {
            Segment place = new Segment(path.get(leg - 1), path.get(leg));
            if (leg > 1) {
                stages.addAll(circuits.bend(track.width()));
            }
            double length = place.length() - (leg > 1 ? half : before) - (leg < path.size() - 1 ? half : after);
            stages.add(new CascadeStage.Run(place, track.width(), circuits.wave(track.width()), length));
        }
    }

    private Stream<List<Tip>> asTee(List<Tip> tips) {
        return IntStream.range(0, 3)
                .mapToObj(i -> List.of(tips.get((i + 1) % 3), tips.get((i + 2) % 3), tips.get(i)))
                .filter(order -> leaving(order.get(0)).dot(leaving(order.get(1))) < -0.99
                        && Math.abs(leaving(order.get(0)).dot(leaving(order.get(2)))) < 0.01);
    }

    private boolean isPad(int node) {
        return schematic.resistors().stream().anyMatch(it -> it.first() == node || it.second() == node);
    }

    private int node(Tip tip) {
        Branch branch = schematic.branches().get(tip.branch);
        return tip.start ? branch.from() : branch.to();
    }

    private Track track(Tip tip) {
        List<Track> tracks = schematic.branches().get(tip.branch).tracks();
        return tip.start ? tracks.getFirst() : tracks.getLast();
    }

    /** The unit vector away from its node. */
    private Point leaving(Tip tip) {
        List<Point> path = tip.start ? track(tip).path() : track(tip).path().reversed();
        return path.get(1).minus(path.get(0)).times(1 / path.get(1).distance(path.get(0)));
    }
}
