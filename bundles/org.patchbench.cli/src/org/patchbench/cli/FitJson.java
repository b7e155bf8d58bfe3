package org.patchbench.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.studies.fit.Correction;
import org.patchbench.studies.fit.Estimate;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitOutcome;
import org.patchbench.studies.fit.FittedLayer;

/** A fit for scripts. The keys are promised: add to them, but never rename one. */
final class FitJson {
    private FitJson() {}

    static JsonObject of(FitOutcome outcome) {
        Fit fit = outcome.fit();
        JsonObject json = new JsonObject();
        json.addProperty("name", fit.nominal().name());
        json.addProperty("solver", fit.solver());
        Optional<FittedLayer> laminate =
                Optional.of(fit.first()).filter(it -> it.layer().isLaminate());
        laminate.ifPresent(it -> json.addProperty("substrate", it.layer().name()));
        // Scripts know three qualities, of which "poor" means that the values are not to be used.
        boolean unlikely = fit.quality() == Fit.Quality.UNLIKELY;
        json.addProperty("quality", Converters.word(unlikely ? Fit.Quality.POOR : fit.quality()));
        json.addProperty("unlikely", unlikely);
        laminate.ifPresent(it -> put(json, it));
        json.add("layers", layers(fit));
        Json.put(json, "stated_at_hz", fit.frequency());
        fit.cable().ifPresent(it -> put(json, "cable_loss", "_db", it));
        fit.delay().ifPresent(it -> put(json, "delay", "_s", it));
        fit.secondDelay().ifPresent(it -> put(json, "second_delay", "_s", it));
        fit.inductance().ifPresent(it -> put(json, "inductance", "_h", it));
        fit.capacitance().ifPresent(it -> put(json, "capacitance", "_f", it));
        fit.etching().ifPresent(it -> put(json, "etching", "_m", it));
        Json.put(json, "rms_error", fit.rmsError());
        Json.put(json, "noise", fit.noise());
        List<String> warnings = new ArrayList<>(outcome.warnings());
        outcome.correction()
                .ifPresentOrElse(
                        correction -> json.add("correction", correction(fit, correction)),
                        () -> warnings.add(outcome.obstacle()));
        json.add("warnings", Json.texts(warnings));
        return json;
    }

    static JsonArray layers(Fit fit) {
        return Json.array(fit.layers().stream().map(it -> {
            JsonObject json = new JsonObject();
            json.addProperty("name", it.layer().name());
            put(json, it);
            return json;
        }));
    }

    private static void put(JsonObject json, FittedLayer found) {
        put(json, found.layer().quantity(), found.layer().isAir() ? "_m" : "", found.value());
        found.lossTangent().ifPresent(loss -> put(json, "loss_tangent", "", loss));
    }

    static JsonObject correction(Fit fit, Correction correction) {
        JsonObject json = new JsonObject();
        Json.put(json, "target_hz", correction.target());
        Json.put(json, "s11_min_db", correction.expected().decibels());
        correction.trim().ifPresent(trim -> {
            Json.put(json, "trim_m", trim.depth());
            json.addProperty("trim_edges", trim.edges());
        });
        json.add(
                "changes",
                Json.array(Correction.changes(fit.nominal(), correction.design()).stream()
                        .map(change -> {
                            JsonObject item = new JsonObject();
                            item.addProperty("name", change.parameter().id());
                            Json.put(item, "old", change.before());
                            Json.put(item, "new", change.parameter().value());
                            return item;
                        })));
        return json;
    }

    private static void put(JsonObject json, String name, String unit, Estimate estimate) {
        Json.put(json, name + unit, estimate.value());
        Json.put(json, name + "_uncertainty" + unit, estimate.uncertainty());
    }
}
