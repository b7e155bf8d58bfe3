package org.patchbench.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How every command writes JSON. */
final class Json {
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7e]+");
    private static final MathContext DIGITS = new MathContext(10);

    private Json() {}

    /** The text is ASCII, and so right in any encoding. */
    static void print(JsonObject report, PrintWriter out) {
        String text = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(report);
        out.println(BEYOND_ASCII
                .matcher(text)
                .replaceAll(run -> run.group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u%04x", unit))
                        .collect(Collectors.joining())));
    }

    /** JSON has no NaN or infinity; such a figure is left out. */
    static void put(JsonObject json, String key, double value) {
        if (Double.isFinite(value)) {
            BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
            json.addProperty(key, rounded.setScale(Math.max(0, rounded.scale())));
        }
    }

    static JsonArray array(Stream<? extends JsonElement> items) {
        JsonArray array = new JsonArray();
        items.forEachOrdered(array::add);
        return array;
    }

    static JsonArray texts(List<String> sentences) {
        return array(sentences.stream().map(JsonPrimitive::new));
    }
}
