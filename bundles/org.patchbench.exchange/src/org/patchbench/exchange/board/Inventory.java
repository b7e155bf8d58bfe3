package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Placement;
import org.patchbench.exchange.text.Text;

/** The parts of a {@link Kit} while they are being gathered. */
final class Inventory {
    /** The kinds of reference in the order of the list; the design's own names for parts go with the chips. */
    private static final List<String> ORDER = List.of("PCB", "M", "D", "J", "U", "", "W", "H");

    /** Of a connector's body and of a chip, as they are drawn. In metres. */
    private static final double CONNECTOR_LENGTH = 8e-3;

    private static final double CHIP_HEIGHT = 0.6e-3;

    final List<Prism> bodies = new ArrayList<>();
    final List<Cutting> cuttings = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final Set<String> references = new HashSet<>();

    /** @param taken the names of parts that have their own */
    Inventory(Stream<String> taken) {
        taken.forEach(references::add);
    }

    /** The first of its kind that is free. */
    String reference(String kind) {
        int number = 1;
        while (!references.add(kind + number)) {
            number++;
        }
        return kind + number;
    }

    void add(Item item) {
        items.add(item);
    }

    /** One more of a part that may be listed already. Returns its reference. */
    String count(String kind, String part, String description) {
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.part().equals(part) && item.description().equals(description)) {
                items.set(i, new Item(item.reference(), item.quantity() + 1, part, description));
                return item.reference();
            }
        }
        items.add(new Item(reference(kind), 1, part, description));
        return items.getLast().reference();
    }

    /** A connector that stands on a face. */
    void stand(Item connector, Region base, double face, boolean up) {
        double length = Math.min(CONNECTOR_LENGTH, base.bounds().diagonal() / 2 + 1e-3);
        add(connector);
        bodies.add(
                Prism.of(Prism.Material.CONNECTOR, base, face, face + (up ? length : -length), connector.reference()));
    }

    /** A chip on a face. */
    void solder(Item chip, Region base, double face, boolean up) {
        add(chip);
        bodies.add(
                Prism.of(Prism.Material.CHIP, base, face, face + (up ? CHIP_HEIGHT : -CHIP_HEIGHT), chip.reference()));
    }

    void cut(String name, String legend, Region outline, List<Hole> holes, List<Cutting.Bend> bends) {
        String word = Text.fileName(name);
        while (cuttings.stream().map(Cutting::name).anyMatch(word::equalsIgnoreCase)) {
            word = String.join("-", word, String.valueOf(cuttings.size() + 1));
        }
        cuttings.add(new Cutting(word, legend, outline, holes, bends));
    }

    Kit kit(Placement feed) {
        List<Item> sorted = items.stream()
                .sorted(Comparator.comparingInt(item -> {
                    int kind = ORDER.indexOf(item.reference().replaceFirst("\\d+$", ""));
                    return kind < 0 ? ORDER.indexOf("") : kind;
                }))
                .toList();
        return new Kit(sorted, cuttings, bodies, feed);
    }
}
