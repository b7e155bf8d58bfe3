package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Buildup;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.Wording;
import org.patchbench.exchange.text.Text;

/** Chooses the laminates between a board's copper layers, and its solder mask. */
record Stacking(EtchedBoard board, Buildup buildup, Choices choices) {
    private static final Substrate UNKNOWN =
            new Substrate("Laminate", Double.NaN, Double.NaN, Double.NaN, Metal.COPPER);

    static boolean isIncomplete(Substrate laminate) {
        return Double.isNaN(laminate.permittivity() + laminate.lossTangent() + laminate.thickness());
    }

    /** Under each copper layer but the last, from the top down. A board of one layer has one all the same. */
    List<List<Substrate>> gaps() {
        List<List<Substrate>> gaps = new ArrayList<>();
        int count = Math.max(1, board.foils.size() - 1);
        for (int i = 0; i < count; i++) {
            List<Substrate> stated = board.foils.size() == 1
                    ? buildup.between(0, Role.LOWEST)
                    : buildup.between(
                            board.foils.get(i).role.depth(),
                            board.foils.get(i + 1).role.depth());
            List<Substrate> own = stated.isEmpty() ? List.of(UNKNOWN) : merged(stated);
            gaps.add(
                    choices.laminates().isEmpty()
                            ? own
                            : replaced(
                                    own,
                                    choices.laminates()
                                            .get(Math.min(i, choices.laminates().size() - 1))));
        }
        if (gaps.stream().flatMap(List::stream).anyMatch(Stacking::isIncomplete)) {
            boolean thickness = gaps.stream().flatMap(List::stream).anyMatch(it -> Double.isNaN(it.thickness()));
            boolean material = gaps.stream()
                    .flatMap(List::stream)
                    .anyMatch(it -> Double.isNaN(it.permittivity() + it.lossTangent()));
            board.notes.add("The files do not state the laminate's "
                    + (thickness && material ? "material or thickness" : thickness ? "thickness" : "material")
                    + ". The layout cannot be solved without.");
        }
        return gaps;
    }

    /** A cover spans the whole board, so the mask is one only where it lies on most of the antenna. */
    Optional<LayerSpec> mask(EtchedLayer foil, Conductors conductors) {
        Geometry openings = board.unmasked.get(foil.role.depth());
        if (openings == null || foil != conductors.antenna.foil()) {
            return Optional.empty();
        }
        double covered =
                Areas.minus(conductors.antenna.area(), openings).getArea() / conductors.area(conductors.antenna);
        Substrate mask = buildup.masks().get(foil.role.depth());
        if (covered < 0.5) {
            if (covered > 0.05) {
                board.notes.add(
                        "The solder mask covers " + Math.round(100 * covered) + " % of the antenna, and is left out.");
            }
            return Optional.empty();
        }
        board.notes.add(
                mask == null
                        ? "Solder mask covers the antenna, but the files do not say how thick it is, so it is left out. It lowers the resonance a little: add it as a cover."
                        : "Solder mask covers the antenna. It is a cover of " + Wording.length(1e3 * mask.thickness())
                                + " and permittivity " + Text.number(mask.permittivity(), 4)
                                + " over the whole board.");
        return Optional.ofNullable(mask).map(it -> new LayerSpec.Cover(it.dielectric()));
    }

    /** Sheets of one material that lie on each other are one. */
    private static List<Substrate> merged(List<Substrate> sheets) {
        List<Substrate> merged = new ArrayList<>();
        for (Substrate sheet : sheets) {
            boolean same = !merged.isEmpty()
                    && merged.getLast().permittivity() == sheet.permittivity()
                    && merged.getLast().lossTangent() == sheet.lossTangent();
            merged.add(
                    same
                            ? withThickness(
                                    sheet, FigureFitter.tidy(merged.removeLast().thickness() + sheet.thickness()))
                            : sheet);
        }
        return merged;
    }

    private List<Substrate> replaced(List<Substrate> own, Substrate given) {
        if (Stream.of(given.permittivity(), given.lossTangent(), given.thickness())
                .allMatch(value -> value.isNaN())) {
            return own;
        }
        Substrate stated = own.stream()
                .max(Comparator.comparingDouble(Substrate::thickness))
                .orElseThrow();
        double thickness =
                FigureFitter.tidy(own.stream().mapToDouble(Substrate::thickness).sum());
        Substrate chosen = new Substrate(
                given.name().isEmpty() ? stated.name() : given.name(),
                either(given.permittivity(), stated.permittivity()),
                either(given.lossTangent(), stated.lossTangent()),
                either(given.thickness(), thickness),
                stated.metal(),
                given.permittivityXY(),
                given.dispersion());
        if (!isIncomplete(stated)
                && !chosen.dielectric().equals(withThickness(stated, thickness).dielectric())) {
            board.notes.add("The files' " + stated.name() + ", " + Wording.length(1e3 * thickness) + " of permittivity "
                    + Text.number(stated.permittivity(), 4) + ", is replaced by the laminate that you gave.");
        }
        return List.of(chosen);
    }

    private static Substrate withThickness(Substrate sheet, double thickness) {
        return new Substrate(sheet.name(), sheet.permittivity(), sheet.lossTangent(), thickness, sheet.metal());
    }

    private static double either(double wanted, double otherwise) {
        return Double.isNaN(wanted) ? otherwise : wanted;
    }
}
