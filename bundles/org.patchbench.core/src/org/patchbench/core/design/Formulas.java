package org.patchbench.core.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Scope;

/**
 * How the numbers of a design follow from its variables. A number that is changed directly, as etching does, keeps its
 * new value until one of its variables changes.
 *
 * @param variables those that the design uses, in the order of the file
 * @param bindings by the id of the {@link DesignField} that each fills
 * @param held for each variable that cannot be varied, a sentence that says why
 * @param faults of the formulas that have no value since a variable was varied
 */
public record Formulas(
        Map<String, Expression> variables,
        Map<String, Binding> bindings,
        Map<String, String> held,
        List<Problem> faults) {
    public static final Formulas NONE = new Formulas(Map.of(), Map.of(), Map.of(), List.of());

    /** @param given whether the number is one that dimensions are made to suit: a frequency, a count, a material's */
    public record Binding(Formula formula, Kind kind, boolean given) {}

    public Formulas {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        bindings = Collections.unmodifiableMap(new LinkedHashMap<>(bindings));
        held = Map.copyOf(held);
        faults = List.copyOf(faults);
    }

    public Scope scope() {
        return new Scope(variables);
    }

    /** Those that name no other variable, and that every field can follow. */
    public List<String> free() {
        return variables.entrySet().stream()
                .filter(it -> it.getValue().names().isEmpty() && !held.containsKey(it.getKey()))
                .map(Map.Entry::getKey)
                .filter(name -> scope().kind(definition(name)).isPresent())
                .toList();
    }

    /** A free variable's value, in the unit in which it was typed. */
    public Quantity value(String name) {
        Scope scope = scope();
        return scope.value(definition(name), scope.kind(definition(name)).orElseThrow());
    }

    /** The ids of the numbers that depend on a variable. */
    public List<String> following(String name) {
        Scope scope = scope();
        return bindings.entrySet().stream()
                .filter(it -> scope.used(it.getValue().formula).contains(name))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Why a variable of the design cannot be varied; empty if it can, or if there is none of that name. */
    public Optional<String> obstacle(String name) {
        if (!variables.containsKey(name) || free().contains(name)) {
            return Optional.empty();
        }
        Set<String> sources = definition(name).names();
        return Optional.of(held.getOrDefault(
                name,
                sources.isEmpty()
                        ? name + " cannot be varied, since no field measures " + scope().display(definition(name)) + "."
                        : name + " is worked out from " + String.join(" and ", sources) + ": vary that instead."));
    }

    /** With a free variable at a value in SI. */
    public Formulas with(String name, double si) {
        Quantity value = Quantity.precise(si, value(name).unit());
        Map<String, Expression> changed = new LinkedHashMap<>(variables);
        changed.put(
                name,
                definition(name) instanceof Formula formula
                        ? formula.movedTo(value, Quantity.PRECISE_DIGITS, scope())
                        : value);
        return new Formulas(changed, bindings, held, faults);
    }

    /** With the constant at the end of one formula changed, so that it gives a value in SI. */
    Formulas shifted(String id, double si) {
        Binding old = Objects.requireNonNull(bindings.get(id));
        Quantity value = Quantity.precise(si, old.kind.unitFor(si));
        Map<String, Binding> changed = new LinkedHashMap<>(bindings);
        changed.put(id, new Binding(old.formula.movedTo(value, Quantity.PRECISE_DIGITS, scope()), old.kind, old.given));
        return new Formulas(variables, changed, held, faults);
    }

    /** Without the formulas of the numbers that have been changed directly. */
    public Formulas intactIn(Design design) {
        Scope scope = scope();
        Map<String, Binding> intact = new LinkedHashMap<>(bindings);
        DesignField.all(design).forEach((id, field) -> {
            double value = number(id, scope);
            if (Math.abs(field.value() - value) > 1e-9 * Math.abs(value)) {
                intact.remove(id);
            }
        });
        return new Formulas(variables, intact, held, faults);
    }

    /** The design with these formulas in place of its own, and with every number whose formula gives another value. */
    public <D extends Design> D applyTo(D design) {
        return applyTo(design, Set.of());
    }

    /** @param stale ids of numbers that take their formula's value in any case */
    <D extends Design> D applyTo(D design, Set<String> stale) {
        Formulas old = design.formulas();
        Scope before = old.scope();
        Scope after = scope();
        Map<String, DesignField> fields = DesignField.all(design);
        List<Problem> found = new ArrayList<>();
        Design changed = design;
        for (Map.Entry<String, Binding> entry : bindings.entrySet()) {
            DesignField field = fields.get(entry.getKey());
            try {
                double value = after.value(entry.getValue().formula, entry.getValue().kind)
                        .si();
                if (field != null && (stale.contains(field.id()) || value != old.number(field.id(), before))) {
                    changed = field.set(changed, value);
                }
            } catch (IllegalArgumentException e) {
                found.add(Problem.error(entry.getKey(), cause(entry.getValue().formula, after, e)));
            }
        }
        return like(
                design,
                new Formulas(variables, bindings, held, found).in(changed).settled());
    }

    /** The design with these formulas in place of its own, and the same numbers. */
    public <D extends Design> D in(D design) {
        return like(design, design.with(this));
    }

    @SuppressWarnings("unchecked") // A design keeps its class when its numbers or its setup change.
    private static <D extends Design> D like(D original, Design changed) {
        return (D) original.getClass().cast(changed);
    }

    /** What a formula gives, or NaN. */
    double number(String id, Scope scope) {
        Binding binding = bindings.get(id);
        try {
            return binding == null
                    ? Double.NaN
                    : scope.value(binding.formula, binding.kind).si();
        } catch (IllegalArgumentException noValue) {
            return Double.NaN;
        }
    }

    private static String cause(Formula formula, Scope scope, IllegalArgumentException refusal) {
        return List.copyOf(scope.used(formula)).reversed().stream()
                .flatMap(name -> scope.fault(name).stream())
                .findFirst()
                .orElse(String.valueOf(refusal.getMessage()));
    }

    private Expression definition(String name) {
        return Objects.requireNonNull(variables.get(name));
    }
}
