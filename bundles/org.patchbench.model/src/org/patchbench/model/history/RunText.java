package org.patchbench.model.history;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.history.Margin;
import org.patchbench.studies.history.Recording;
import org.patchbench.studies.history.Run;

/** A run as JSON, which every later release reads. Numbers that are not finite are null. */
public final class RunText {
    private static final int FORMAT = 1;

    private static final Gson JSON = new GsonBuilder()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();

    private record Content(
            int format,
            @Nullable String name,
            @Nullable String date,
            @Nullable String solver,
            @Nullable String mesh,
            @Nullable List<@Nullable Verdict> margins,
            @Nullable String project,
            @Nullable Map<String, @Nullable List<@Nullable Double>> curves) {}

    /** @param band counted from 1 */
    private record Verdict(
            @Nullable String name, int band, @Nullable Double margin) {}

    private RunText() {}

    public static String of(Run run) {
        Map<String, @Nullable List<@Nullable Double>> curves = new LinkedHashMap<>();
        run.curves().columns().forEach((name, numbers) -> {
            List<@Nullable Double> list = new ArrayList<>();
            Arrays.stream(numbers).forEach(number -> list.add(finite(number)));
            curves.put(name, list);
        });
        List<@Nullable Verdict> margins = new ArrayList<>();
        run.margins().forEach(it -> margins.add(new Verdict(it.criterion().id(), it.band() + 1, finite(it.amount()))));
        return JSON.toJson(new Content(
                        FORMAT,
                        run.name(),
                        run.date().toString(),
                        run.solver(),
                        run.mesh(),
                        margins,
                        run.draft().project(),
                        curves))
                + "\n";
    }

    /** @throws IOException with a sentence on what is wrong with it */
    public static Run read(String text) throws IOException {
        try {
            Content content = given(JSON.fromJson(text, Content.class), "format");
            if (content.format != FORMAT) {
                throw new IOException(
                        content.format > FORMAT
                                ? "It was kept by a later version of Patchbench."
                                : "\"format\" is missing.");
            }
            Run run = new Run(
                    given(content.name, "name"),
                    Instant.parse(given(content.date, "date")),
                    given(content.solver, "solver"),
                    given(content.mesh, "mesh"),
                    margins(given(content.margins, "margins")),
                    Drafts.of(given(content.project, "project")),
                    recording(given(content.curves, "curves")));
            if (run.result().solver().isBlank()) {
                throw new IOException("\"solver\" is empty.");
            }
            return run;
        } catch (JsonParseException | NumberFormatException e) {
            String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new IOException(
                    "It is not the JSON of a run"
                            + cause.replaceFirst("(?s).*?( at line \\d+ column \\d+).*|(?s).*", "$1") + ".",
                    e);
        } catch (DateTimeParseException e) {
            throw new IOException("\"date\" is not of the form 2026-03-01T09:30:00Z.", e);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static List<Margin> margins(List<@Nullable Verdict> verdicts) throws IOException {
        List<Margin> margins = new ArrayList<>();
        for (Verdict item : verdicts) {
            Verdict verdict = given(item, "margins");
            Criterion criterion = Arrays.stream(Criterion.values())
                    .filter(it -> it.id().equals(verdict.name))
                    .findFirst()
                    .orElseThrow(() -> new IOException("There is no requirement \"" + verdict.name + "\"."));
            margins.add(new Margin(criterion, verdict.band - 1, number(verdict.margin)));
        }
        return margins;
    }

    private static Recording recording(Map<String, @Nullable List<@Nullable Double>> curves) throws IOException {
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable List<@Nullable Double>> curve : curves.entrySet()) {
            List<@Nullable Double> list = given(curve.getValue(), curve.getKey());
            double[] numbers = new double[list.size()];
            Arrays.setAll(numbers, i -> number(list.get(i)));
            columns.put(curve.getKey(), numbers);
        }
        return new Recording(columns);
    }

    private static @Nullable Double finite(double number) {
        return Double.isFinite(number) ? Double.valueOf(number) : null;
    }

    private static double number(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    private static <T> T given(@Nullable T value, String key) throws IOException {
        if (value == null) {
            throw new IOException("\"" + key + "\" is missing.");
        }
        return value;
    }
}
