package org.patchbench.studies.fit;

import java.util.List;
import java.util.Map;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;

/**
 * What is fitted besides permittivity, loss tangent and the cable, and how the result is judged.
 *
 * @param parasitics a series inductance and a shunt capacitance where the connector meets the board; if not asked for,
 *     they are still fitted where the substrate alone leaves a misfit
 * @param etching the copper that is lost at every edge
 * @param magnitudeOnly ignores the phase even if it was measured, and with it a second port
 * @param trusted corrects the design even from an unlikely fit
 * @param tolerances of the assumed substrates; one that is not among them has a typical one
 * @param layers the names of the {@link UnknownLayer}s that are unknown; if none, the one that holds the resonance
 */
public record FitOptions(
        boolean parasitics,
        boolean etching,
        boolean magnitudeOnly,
        boolean trusted,
        Map<Substrate, PermittivityTolerance> tolerances,
        List<String> layers) {
    public static final FitOptions DEFAULT = new FitOptions(false, false, false, false, Map.of(), List.of());

    public FitOptions {
        tolerances = Map.copyOf(tolerances);
        layers = List.copyOf(layers);
    }
}
