package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.exchange.read.Heading.Meaning;

/**
 * Which columns of a CSV table hold the reflection.
 *
 * @param second −1 if there is only one
 * @param rivals other columns whose headings say the same as the first's
 */
record CsvLayout(List<Heading> headings, int frequency, int first, int second, List<Integer> rivals) {
    private static final List<List<Meaning>> PREFERRED = Stream.of(
                    Stream.of(List.of(Meaning.REAL, Meaning.IMAGINARY)),
                    Stream.of(Meaning.DECIBELS, Meaning.LINEAR, Meaning.MAGNITUDE, Meaning.RETURN_LOSS)
                            .flatMap(size -> Stream.of(Meaning.DEGREES, Meaning.RADIANS, Meaning.PHASE)
                                    .map(angle -> List.of(size, angle))),
                    Stream.of(List.of(Meaning.RESISTANCE, Meaning.REACTANCE)),
                    Stream.of(Meaning.DECIBELS, Meaning.LINEAR, Meaning.RETURN_LOSS, Meaning.VSWR, Meaning.MAGNITUDE)
                            .map(List::of))
            .flatMap(choices -> choices)
            .toList();

    /** Empty if the headings do not tell, or name no reflection of the port. */
    static Optional<CsvLayout> of(List<Heading> headings, ReadOptions options) {
        List<Integer> usable = usable(headings, options.port());
        if (options.columns().isPresent()) {
            int wanted = options.columns().get().hasPhase() ? 2 : 1;
            List<Integer> after =
                    usable.stream().filter(i -> i > frequencyOf(headings, 0)).toList();
            return Stream.of(after, usable)
                    .filter(some -> some.size() >= wanted)
                    .findFirst()
                    .map(some -> of(headings, some.subList(0, wanted), List.of()));
        }
        for (List<Meaning> meanings : PREFERRED) {
            List<List<Integer>> found = meanings.stream()
                    .map(meaning -> usable.stream()
                            .filter(i -> headings.get(i).meaning() == meaning)
                            .toList())
                    .toList();
            if (found.stream().noneMatch(List::isEmpty)) {
                return Optional.of(of(
                        headings,
                        found.stream().map(List::getFirst).toList(),
                        found.getFirst().stream().skip(1).toList()));
            }
        }
        return Optional.empty();
    }

    private static CsvLayout of(List<Heading> headings, List<Integer> chosen, List<Integer> rivals) {
        return new CsvLayout(
                headings,
                frequencyOf(headings, chosen.getFirst()),
                chosen.getFirst(),
                chosen.size() > 1 ? chosen.get(1) : -1,
                rivals);
    }

    /** Each trace may have frequencies of its own, on its left. Without a heading they are the first column. */
    private static int frequencyOf(List<Heading> headings, int column) {
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).meaning() == Meaning.FREQUENCY)
                .reduce((found, next) -> next < column ? next : found)
                .orElse(0);
    }

    /** A bare "dB" may be anything, so it gives way to a column that says it is a reflection. */
    private static List<Integer> usable(List<Heading> headings, OptionalInt asked) {
        List<Integer> own = ofPort(headings, asked);
        boolean declared = own.stream()
                .map(headings::get)
                .anyMatch(heading -> heading.isReflection() && heading.meaning().givesSize());
        return own.stream()
                .filter(i -> !(declared && headings.get(i).isBareSize()))
                .filter(i -> !(i > 0
                        && headings.get(i - 1).meaning() == Meaning.IMPEDANCE
                        && headings.get(i).meaning().isAngle()
                        && !headings.get(i).isReflection()))
                .toList();
    }

    /** A column that names no parameter belongs to the one on its left, as in "S11 (dB), Phase", or to the only one. */
    private static List<Integer> ofPort(List<Heading> headings, OptionalInt asked) {
        OptionalInt lowest = headings.stream()
                .mapToInt(Heading::port)
                .filter(number -> number > 0)
                .min();
        int port = asked.orElse(lowest.orElse(1));
        boolean alone =
                headings.stream().allMatch(heading -> heading.port() == Heading.ANY_PORT || heading.port() == port);
        int current = alone && port == lowest.orElse(1) ? port : Heading.ANY_PORT;
        int frequency = frequencyOf(headings, 0);
        List<Integer> own = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            if (heading.port() != Heading.ANY_PORT) {
                current = heading.port();
            } else if (lowest.isEmpty() && heading.isReflection()) {
                current = 1;
            }
            if (current == port && i != frequency && heading.meaning() != Meaning.FREQUENCY) {
                own.add(i);
            }
        }
        return own;
    }
}
