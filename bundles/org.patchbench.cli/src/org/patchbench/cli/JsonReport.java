package org.patchbench.cli;

import static org.patchbench.cli.Json.array;
import static org.patchbench.cli.Json.put;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.cavity.LaminateShift;
import org.patchbench.cavity.Textbook;
import org.patchbench.charts.catalog.Readings;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Beam;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.Convergence;
import org.patchbench.model.library.Laminate;

/** Results for scripts. The keys are promised: add to them, but never rename one. */
final class JsonReport {

    private JsonReport() {}

    /** Prints nothing unless every antenna is solved. */
    static void print(Stream<Analysis> analyses, PrintWriter out) {
        Json.print(of(analyses), out);
    }

    static JsonObject of(Stream<Analysis> analyses) {
        JsonObject report = new JsonObject();
        Map<Boolean, List<JsonObject>> items = analyses.collect(Collectors.partitioningBy(
                analysis -> ArrayDesign.planOf(analysis.result().design()).isPresent(),
                Collectors.mapping(JsonReport::antenna, Collectors.toList())));
        report.add("antennas", array(items.getOrDefault(false, List.of()).stream()));
        report.add("arrays", array(items.getOrDefault(true, List.of()).stream()));
        return report;
    }

    private static JsonObject antenna(Analysis analysis) {
        Result result = analysis.result();
        JsonObject json = new JsonObject();
        json.addProperty("name", result.design().name());
        json.addProperty("solver", result.solver());
        analysis.mesh().ifPresent(level -> json.addProperty("mesh", Converters.word(level)));
        json.add("warnings", Json.texts(analysis.warnings()));
        OperatingJson.add(json, result);
        impedance(json, result);
        radiation(json, result);
        result.fields().array().ifPresent(array -> ArrayJson.add(json, result, array));
        result.ports().radar().ifPresent(radar -> json.add("radar", RadarJson.of(result, radar)));
        analysis.assessment().ifPresent(assessment -> StudyJson.assessment(json, assessment));
        json.add("modes", array(result.modes().stream().map(JsonReport::mode)));
        json.addProperty("ports", result.scattering().ports());
        json.add(
                "coupling",
                array(IntStream.range(1, result.scattering().ports()).mapToObj(port -> coupling(result, port))));
        analysis.convergence()
                .ifPresent(run -> json.add(
                        "convergence",
                        array(IntStream.range(0, run.steps().size()).mapToObj(i -> step(run, i)))));
        return json;
    }

    private static void impedance(JsonObject json, Result result) {
        if (ArrayDesign.planOf(result.design()).isEmpty()) {
            put(json, "resonance_hz", result.resonance().frequency());
            put(json, "resistance_ohm", result.resonance().resistance());
            put(json, "q", result.resonance().q());
            result.error().ifPresent(error -> {
                put(json, "frequency_error", error.frequency());
                put(json, "resistance_error", error.resistance());
            });
            Textbook.resonance(result.design()).ifPresent(estimate -> put(json, "textbook_resonance_hz", estimate));
        }
        json.add("laminate_tolerance", laminate(result.design()));
        put(json, "reference_ohm", result.network().reference());
        Match deepest = result.dips().deepest();
        put(json, "s11_min_hz", deepest.frequency());
        put(json, "s11_min_db", deepest.decibels());
        put(json, "bandwidth_hz", deepest.bandwidth());
        deepest.band().ifPresent(band -> {
            put(json, "band_low_hz", band.low());
            put(json, "band_high_hz", band.high());
            json.addProperty("band_clipped", band.clipped());
        });
    }

    private static void radiation(JsonObject json, Result result) {
        FieldSolution fields = result.fieldsAtResonance().get();
        Beam beam = fields.beam();
        PowerBudget budget = fields.budget();
        put(json, "directivity_dbi", Decibels.ofPower(beam.directivity()));
        put(json, "gain_dbi", Decibels.ofPower(fields.gain()));
        put(json, "efficiency", budget.efficiency());
        beam.frontToBack().ifPresent(ratio -> put(json, "front_to_back_db", Decibels.ofPower(ratio)));
        put(json, "beamwidth_xz_deg", Math.toDegrees(beam.ePlaneWidth()));
        put(json, "beamwidth_yz_deg", Math.toDegrees(beam.hPlaneWidth()));
        put(json, "axial_ratio_db", result.mostCircular().field().axialRatio());
        put(json, "axial_ratio_hz", result.mostCircular().frequency());
        json.addProperty("sense", Converters.word(Readings.polarization(result)));
        JsonObject shares = new JsonObject();
        put(shares, "space_wave", budget.spaceWave());
        put(shares, "surface_wave", budget.surfaceWave());
        put(shares, "dielectric", budget.dielectric());
        put(shares, "conductor", budget.conductor());
        if (budget.delivered() < 1) {
            put(shares, "matching", budget.matching());
            put(shares, "terminations", budget.loads());
        }
        json.add("loss_budget", shares);
    }

    private static JsonObject laminate(Design design) {
        PermittivityTolerance tolerance = Laminate.toleranceOf(design);
        JsonObject json = new JsonObject();
        put(json, "permittivity", tolerance.amount());
        json.addProperty("stated", tolerance.stated());
        put(json, "frequency_shift", LaminateShift.of(design, tolerance));
        return json;
    }

    private static JsonObject mode(Mode mode) {
        JsonObject json = new JsonObject();
        json.addProperty("name", mode.name());
        put(json, "frequency_hz", mode.frequency());
        mode.frequencyError().ifPresent(error -> put(json, "frequency_error", error));
        put(json, "q", mode.q());
        put(json, "resistance_ohm", mode.resistance());
        return json;
    }

    private static JsonObject coupling(Result result, int port) {
        Network network = result.scattering();
        int strongest = IntStream.range(0, network.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> network.s(index, port, 0).norm()))
                .orElseThrow();
        JsonObject json = new JsonObject();
        OperatingJson.name(json, result, port);
        put(json, "max_db", Decibels.ofAmplitude(network.s(strongest, port, 0).norm()));
        put(json, "max_hz", network.frequency(strongest));
        return json;
    }

    private static JsonObject step(Convergence run, int index) {
        Result result = run.steps().get(index).result();
        JsonObject json = new JsonObject();
        json.addProperty("mesh", Converters.word(run.steps().get(index).level()));
        json.addProperty("triangles", result.mesh().size());
        put(json, "resonance_hz", result.resonance().frequency());
        put(json, "s11_min_hz", result.dips().deepest().frequency());
        if (index > 0) {
            put(json, "change", run.frequencyChange(index));
        }
        return json;
    }
}
