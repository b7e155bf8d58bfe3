package org.patchbench.core.design;

import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;

/** A laminate: its dielectric, thickness in metres, and foil. */
public record Substrate(String name, double permittivity, double lossTangent, double thickness, Metal metal) {
    public Dielectric dielectric() {
        return new Dielectric(permittivity, lossTangent, thickness);
    }
}
