package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.exchange.read.Heading.Meaning;

/**
 * Which columns of a table hold a reflection.
 *
 * @param second −1 if there is only one
 */
record ReflectionColumns(List<Heading> headings, int frequency, int first, int second) {
    private static final List<List<Meaning>> PREFERRED = Stream.of(
                    Stream.of(List.of(Meaning.REAL, Meaning.IMAGINARY)),
                    Stream.of(Meaning.DECIBELS, Meaning.LINEAR, Meaning.MAGNITUDE, Meaning.RETURN_LOSS)
                            .flatMap(size -> Stream.of(Meaning.DEGREES, Meaning.RADIANS, Meaning.PHASE)
                                    .map(angle -> List.of(size, angle))),
                    Stream.of(List.of(Meaning.RESISTANCE, Meaning.REACTANCE)),
                    Stream.of(
                                    Meaning.DECIBELS,
                                    Meaning.LINEAR,
                                    Meaning.RETURN_LOSS,
                                    Meaning.VSWR,
                                    Meaning.MAGNITUDE,
                                    Meaning.FORMATTED)
                            .map(List::of))
            .flatMap(choices -> choices)
            .toList();

    /** None if the headings do not tell, or name no reflection of the port; several if they name it more than once. */
    static List<ReflectionColumns> of(List<Heading> headings, ReadOptions options) {
        List<Integer> usable = usable(headings, options.port());
        if (options.columns().isPresent()) {
            int wanted = options.columns().get().hasPhase() ? 2 : 1;
            int frequency = frequencyOf(headings, 0);
            List<Integer> after = usable.stream().filter(i -> i > frequency).toList();
            return Stream.of(after, usable)
                    .filter(some -> some.size() >= wanted)
                    .limit(1)
                    .flatMap(some -> stated(headings, some, wanted).stream())
                    .toList();
        }
        for (List<Meaning> meanings : PREFERRED) {
            List<List<Integer>> found = meanings.stream()
                    .map(meaning -> usable.stream()
                            .filter(i -> headings.get(i).meaning() == meaning)
                            .toList())
                    .toList();
            // With fewer phases than magnitudes, nothing says whose they are.
            if (found.getLast().size() >= found.getFirst().size()
                    && !found.getFirst().isEmpty()) {
                return IntStream.range(0, found.getFirst().size())
                        .mapToObj(n -> at(
                                headings,
                                found.stream().map(columns -> columns.get(n)).toList()))
                        .toList();
            }
        }
        return List.of();
    }

    /** The columns of the reference impedance: the first that follow, of the same port; there may be none. */
    List<Integer> reference() {
        int port = headings.get(first).port();
        return IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).meaning() == Meaning.REFERENCE)
                .filter(i -> headings.get(i).port() == Heading.ANY_PORT
                        ? i > first
                        : headings.get(i).port() == port)
                .limit(2)
                .boxed()
                .toList();
    }

    /** The first columns, in the form that the user states; and any others whose headings mean the same. */
    private static List<ReflectionColumns> stated(List<Heading> headings, List<Integer> columns, int wanted) {
        Heading model = headings.get(columns.getFirst());
        return IntStream.iterate(0, n -> n + wanted <= columns.size(), n -> n + 1)
                .filter(n -> n == 0
                        || n >= wanted
                                && model.meaning().givesSize()
                                && headings.get(columns.get(n)).meaning() == model.meaning())
                .mapToObj(n -> at(headings, columns.subList(n, n + wanted)))
                .toList();
    }

    private static ReflectionColumns at(List<Heading> headings, List<Integer> chosen) {
        return new ReflectionColumns(
                headings,
                frequencyOf(headings, chosen.getFirst()),
                chosen.getFirst(),
                chosen.size() > 1 ? chosen.get(1) : -1);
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
            if (current == port
                    && i != frequency
                    && heading.meaning() != Meaning.FREQUENCY
                    && heading.meaning() != Meaning.REFERENCE) {
                own.add(i);
            }
        }
        return own;
    }
}
