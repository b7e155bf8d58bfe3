package org.patchbench.cli;

import static org.patchbench.cli.Json.array;
import static org.patchbench.cli.Json.put;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.ParameterSweep;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Sensitivity;
import org.patchbench.studies.Span;

/** Requirements, sweeps and optimisations for scripts. The keys are promised: add to them, but never rename one. */
final class StudyJson {
    private StudyJson() {}

    static void assessment(JsonObject json, Assessment assessment) {
        json.addProperty("passes", assessment.passes());
        json.add("requirements", array(assessment.findings().stream().map(StudyJson::finding)));
    }

    static JsonObject of(ParameterSweep sweep, Solver solver) {
        JsonObject json = head(sweep.design(), solver);
        json.add("points", array(sweep.points().stream().map(point -> {
            JsonObject item = values(sweep.spans(), point.values());
            point.figures().forEach((metric, value) -> put(item, metric.id(), value));
            point.assessment().ifPresent(assessment -> assessment(item, assessment));
            item.addProperty("solved", point.isSolved());
            item.add(
                    "warnings",
                    Json.texts(point.problems().stream().map(Problem::message).toList()));
            return item;
        })));
        return json;
    }

    static JsonObject of(Optimisation run, Solver solver) {
        JsonObject json = head(run.start().design(), solver);
        json.addProperty("trials", run.trials().size());
        json.add("start", trial(run, run.start()));
        json.add("best", trial(run, run.best()));
        return json;
    }

    static JsonObject of(Sensitivity found, Solver solver) {
        JsonObject json = head(found.design(), solver);
        assessment(json, found.present());
        json.add("steps", array(found.rows().stream().map(row -> {
            JsonObject item = new JsonObject();
            item.addProperty("name", row.parameter().id());
            put(item, "value", row.parameter().value());
            put(item, "step", row.step());
            item.add(
                    "changes",
                    array(IntStream.range(0, found.present().findings().size()).mapToObj(i -> {
                        JsonObject change =
                                requirement(found.present().findings().get(i).requirement());
                        row.down().ifPresent(all -> put(change, "down", all.get(i)));
                        row.up().ifPresent(all -> put(change, "up", all.get(i)));
                        return change;
                    })));
            return item;
        })));
        return json;
    }

    static JsonObject head(Design design, Solver solver) {
        JsonObject json = new JsonObject();
        json.addProperty("name", design.name());
        json.addProperty("solver", solver.name());
        return json;
    }

    static JsonObject requirement(Requirement requirement) {
        JsonObject json = new JsonObject();
        json.addProperty("name", requirement.criterion().id());
        if (!requirement.criterion().isSize()) {
            json.addProperty("band", requirement.band() + 1);
        }
        return json;
    }

    private static JsonObject trial(Optimisation run, Optimisation.Trial trial) {
        JsonObject json = values(run.spans(), trial.values());
        assessment(json, trial.assessment());
        return json;
    }

    private static JsonObject values(List<Span> spans, List<Double> values) {
        JsonObject byName = new JsonObject();
        IntStream.range(0, spans.size())
                .forEach(i -> put(byName, spans.get(i).parameter().id(), values.get(i)));
        JsonObject json = new JsonObject();
        json.add("parameters", byName);
        return json;
    }

    private static JsonObject finding(Finding finding) {
        JsonObject json = requirement(finding.requirement());
        json.addProperty("unit", finding.criterion().unit());
        put(json, "limit", finding.limit());
        put(json, "value", finding.value());
        finding.frequency().ifPresent(hertz -> put(json, "at_hz", hertz));
        finding.port().ifPresent(port -> json.addProperty("port", port + 1));
        put(json, "margin", finding.margin());
        json.addProperty("passes", finding.passes());
        finding.obstacle().ifPresent(reason -> json.addProperty("not_judged", reason));
        return json;
    }
}
