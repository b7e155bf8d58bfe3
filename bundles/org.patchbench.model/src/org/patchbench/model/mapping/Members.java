package org.patchbench.model.mapping;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Position;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.TableLattice;

/** The subjects that an array is made of. */
public final class Members {
    /** Of arrays in arrays, with the outermost. */
    private static final int MAX_DEPTH = 3;

    private Members() {}

    /** Its element, if it names one, and then its {@link #guests}. None for any other subject. */
    public static List<Subject> of(Subject subject) {
        return subject instanceof Array array
                ? Stream.concat(Stream.ofNullable(array.getElement()), guests(array).stream())
                        .toList()
                : List.of();
    }

    /** The other designs that its table places, each once. */
    public static List<Subject> guests(Array array) {
        return positions(array).stream()
                .map(Position::getDesign)
                .filter(design -> design != null && !design.equals(array.getElement()))
                .distinct()
                .toList();
    }

    /** Whether an array of its project is made of it. */
    public static boolean isMember(Subject subject) {
        return subject.eContainer() instanceof Project project
                && project.getArrays().stream().anyMatch(array -> of(array).contains(subject));
    }

    static List<Position> positions(Array array) {
        return array.getLattice() instanceof TableLattice table ? table.getPositions() : List.of();
    }

    /** Why its members cannot be followed to their ends; empty if they can. */
    static Optional<String> fault(Array array) {
        Set<Subject> level = Set.of(array);
        for (int depth = 0; depth < MAX_DEPTH; depth++) {
            if (level.stream().anyMatch(it -> of(it).size() > ArrayDesign.MAX_GUESTS + 1)) {
                return Optional.of(
                        "A board holds at most " + ArrayDesign.MAX_GUESTS + " other designs beside its element.");
            }
            level = level.stream()
                    .flatMap(it -> of(it).stream())
                    .filter(Array.class::isInstance)
                    .collect(Collectors.toSet());
            if (level.contains(array)) {
                return Optional.of("The array is made of itself. Choose another element or design.");
            }
        }
        return level.isEmpty()
                ? Optional.empty()
                : Optional.of("Arrays may stand in arrays at most " + MAX_DEPTH + " deep.");
    }
}
