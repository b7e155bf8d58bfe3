package org.patchbench.model.mapping;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Reads the lists that an array or a radar holds as text. Each throws IllegalArgumentException with a message for the user. */
final class NumberLists {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4}))?");

    private NumberLists() {}

    /** Such as {@code 3, 7-9}. */
    static Set<Integer> elements(@Nullable String text) {
        return numbers(text, "an element's");
    }

    static Set<Integer> ports(@Nullable String text) {
        return numbers(text, "a port's");
    }

    private static Set<Integer> numbers(@Nullable String text, String whose) {
        Set<Integer> numbers = new HashSet<>();
        for (String item :
                items(Objects.requireNonNullElse(text, "").replaceAll("\\h{0,9}[-–−]\\h{0,9}", "-"), "[,;\\h\\v]+")) {
            MatchResult range = Optional.of(RANGE.matcher(item))
                    .filter(found -> found.matches())
                    .orElseThrow(() ->
                            new IllegalArgumentException("\"" + item.substring(0, Math.min(20, item.length()))
                                    + "\" is not " + whose + " number, or a range such as 7-9."));
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            IntStream.rangeClosed(Math.min(first, last), Math.max(first, last)).forEach(numbers::add);
        }
        return numbers;
    }

    /** A comma inside a number is a decimal one, unless nothing else parts the numbers or they have points. */
    static List<Double> amplitudes(@Nullable String text) {
        String all = Objects.requireNonNullElse(text, "").strip();
        boolean commasPart = all.contains(".") || items(all, "[;\\h\\v]+").size() == 1;
        return items(all, commasPart ? "[,;\\h\\v]+" : ",?[;\\h\\v]+|,$").stream()
                .map(item -> Quantity.parse(item, Kind.NUMBER).si())
                .toList();
    }

    static String text(List<Double> numbers) {
        return numbers.stream()
                .map(value -> Quantity.display(value, Kind.NUMBER))
                .collect(Collectors.joining(" "));
    }

    private static List<String> items(String text, String separator) {
        List<String> items = Pattern.compile(separator)
                .splitAsStream(text)
                .filter(item -> !item.isEmpty())
                .limit(ArrayPlan.MAX_ELEMENTS + 1L)
                .toList();
        if (items.size() > ArrayPlan.MAX_ELEMENTS) {
            throw new IllegalArgumentException("The list has more than " + ArrayPlan.MAX_ELEMENTS
                    + " entries, the most elements that an array may have.");
        }
        return items;
    }
}
