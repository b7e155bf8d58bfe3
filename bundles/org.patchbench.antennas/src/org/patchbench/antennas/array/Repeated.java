package org.patchbench.antennas.array;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.quantity.Nested;

/** The element of an array. Its design has the array's setup, so what it needs of its own stands beside it. */
public sealed interface Repeated {
    Design design();

    /** What its ports are called on a board with other designs; otherwise empty. */
    String name();

    /** How its own ports are driven. */
    List<Drive.Source> feeds();

    /** Goes before the paths of its fields in the array. */
    String prefix();

    Repeated with(Design design);

    /** Those of its own fields, as the array names them. An empty path stays empty. */
    default List<String> paths(List<String> fields) {
        return fields.stream()
                .map(field -> field.isEmpty() ? field : prefix() + field)
                .toList();
    }

    /** It is driven as it states; of a hybrid, the amplitudes and phases are kept. */
    static Repeated of(Design design, String name) {
        return design instanceof ArrayDesign array
                ? new Subarray(array, name)
                : new Single(design, name, design.drive().feeds());
    }

    /** A template or a drawn layout, whose fields have the paths that they have in it. */
    record Single(@Nested(id = "") Design design, String name, List<Drive.Source> feeds) implements Repeated {
        public Single {
            design = design instanceof PatchDesign patch
                    ? patch.withNeighbours(List.of()).withBoard(Optional.empty())
                    : design;
            feeds = List.copyOf(feeds);
        }

        @Override
        public String prefix() {
            return "";
        }

        @Override
        public Repeated with(Design value) {
            return value instanceof ArrayDesign ? of(value, name) : new Single(value, name, feeds);
        }
    }

    /** Another array, such as a series-fed column. */
    record Subarray(
            @Nested(value = "Element's", id = "element") ArrayDesign design, String name) implements Repeated {
        @Override
        public List<Drive.Source> feeds() {
            return design.withDrive(Drive.FIRST_PORT).drive().feeds();
        }

        @Override
        public String prefix() {
            return "element.";
        }

        @Override
        public Repeated with(Design value) {
            return of(value, name);
        }
    }
}
