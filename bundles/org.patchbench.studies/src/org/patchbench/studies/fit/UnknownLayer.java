package org.patchbench.studies.fit;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.layout.Slab;
import org.patchbench.studies.tolerance.Cause;
import org.patchbench.studies.tolerance.Scatter;

/**
 * A layer of a design that a fit can take as unknown: the permittivity and loss of a laminate, the permittivity of a
 * cover, or the height of air.
 *
 * @param name a laminate's own, or such as "cover 1" and "air 2", counted from the bottom
 * @param material as it was stated
 * @param field the id of its number in a layout; empty for a laminate, and for a template's air
 */
public record UnknownLayer(String name, Slab.Role role, Substrate material, String field) {
    /** The laminates come first. Needs a design without errors. */
    public static List<UnknownLayer> of(Design design) {
        return Scatter.of(design).stream()
                .filter(it -> it.cause() == Cause.PERMITTIVITY || it.cause() == Cause.AIR_GAP)
                .map(it -> of(it, design))
                .toList();
    }

    private static UnknownLayer of(Scatter scatter, Design design) {
        if (scatter.cause() == Cause.AIR_GAP) {
            String name = scatter.part().isEmpty() ? "air 1" : scatter.part();
            return new UnknownLayer(
                    name,
                    Slab.Role.SPACER,
                    new Substrate(name, 1, 0, scatter.nominal(design), Metal.PERFECT),
                    scatter.field());
        }
        Substrate material = scatter.material().orElseThrow();
        return new UnknownLayer(
                material.name(),
                scatter.field().isEmpty() ? Slab.Role.LAMINATE : Slab.Role.COVER,
                material,
                scatter.field());
    }

    /** @throws FitException if the design has no layer of one of the names */
    public static List<UnknownLayer> named(List<String> names, Design design) {
        List<UnknownLayer> all = of(design);
        return names.stream()
                .map(name -> Stream.concat(
                                all.stream().filter(it -> it.name.equals(name)),
                                all.stream().filter(it -> it.name.equalsIgnoreCase(name.strip())))
                        .findFirst()
                        .orElseThrow(() -> new FitException("The antenna has no layer \"" + name + "\" to fit; it has "
                                + all.stream().map(it -> "\"" + it.name + "\"").collect(Collectors.joining(", "))
                                + ".")))
                .distinct()
                .toList();
    }

    public boolean isLaminate() {
        return role == Slab.Role.LAMINATE;
    }

    public boolean isAir() {
        return role == Slab.Role.SPACER;
    }

    /** What is unknown of it, as it stands in a sentence. */
    public String quantity() {
        return isAir() ? "height" : "permittivity";
    }

    /** The same, read from a material. */
    public double valueOf(Substrate substrate) {
        return isAir() ? substrate.thickness() : substrate.permittivity();
    }

    /** A material with that changed. */
    Substrate with(Substrate substrate, double value, double lossTangent) {
        return isAir() ? substrate.with(1, 0, value) : substrate.with(value, lossTangent, substrate.thickness());
    }

    /** A design with this layer, and every other of the same laminate, made of another material. No formula follows. */
    Design replaced(Design design, Substrate other) {
        if (isLaminate()) {
            return design.withSubstrates(it -> it.equals(material) ? other : it);
        }
        if (field.isEmpty()) {
            return design.withAirGap(other.thickness());
        }
        return Parameters.find(design.frozen(), field)
                .orElseThrow()
                .set(design.frozen(), valueOf(other))
                .with(design.formulas());
    }
}
