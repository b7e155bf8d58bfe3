package org.patchbench.core.layout;

import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Region;

/**
 * A layer of dielectric, or of air.
 *
 * @param name of its material
 * @param block its outline, if it ends short of the board's
 */
public record Slab(String name, Dielectric dielectric, Role role, Optional<Region> block) implements Layer {

    /** A cover up to this thickness, in metres, is taken for solder mask. */
    private static final double THICKEST_MASK = 80e-6;

    /** What it is to whoever builds the antenna. Solvers do not ask. */
    public enum Role {
        /** The core or prepreg of a board. */
        LAMINATE,
        /** Air or foam, which parts two boards. */
        SPACER,
        /** Solder mask, a lid or a radome. */
        COVER
    }

    public Slab(String name, Dielectric dielectric, Role role) {
        this(name, dielectric, role, Optional.empty());
    }

    /** Whether it is a cover thin enough to be solder mask, and not a part of its own. */
    public boolean isMask() {
        return role == Role.COVER && thickness() <= THICKEST_MASK;
    }

    public static Slab air(double thickness) {
        return new Slab("Air", Dielectric.air(thickness), Role.SPACER);
    }

    /** With the values that it has at a frequency in hertz, as constants; itself if it is not dispersive. */
    public Slab at(double hertz) {
        return dielectric.isDispersive() ? new Slab(name, dielectric.at(hertz), role, block) : this;
    }

    /** Of a uniaxial laminate, for a field in its plane; the dielectric's own is then that along z. */
    public OptionalDouble permittivityXY() {
        return dielectric.permittivityXY();
    }

    /** In metres. */
    public double thickness() {
        return dielectric.thickness();
    }
}
