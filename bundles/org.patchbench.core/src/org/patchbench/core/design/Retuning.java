package org.patchbench.core.design;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Scope;

/**
 * Brings a design's variables in line with numbers that were changed directly. Each number moves one variable that
 * drives it, and the other fields of that variable follow. A number without one moves the constant that ends its formula.
 */
public final class Retuning {
    /** Of a value: nearer than this, a formula counts as met. */
    private static final double MET = 1e-11;

    private static final int MOST_STEPS = 40;

    private Retuning() {}

    /** Where two changed numbers have the same variable, the plainer formula moves it and the other only follows. */
    public static <D extends Design> D following(D before, D after) {
        return isPlain(before) ? after : retuned(before.formulas().in(after), changed(before, after), Set.of(), false);
    }

    /** Every changed number keeps its value, by a constant if its variables are taken. */
    public static <D extends Design> D exactly(D before, D after) {
        return isPlain(before) ? after : exactly(before.formulas().in(after), changed(before, after));
    }

    /** The numbers with these ids keep their values, changed or not: a search needs the same ones at every step. */
    public static <D extends Design> D exactly(D design, Collection<String> ids) {
        return isPlain(design) ? design : retuned(design, ids, Set.of(), true);
    }

    /** With a variable moved so that one formula gives a value; empty if none drives it there. */
    public static Optional<Formulas> driven(Formulas formulas, String id, double wanted) {
        return meeting(
                formulas,
                id,
                wanted,
                drivers(formulas, Objects.requireNonNull(formulas.bindings().get(id))),
                Set.of());
    }

    /** The ids of the numbers that both have, with different values. */
    public static List<String> changed(Design before, Design after) {
        Map<String, DesignField> old = DesignField.all(before);
        return DesignField.all(after).values().stream()
                .filter(field -> Math.abs(field.value()
                                - old.getOrDefault(field.id(), field).value())
                        > MET * Math.abs(field.value()))
                .map(DesignField::id)
                .toList();
    }

    /** @param fixed variables that must not move */
    static <D extends Design> D retuned(D design, Collection<String> ids, Set<String> fixed, boolean exact) {
        Formulas formulas = design.formulas();
        Scope scope = formulas.scope();
        Map<String, DesignField> fields = DesignField.all(design);
        List<Map.Entry<String, Formulas.Binding>> bound = formulas.bindings().entrySet().stream()
                .filter(it -> ids.contains(it.getKey()) && fields.containsKey(it.getKey()))
                .sorted(Comparator.comparingInt((Map.Entry<String, Formulas.Binding> it) ->
                                scope.used(it.getValue().formula()).size())
                        .thenComparingInt(
                                it -> it.getValue().formula().toString().length()))
                .toList();
        Set<String> taken = new HashSet<>(fixed);
        Set<String> followers = new HashSet<>();
        for (Map.Entry<String, Formulas.Binding> entry : bound) {
            String id = entry.getKey();
            double wanted = Objects.requireNonNull(fields.get(id)).value();
            List<String> drivers = drivers(formulas, entry.getValue());
            Optional<Formulas> met = meeting(formulas, id, wanted, drivers, taken);
            boolean follows = !exact && drivers.stream().anyMatch(taken::contains);
            if (met.isPresent()) {
                formulas = met.get();
            } else if (follows) {
                followers.add(id);
            } else if (Double.isFinite(wanted - formulas.number(id, formulas.scope()))) {
                formulas = formulas.shifted(id, wanted);
            }
            taken.addAll(scope.used(entry.getValue().formula()));
        }
        return formulas.applyTo(design, followers);
    }

    /** A dimension moves no frequency or laminate to get its way. Those that move the least else come first. */
    public static List<String> drivers(Formulas formulas, Formulas.Binding binding) {
        List<String> free = formulas.free();
        return formulas.scope().used(binding.formula()).stream()
                .filter(free::contains)
                .filter(name -> {
                    Kind kind = formulas.value(name).unit().kind();
                    return kind == binding.kind() || kind != Kind.FREQUENCY && kind != Kind.IMPEDANCE;
                })
                .filter(name -> formulas.following(name).stream()
                        .map(id -> Objects.requireNonNull(formulas.bindings().get(id)))
                        .allMatch(other -> !other.given() || binding.given() && other.kind() == binding.kind()))
                .sorted(Comparator.comparingInt(name -> formulas.following(name).size()))
                .toList();
    }

    private static Optional<Formulas> meeting(
            Formulas formulas, String id, double wanted, List<String> drivers, Set<String> taken) {
        return Math.abs(formulas.number(id, formulas.scope()) - wanted) <= MET * Math.abs(wanted)
                ? Optional.of(formulas)
                : drivers.stream()
                        .filter(name -> !taken.contains(name))
                        .flatMap(name ->
                                solved(formulas, trial -> trial.number(id, trial.scope()), wanted, name).stream())
                        .findFirst();
    }

    /**
     * With a free variable moved so that a measure has a value; empty if the variable cannot do it. By the secant method,
     * which meets the usual, linear formula in one step.
     */
    public static Optional<Formulas> solved(
            Formulas formulas, ToDoubleFunction<Formulas> measure, double wanted, String name) {
        double last = formulas.value(name).si();
        double lastMiss = measure.applyAsDouble(formulas) - wanted;
        double enough = MET * Math.max(Math.abs(wanted), Math.abs(lastMiss));
        double next = last == 0 ? 1e-4 : 1.01 * last;
        for (int step = 0; step < MOST_STEPS && Math.abs(next) < 1e20; step++) {
            Formulas trial = formulas.with(name, next);
            double miss = measure.applyAsDouble(trial) - wanted;
            if (Math.abs(miss) <= enough) {
                return Optional.of(tidied(trial, measure, wanted, name, enough));
            }
            double ahead = Double.isNaN(miss) ? (last + next) / 2 : next - miss * (next - last) / (miss - lastMiss);
            if (!Double.isNaN(miss)) {
                last = next;
                lastMiss = miss;
            }
            next = ahead;
        }
        return Optional.empty();
    }

    /** With the variable at a round value, if that meets the formula as well. */
    private static Formulas tidied(
            Formulas formulas, ToDoubleFunction<Formulas> measure, double wanted, String name, double enough) {
        Quantity value = formulas.value(name);
        Formulas round = formulas.with(name, value.withSi(value.si()).si());
        return Math.abs(measure.applyAsDouble(round) - wanted) <= enough ? round : formulas;
    }

    private static boolean isPlain(Design design) {
        return design.formulas().bindings().isEmpty();
    }
}
