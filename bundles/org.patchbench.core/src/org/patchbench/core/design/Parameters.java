package org.patchbench.core.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.patchbench.core.quantity.Declared;

/** Lists what can be varied in a design, and varies it. */
public final class Parameters {
    private Parameters() {}

    /** Its free variables, and then its {@link Declared} numbers. A variable hides a number of the same id. */
    public static List<Parameter> of(Design design) {
        Formulas formulas = design.formulas();
        List<String> free = formulas.free();
        List<Parameter> all = new ArrayList<>();
        free.forEach(name -> all.add(new Parameter(name, formulas.value(name))));
        new FieldWalk(false, field -> {
                    if (field.declared().isPresent() && design.offers(field.id()) && !free.contains(field.id())) {
                        all.add(new Parameter(field));
                    }
                })
                .over(design);
        return List.copyOf(all);
    }

    /** The value of each by its id. */
    public static Map<String, Double> values(Design design) {
        return of(design).stream().collect(Collectors.toMap(Parameter::id, Parameter::value, (first, second) -> first));
    }

    /** Letter case counts only where it tells two apart. */
    public static Optional<Parameter> find(Design design, String id) {
        String wanted = id.strip();
        List<Parameter> similar = of(design).stream()
                .filter(it -> it.id().equalsIgnoreCase(wanted))
                .toList();
        boolean alone = similar.size() == 1 && !design.formulas().variables().containsKey(wanted);
        return similar.stream().filter(it -> alone || it.id().equals(wanted)).findFirst();
    }

    /** Gives several parameters their values at once, so that none undoes another through a variable that they share. */
    public static Design set(Design design, List<Parameter> parameters, List<Double> values) {
        Formulas formulas = design.formulas();
        Set<String> variables = new HashSet<>();
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).isVariable()) {
                formulas = formulas.with(parameters.get(i).id(), values.get(i));
                variables.add(parameters.get(i).id());
            }
        }
        Design changed = variables.isEmpty() ? design : formulas.applyTo(design);
        List<String> bound = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Optional<DesignField> field = parameters.get(i).field();
            if (field.isPresent()) {
                changed = field.get().set(changed, values.get(i));
                if (formulas.bindings().containsKey(field.get().id())) {
                    bound.add(field.get().id());
                }
            }
        }
        return bound.isEmpty() ? changed.settled() : Retuning.retuned(changed, bound, variables, true);
    }
}
