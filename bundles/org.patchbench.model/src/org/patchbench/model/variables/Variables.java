package org.patchbench.model.variables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Scope;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Position;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.TableLattice;
import org.patchbench.model.project.Variable;

/**
 * The variables in sight from a place in the model, as they are at this moment: those of its subject, of the designs
 * that an array is made of, and of the project. The nearer of two with one name hides the other, which the scope then knows under a key
 * with _ at its end.
 */
public final class Variables {
    private final Map<EObject, Map<String, Variable>> byHolder = new IdentityHashMap<>();
    private final Map<String, Variable> byKey = new LinkedHashMap<>();
    private final Map<Variable, String> keys = new IdentityHashMap<>();
    private final Map<String, Expression> definitions = new LinkedHashMap<>();
    private final Scope scope = new Scope(definitions);

    public Variables(EObject place) {
        for (EObject holder : holders(place)) {
            Map<String, Variable> own = new HashMap<>();
            heldBy(holder).stream()
                    .limit(Scope.MAX_VARIABLES + 1L)
                    .filter(it -> it.getName() != null && own.putIfAbsent(it.getName(), it) == null)
                    .forEach(it -> {
                        keys.put(it, unusedKey(it.getName()));
                        byKey.put(unusedKey(it.getName()), it);
                    });
            byHolder.put(holder, own);
        }
        byKey.forEach((key, it) ->
                Optional.ofNullable(it.getValue()).ifPresent(value -> definitions.put(key, keyed(it, value))));
    }

    /** Whose variables are in sight, the nearest first. A measured board's copy is a project of its own. */
    public static List<EObject> holders(EObject place) {
        EObject part = place;
        while (part != null && !(part instanceof Subject || part instanceof Project)) {
            part = part.eContainer();
        }
        List<EObject> holders = new ArrayList<>(Stream.ofNullable(part).toList());
        Set<EObject> seen = new HashSet<>(holders);
        for (int i = 0; i < holders.size(); i++) {
            if (holders.get(i) instanceof Array array) {
                Stream<Subject> placed = array.getLattice() instanceof TableLattice table
                        ? table.getPositions().stream().map(Position::getDesign)
                        : Stream.empty();
                Stream.concat(Stream.ofNullable(array.getElement()), placed)
                        .filter(member -> member != null && member.eContainer() != null && seen.add(member))
                        .forEach(holders::add);
            }
        }
        // By way of its element, an array finds the project even before it is added to it.
        holders.stream()
                .filter(Subject.class::isInstance)
                .map(EObject::eContainer)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(holders::add);
        return holders;
    }

    /** Those of a project or a subject itself. */
    public static List<Variable> heldBy(EObject holder) {
        return holder instanceof Project project
                ? project.getVariables()
                : holder instanceof Subject subject ? subject.getVariables() : List.of();
    }

    /** What a name stands for at a place. */
    public static Optional<Variable> find(EObject place, String name) {
        return holders(place).stream()
                .flatMap(holder -> heldBy(holder).stream())
                .filter(it -> name.equals(it.getName()))
                .findFirst();
    }

    public Scope scope() {
        return scope;
    }

    /** By key. */
    public Map<String, Expression> definitions() {
        return Collections.unmodifiableMap(definitions);
    }

    public Optional<Variable> withKey(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** An expression of this place or of one further out, in the keys of this scope. */
    public Expression keyed(EObject owner, Expression expression) {
        return expression.renamed(name -> holders(owner).stream()
                .map(holder -> byHolder.getOrDefault(holder, Map.of()).get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .map(keys::get)
                .orElseGet(() -> unusedKey(name)));
    }

    private String unusedKey(String name) {
        String key = name;
        while (byKey.containsKey(key)) {
            key += "_";
        }
        return key;
    }
}
