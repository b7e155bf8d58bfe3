package org.patchbench.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Collects the problems of one design. A message is put together only when its check fails. */
public final class Findings {
    private final List<Problem> problems = new ArrayList<>();
    private int errors;

    public static String length(double metres) {
        return Quantity.display(metres, Kind.LENGTH);
    }

    public static String place(Point point) {
        return "(" + length(point.x()) + ", " + length(point.y()) + ")";
    }

    /** Checks each item of a list under its own path. */
    public static <T> void each(String path, List<T> items, BiConsumer<String, T> check) {
        for (int i = 0; i < items.size(); i++) {
            check.accept(path + "[" + i + "]", items.get(i));
        }
    }

    public void add(Problem problem) {
        problems.add(problem);
        errors += problem.isError() ? 1 : 0;
    }

    public void error(String field, String message) {
        add(Problem.error(field, message));
    }

    public void warning(String field, String message) {
        problems.add(Problem.warning(field, message));
    }

    /** Runs some checks and tells whether they found no error. */
    public boolean passes(Runnable checks) {
        int before = errors;
        checks.run();
        return errors == before;
    }

    public void range(String field, String what, double value, double low, double high, Kind kind) {
        if (!(value >= low && value <= high)) {
            error(
                    field,
                    "The " + what + " is " + Quantity.display(value, kind) + "; it must be from "
                            + Quantity.display(low, kind) + " to " + Quantity.display(high, kind) + ".");
        }
    }

    public void frequency(String field, String what, double hertz) {
        range(field, what, hertz, Limits.MIN_FREQUENCY, Limits.MAX_FREQUENCY, Kind.FREQUENCY);
    }

    public void size(String field, String what, double value) {
        range(field, what, value, Limits.MIN_LENGTH, Limits.MAX_LENGTH, Kind.LENGTH);
    }

    /** For something that may be absent. A sliver is refused, since no mesh could resolve it. */
    public void sizeOrZero(String field, String what, double value) {
        if (value != 0 && !(value >= Limits.MIN_LENGTH && value <= Limits.MAX_LENGTH)) {
            error(
                    field,
                    "The " + what + " is " + length(value) + "; it must be 0, or from " + length(Limits.MIN_LENGTH)
                            + " to " + length(Limits.MAX_LENGTH) + ".");
        }
    }

    public void coordinate(String field, String what, double value) {
        range(field, what, value, -Limits.MAX_LENGTH, Limits.MAX_LENGTH, Kind.LENGTH);
    }

    public void point(String path, String what, Point point) {
        coordinate(path + ".x", what + "'s x", point.x());
        coordinate(path + ".y", what + "'s y", point.y());
    }

    public void below(String field, String what, double value, double limit, String reason) {
        if (!(value < limit - Region.RESOLUTION)) {
            compared(field, what, value, "less than", limit, reason);
        }
    }

    public void above(String field, String what, double value, double limit, String reason) {
        if (!(value > limit + Region.RESOLUTION)) {
            compared(field, what, value, "more than", limit, reason);
        }
    }

    public boolean atMost(String field, String what, int count, int limit) {
        if (count > limit) {
            error(field, "There are " + count + " " + what + "; at most " + limit + " are allowed.");
        }
        return count <= limit;
    }

    public void compared(String field, String what, double value, String relation, double limit, String reason) {
        error(
                field,
                "The " + what + " is " + length(value) + "; it must be " + relation + " " + length(limit) + ", "
                        + reason + ".");
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }
}
