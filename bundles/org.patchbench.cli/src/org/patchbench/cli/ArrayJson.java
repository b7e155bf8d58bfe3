package org.patchbench.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.array.ActivePorts;
import org.patchbench.cavity.array.GainBudget;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolverError;

/** The keys that only an array has. */
final class ArrayJson {
    private ArrayJson() {}

    static void add(JsonObject json, Result result, ArraySolution array) {
        Json.put(json, "frequency_hz", result.fields().frequency());
        Json.put(json, "s11_db", Decibels.ofPower(1 - array.accepted()));
        Json.put(json, "beam_theta_deg", Math.toDegrees(array.theta()));
        Json.put(json, "beam_phi_deg", Math.toDegrees(array.phi()));
        Json.put(json, "squint_deg", Math.toDegrees(array.squint()));
        array.sideLobe().ifPresent(level -> Json.put(json, "side_lobe_db", Decibels.ofPower(level)));
        array.scattering()
                .filter(matrix -> matrix.ports() > 1)
                .ifPresent(matrix ->
                        Json.put(json, "strongest_coupling_db", Decibels.ofAmplitude(matrix.strongestCoupling(0))));
        result.error().flatMap(SolverError::array).ifPresent(error -> {
            JsonObject model = new JsonObject();
            Json.put(model, "reflection", error.reflection());
            Json.put(model, "gain_db", error.gain());
            Json.put(model, "side_lobe_field", error.field());
            json.add("model_error", model);
        });
        GainBudget budget = GainBudget.of(result.fields());
        Json.put(json, "realised_gain_dbi", budget.realisedGain());
        JsonObject losses = new JsonObject();
        Json.put(losses, "mismatch_db", budget.mismatch());
        array.feedLoss().ifPresent(share -> Json.put(losses, "feed_db", budget.feed()));
        Json.put(losses, "heat_db", budget.heat());
        Json.put(losses, "surface_wave_db", budget.surfaceWave());
        json.add("gain_budget", losses);
        if (result.design() instanceof ArrayDesign design) {
            json.add("elements", elements(design, array));
        }
    }

    private static JsonArray elements(ArrayDesign design, ArraySolution array) {
        List<Site> sites = ArrayParts.of(design).sites();
        Optional<List<Complex>> active =
                array.scattering().map(matrix -> new ActivePorts(design, matrix).reflections());
        Complex first = array.excitations().getFirst();
        return Json.array(IntStream.range(0, sites.size()).mapToObj(i -> {
            JsonObject json = new JsonObject();
            Json.put(json, "x_m", sites.get(i).at().x());
            Json.put(json, "y_m", sites.get(i).at().y());
            Json.put(json, "rotation_deg", Math.toDegrees(sites.get(i).turn()));
            Json.put(json, "amplitude", array.excitations().get(i).norm());
            Json.put(
                    json,
                    "phase_deg",
                    Math.toDegrees(array.excitations()
                            .get(i)
                            .multiply(first.isZero() ? Complex.ONE : first.conjugate())
                            .getArgument()));
            active.map(all -> Reflection.impedance(all.get(i), design.reference()))
                    .ifPresent(impedance -> {
                        Json.put(json, "active_resistance_ohm", impedance.getReal());
                        Json.put(json, "active_reactance_ohm", impedance.getImaginary());
                    });
            return json;
        }));
    }
}
