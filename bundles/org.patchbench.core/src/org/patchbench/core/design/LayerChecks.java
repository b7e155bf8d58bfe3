package org.patchbench.core.design;

import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.quantity.Kind;

/** Checks a dielectric layer. */
final class LayerChecks {
    private LayerChecks() {}

    static void check(Findings findings, String path, String what, Dielectric layer) {
        findings.range(
                path + ".permittivity",
                what + "'s permittivity",
                layer.permittivity(),
                1,
                Limits.MAX_PERMITTIVITY,
                Kind.NUMBER);
        findings.range(
                path + ".lossTangent",
                what + "'s loss tangent",
                layer.lossTangent(),
                0,
                Limits.MAX_LOSS_TANGENT,
                Kind.NUMBER);
        findings.size(path + ".thickness", what + "'s thickness", layer.thickness());
    }
}
