package org.patchbench.core.geometry;

/** A flat layer: relative permittivity, loss tangent, and thickness in metres. */
public record Dielectric(double permittivity, double lossTangent, double thickness) {
    public static Dielectric air(double thickness) {
        return new Dielectric(1, 0, thickness);
    }
}
