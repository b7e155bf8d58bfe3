package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.charts.study.LotReport;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.lot.JudgedBoard;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.LotOutcome;
import org.patchbench.studies.lot.Trait;

/** A lot for scripts. The keys are promised: add to them, but never rename one. */
final class LotJson {
    private LotJson() {}

    /** @param unread a sentence for each file that was left out */
    static JsonObject of(LotOutcome outcome, List<String> unread, List<String> warnings) {
        JudgedLot lot = outcome.judged();
        JsonObject json = new JsonObject();
        json.addProperty("name", lot.lot().built().name());
        json.addProperty("lot", lot.lot().name());
        json.addProperty(
                "passed", lot.boards().stream().filter(JudgedBoard::passes).count());
        json.addProperty(
                "failed", lot.boards().stream().filter(JudgedBoard::fails).count());
        json.add(
                "unmeasured",
                Json.texts(lot.unmeasured().stream()
                        .map(it -> it.criterion().id())
                        .distinct()
                        .toList()));
        json.add(
                "outliers",
                Json.texts(lot.outliers().stream()
                        .map(it -> lot.boards().get(it.board()).name())
                        .toList()));
        json.add(
                "spreads", Json.array(lot.spreads().entrySet().stream().map(it -> spread(it.getKey(), it.getValue()))));
        lot.mean().ifPresent(fit -> {
            json.addProperty("solver", fit.solver());
            json.add("layers", FitJson.layers(fit));
            outcome.correction().ifPresent(it -> json.add("correction", FitJson.correction(fit, it)));
        });
        json.add("boards", Json.array(IntStream.range(0, lot.boards().size()).mapToObj(i -> board(lot, i))));
        json.add("unread", Json.texts(unread));
        json.add("warnings", Json.texts(warnings));
        return json;
    }

    private static JsonObject spread(Trait trait, Statistics spread) {
        JsonObject json = new JsonObject();
        json.addProperty("figure", trait.kind().id());
        if (!trait.layer().isEmpty()) {
            json.addProperty("layer", trait.layer());
        }
        json.addProperty("boards", spread.count());
        Json.put(json, "mean", spread.mean());
        Json.put(json, "deviation", spread.count() > 1 ? spread.deviation() : Double.NaN);
        Json.put(json, "least", spread.least());
        Json.put(json, "greatest", spread.most());
        return json;
    }

    private static JsonObject board(JudgedLot lot, int index) {
        JudgedBoard board = lot.boards().get(index);
        JsonObject json = new JsonObject();
        json.addProperty("name", board.name());
        if (board.passes() || board.fails()) {
            json.addProperty("passes", board.passes());
        }
        board.deciding().ifPresent(it -> Json.put(json, "margin_db", it.margin()));
        lot.outlier(index).ifPresent(it -> json.addProperty("outlier", LotReport.reason(lot, it, Unit.MILLIMETRE)));
        board.figures().forEach((trait, value) -> {
            if (trait.layer().isEmpty()) {
                Json.put(json, trait.kind().id(), value);
            }
        });
        board.fit().ifPresent(fit -> {
            json.add("layers", FitJson.layers(fit));
            Json.put(json, "rms_error", fit.rmsError());
        });
        return json;
    }
}
