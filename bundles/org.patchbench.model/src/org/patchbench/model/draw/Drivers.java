package org.patchbench.model.draw;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Scope;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.ProjectPackage.Literals;

/**
 * Turns pulls into new values of fields and variables, all counted from one state of a layout. A formula moves a variable
 * that drives it, chosen as {@link Retuning} does. Failing that, it moves the constant at its end; it is never replaced.
 */
public final class Drivers {
    /** In metres or radians. A formula that is this near needs no constant; its variable has been rounded. */
    private static final double MET = 1e-9;

    private final Measures start;
    private final Formulas formulas;
    private final Map<Set<String>, List<String>> candidates = new HashMap<>();
    private final Map<String, Expression> definitions;

    /** While the layout still has these measures. */
    public Drivers(Measures start) {
        this.start = start;
        definitions = start.variables().definitions();
        formulas = definitions.isEmpty()
                ? Formulas.NONE
                : Designs.of(start.layout()).formulas();
    }

    /** Only what differs from the start. */
    public Map<NumberCell, Expression> meet(List<Pull> pulls) {
        return new Trial().meet(pulls);
    }

    private List<String> drivers(NumberCell cell) {
        return start.isFormula(cell) && start.held(cell) instanceof Formula formula
                ? candidates.computeIfAbsent(
                        formula.names(),
                        names -> Retuning.drivers(formulas, new Formulas.Binding(formula, cell.kind(), false)))
                : List.of();
    }

    /** The variables on their way to one set of pulls. */
    private final class Trial {
        private final Set<String> moved = new LinkedHashSet<>();
        private final Map<NumberCell, Double> wanted = new LinkedHashMap<>();
        private final Set<NumberCell> rigid = new LinkedHashSet<>();
        // The bindings would only be copied at each step of a search.
        private Formulas now = new Formulas(formulas.variables(), Map.of(), formulas.held(), List.of());
        private Scope scope = now.scope();

        Map<NumberCell, Expression> meet(List<Pull> pulls) {
            for (Pull pull : pulls) {
                if (!resizesByVariable(pull)) {
                    pull.shifts()
                            .forEach((cell, shift) ->
                                    wanted.put(cell, wanted.getOrDefault(cell, start.si(cell)) + shift));
                    pull.rigid().stream().filter(start::isFormula).forEach(rigid::add);
                }
            }
            rigid.forEach(cell -> wanted.putIfAbsent(cell, start.si(cell)));
            wanted.values().removeIf(value -> !Double.isFinite(value));
            wanted.keySet().stream()
                    .filter(start::isFormula)
                    .sorted(Comparator.comparingInt(
                            cell -> start.held(cell).names().size()))
                    .forEach(this::drive);
            return changes();
        }

        /** Then the variable alone moves, so that a patch stays centred and a slot stays at its patch's edge. */
        private boolean resizesByVariable(Pull pull) {
            Optional<NumberCell> size =
                    pull.edge().keySet().stream().findFirst().filter(start::isFormula);
            if (size.isEmpty()) {
                return false;
            }
            List<String> names = pull.edge().keySet().stream()
                    .flatMap(cell -> drivers(cell).stream())
                    .toList();
            if (drivers(size.get()).stream().anyMatch(moved::contains)) {
                return true;
            }
            double place = weighted(pull, cell -> start.si(cell) + pull.shifts().getOrDefault(cell, 0.0));
            for (String name : names) {
                Optional<Formulas> found = Retuning.solved(
                                now, trial -> weighted(pull, cell -> start.si(cell, trial.scope())), place, name)
                        .flatMap(trial -> start.si(size.get(), trial.scope()) >= Handles.LEAST_SIZE
                                ? Optional.of(trial)
                                : solved(size.get(), Handles.LEAST_SIZE, name));
                if (found.isPresent() && !moved.contains(name)) {
                    accept(name, found.get());
                    return true;
                }
            }
            return false;
        }

        private double weighted(Pull pull, ToDoubleFunction<NumberCell> value) {
            return pull.edge().entrySet().stream()
                    .mapToDouble(it -> it.getValue() * value.applyAsDouble(it.getKey()))
                    .sum();
        }

        private void drive(NumberCell cell) {
            if (miss(cell, scope) <= MET || isUnpulled(cell) || follows(cell)) {
                return;
            }
            for (String name : drivers(cell)) {
                Optional<Formulas> found = moved.contains(name)
                        ? Optional.empty()
                        : solved(cell, wanted.getOrDefault(cell, 0.0), name).filter(this::keepsRigid);
                if (found.isPresent()) {
                    accept(name, found.get());
                    return;
                }
            }
        }

        private boolean isUnpulled(NumberCell cell) {
            return Math.abs(wanted.getOrDefault(cell, 0.0) - start.si(cell)) <= Region.RESOLUTION / 2;
        }

        /** Whether it goes where a variable that has moved takes it. */
        private boolean follows(NumberCell cell) {
            return !rigid.contains(cell)
                    && scope.used(start.held(cell)).stream().anyMatch(moved::contains);
        }

        private boolean keepsRigid(Formulas trial) {
            Scope then = trial.scope();
            return rigid.stream()
                    .filter(wanted::containsKey)
                    .allMatch(cell -> miss(cell, then) <= miss(cell, scope) + MET);
        }

        private Optional<Formulas> solved(NumberCell cell, double value, String name) {
            return Retuning.solved(now, trial -> start.si(cell, trial.scope()), value, name);
        }

        private double miss(NumberCell cell, Scope values) {
            return Math.abs(start.si(cell, values) - wanted.getOrDefault(cell, 0.0));
        }

        private void accept(String name, Formulas found) {
            Quantity value = found.value(name);
            now = found.with(name, Terms.plain(value.si(), value.unit()).si());
            scope = now.scope();
            moved.add(name);
        }

        private Map<NumberCell, Expression> changes() {
            Map<NumberCell, Expression> changes = new LinkedHashMap<>();
            for (String name : moved) {
                Expression value = Objects.requireNonNull(now.variables().get(name));
                if (now.value(name).si() != formulas.value(name).si()) {
                    changes.put(
                            new NumberCell(start.variables().withKey(name).orElseThrow(), Literals.VARIABLE__VALUE),
                            value);
                }
            }
            wanted.forEach((cell, value) -> {
                boolean settled =
                        start.isFormula(cell) ? !(miss(cell, scope) > MET) || follows(cell) : isUnpulled(cell);
                if (!settled) {
                    changes.put(cell, Terms.movedTo(start.held(cell), value, start.unit(cell), scope));
                }
            });
            return changes;
        }
    }
}
