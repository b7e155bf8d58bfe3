package org.patchbench.api;

import java.util.OptionalDouble;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;

/** The board material under a patch. Immutable. */
public final class Laminate {
    private final Substrate substrate;

    private Laminate(Substrate substrate) {
        this.substrate = substrate;
    }

    /** Clad with smooth copper of 35 µm. */
    public static Laminate of(double permittivity, double lossTangent, double thickness) {
        return new Laminate(new Substrate("Laminate", permittivity, lossTangent, thickness, Metal.COPPER));
    }

    /** @param roughness RMS, of the face that is bonded to the dielectric */
    public Laminate withCopper(double thickness, double roughness) {
        return with(new Metal(Metal.COPPER.conductivity(), thickness, roughness, Finish.BARE));
    }

    /** Conductors without loss or thickness. */
    public Laminate withPerfectConductors() {
        return with(Metal.PERFECT);
    }

    /** A uniaxial laminate, whose first permittivity is then that through it. */
    public Laminate withInPlanePermittivity(double permittivity) {
        return new Laminate(new Substrate(
                substrate.name(),
                substrate.permittivity(),
                substrate.lossTangent(),
                substrate.thickness(),
                substrate.metal(),
                OptionalDouble.of(permittivity),
                substrate.dispersion()));
    }

    /** Its permittivity and loss tangent hold at a frequency in hertz, and vary from there after Djordjevic and Sarkar. */
    public Laminate withDispersion(double frequency) {
        return new Laminate(substrate.with(Dispersion.wideband(frequency)));
    }

    Substrate substrate() {
        return substrate;
    }

    private Laminate with(Metal metal) {
        return new Laminate(new Substrate(
                substrate.name(),
                substrate.permittivity(),
                substrate.lossTangent(),
                substrate.thickness(),
                metal,
                substrate.permittivityXY(),
                substrate.dispersion()));
    }
}
