package org.patchbench.charts.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.solver.Result;

/**
 * One line of the table.
 *
 * @param text empty for a result that has no such figure
 * @param frequency what two results are compared by, if they are
 */
record Figure(
        String label, Function<Result, String> text, Optional<ToDoubleFunction<Result>> frequency, String explanation) {

    /** Figures that belong together. */
    record Topic(String title, List<Figure> figures) {}

    Figure(String label, Function<Result, String> text, String explanation) {
        this(label, text, Optional.empty(), explanation);
    }

    static Figure frequency(String label, ToDoubleFunction<Result> hertz, String explanation) {
        return new Figure(
                label, result -> Numbers.frequency(hertz.applyAsDouble(result)), Optional.of(hertz), explanation);
    }

    /** The same, for the results that pass a test. */
    Figure onlyIf(Predicate<Result> applies) {
        return new Figure(label, result -> applies.test(result) ? text.apply(result) : "", frequency, explanation);
    }

    ResultTable.Row row(Result first, Optional<Result> second) {
        String value = text.apply(first);
        String other = second.map(text).orElse("");
        if (frequency.isPresent() && !value.isEmpty() && !other.isEmpty()) {
            double difference = frequency.get().applyAsDouble(second.orElseThrow())
                    - frequency.get().applyAsDouble(first);
            other += " (" + Numbers.offset(difference) + ")";
        }
        return new ResultTable.Row(label, value, other, explanation);
    }
}
