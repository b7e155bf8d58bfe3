package org.patchbench.studies.lot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A board that does not belong with the others, and is left out of their mean and spread.
 *
 * @param board its index in the lot
 * @param traits in which it stands out; none if it has a fault instead
 * @param fault a sentence; empty if it has traits
 */
public record Outlier(int board, List<Trait> traits, String fault) {
    /** In the order of the boards. */
    static List<Outlier> among(List<JudgedBoard> boards) {
        Map<Integer, Outlier> found = new TreeMap<>();
        boolean dipsAreUsual = 2
                        * boards.stream()
                                .filter(it -> it.figures().containsKey(Trait.CENTRE))
                                .count()
                > boards.size();
        for (int i = 0; i < boards.size(); i++) {
            JudgedBoard board = boards.get(i);
            if (dipsAreUsual && !board.figures().containsKey(Trait.CENTRE)) {
                found.put(i, new Outlier(i, List.of(), "Its sweep shows no dip near the operating frequency."));
            } else if (!board.fault().isEmpty()) {
                found.put(i, new Outlier(i, List.of(), board.fault()));
            }
        }
        List<Integer> sound = IntStream.range(0, boards.size())
                .filter(i -> !found.containsKey(i))
                .boxed()
                .toList();
        for (Trait trait : traits(boards)) {
            List<Integer> showing = sound.stream()
                    .filter(i -> boards.get(i).figures().containsKey(trait))
                    .toList();
            double[] values = showing.stream()
                    .mapToDouble(i -> trait.scaled(boards.get(i).figures().getOrDefault(trait, Double.NaN)))
                    .toArray();
            List<Integer> strays = GeneralisedEsd.among(values);
            double mean = IntStream.range(0, values.length)
                    .filter(i -> !strays.contains(i))
                    .mapToDouble(i -> values[i])
                    .average()
                    .orElse(0);
            strays.stream()
                    .filter(i -> Math.abs(values[i] - mean) > trait.notable(mean))
                    .map(showing::get)
                    .forEach(i -> found.merge(i, new Outlier(i, List.of(trait), ""), Outlier::and));
        }
        return List.copyOf(found.values());
    }

    /** All that any board shows. */
    static List<Trait> traits(List<JudgedBoard> boards) {
        return boards.stream()
                .flatMap(it -> it.figures().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(trait -> trait.layer().isEmpty() ? trait.kind() : Trait.Kind.HEIGHT))
                .toList();
    }

    private Outlier and(Outlier other) {
        return new Outlier(
                board, Stream.concat(traits.stream(), other.traits.stream()).toList(), "");
    }
}
