package org.patchbench.exchange.gerber;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.exchange.artwork.Buildup;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;
import org.patchbench.exchange.text.Text;

/** Reads the stack-up from a Gerber job file, or from the note that goes with Patchbench's own export. */
final class StackFiles {
    private static final Pattern MATERIAL =
            Pattern.compile("(?:(.*), )?([\\d.]+) (mm|um), permittivity ([\\d.]+), loss tangent ([\\d.]+).*");
    private static final Pattern ROW = Pattern.compile("(\\w+ mask|\\w+ copper(?: \\d+)?|Laminate|Finish) +(.{1,300})");
    private static final Pattern FOIL = Pattern.compile("([\\d.]+) um finished.*");

    private StackFiles() {}

    static Buildup read(SourceFile source, List<String> notes) throws UnreadableBoardException {
        String text = source.text().strip();
        try {
            return text.startsWith("{") ? job(text, notes) : note(text, notes);
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(source.path(), 0, refusal);
        } catch (JsonParseException damaged) {
            Matcher line = Pattern.compile("at line (\\d{1,9})").matcher(String.valueOf(damaged.getMessage()));
            throw new Refusal("The job file is not valid JSON.", damaged)
                    .in(source.path(), line.find() ? Integer.parseInt(line.group(1)) : 0);
        }
    }

    private static Buildup job(String text, List<String> notes) {
        Buildup.Builder stack = new Buildup.Builder();
        JsonObject job = JsonParser.parseString(text).getAsJsonObject();
        if (job.get("GeneralSpecs") instanceof JsonObject general) {
            stack.finish(text(general, "Finish"));
        }
        if (job.get("MaterialStackup") instanceof JsonArray layers) {
            for (JsonElement item : layers) {
                if (item instanceof JsonObject layer) {
                    double thickness = number(layer, "Thickness");
                    switch (text(layer, "Type").toLowerCase(Locale.ROOT)) {
                        case "copper" -> stack.copper(thickness);
                        case "dielectric" ->
                            stack.laminate(
                                    text(layer, "Material"),
                                    thickness,
                                    number(layer, "DielectricConstant"),
                                    number(layer, "LossTangent"));
                        case "soldermask" ->
                            stack.mask(thickness, number(layer, "DielectricConstant"), number(layer, "LossTangent"));
                        case "legend", "solderpaste" -> {
                            // These are not solved.
                        }
                        default ->
                            notes.add("The job file's stack-up has a layer of the type "
                                    + Refusal.quote(text(layer, "Type")) + ", which is left out.");
                    }
                }
            }
        }
        return stack.build();
    }

    private static Buildup note(String text, List<String> notes) {
        Buildup.Builder stack = new Buildup.Builder();
        text.lines()
                .filter(line -> line.contains("(not part of the board)"))
                .forEach(line ->
                        notes.add("The stack-up also names this, which is left out: " + Text.oneLine(line) + "."));
        text.lines().map(ROW::matcher).filter(Matcher::matches).forEach(row -> {
            Matcher material = MATERIAL.matcher(row.group(2));
            Matcher foil = FOIL.matcher(row.group(2));
            if (row.group(1).contains("copper")) {
                stack.copper(foil.matches() ? Decimal.of(foil.group(1)) / 1e3 : Double.NaN);
            } else if ("Finish".equals(row.group(1))) {
                stack.finish(row.group(2));
            } else if (material.matches()) {
                double thickness = Decimal.of(material.group(2)) / ("um".equals(material.group(3)) ? 1e3 : 1);
                if (material.group(1) == null) {
                    stack.mask(thickness, Decimal.of(material.group(4)), Decimal.of(material.group(5)));
                } else {
                    stack.laminate(
                            material.group(1), thickness, Decimal.of(material.group(4)), Decimal.of(material.group(5)));
                }
            }
        });
        return stack.build();
    }

    private static String text(JsonObject owner, String key) {
        return owner.get(key) instanceof JsonPrimitive value
                ? value.getAsString().strip()
                : "";
    }

    /** KiCad writes some numbers as strings. */
    private static double number(JsonObject owner, String key) {
        return text(owner, key).matches("[-+\\d.eE]+") ? Decimal.of(text(owner, key)) : Double.NaN;
    }
}
