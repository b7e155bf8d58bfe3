package org.patchbench.model.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;

/**
 * A material of the built-in library.
 *
 * @param maker empty for a generic material
 * @param permittivity the maker's design value where there is one, since the process value is too low for antennas
 * @param tolerance of the permittivity, ±, if it is stated
 * @param thicknesses those known to be stocked, in metres
 */
public record Laminate(
        String id,
        String name,
        String maker,
        double permittivity,
        OptionalDouble tolerance,
        double lossTangent,
        List<Double> thicknesses,
        String source,
        String note) {
    private static final List<Laminate> ALL = load();

    /** Generic FR-4 comes first. */
    public static List<Laminate> all() {
        return ALL;
    }

    /** Those whose maker, name or id has the text, without regard to case, spaces and punctuation. */
    public static List<Laminate> search(String text) {
        String wanted = key(text);
        return ALL.stream()
                .filter(it ->
                        key(it.id).contains(wanted) || key(it.maker + it.name).contains(wanted))
                .toList();
    }

    /** The one with that id or name, or else the only one that a search finds. */
    public static Optional<Laminate> find(String text) {
        List<Laminate> found = search(text);
        return found.stream()
                .filter(it ->
                        found.size() == 1 || List.of(key(it.id), key(it.name)).contains(key(text)))
                .findFirst();
    }

    /** The one that a substrate was made from, if its figures have not been changed. */
    public static Optional<Laminate> of(Substrate substrate) {
        return ALL.stream()
                .filter(it -> it.name.equals(substrate.name())
                        && it.permittivity == substrate.permittivity()
                        && it.lossTangent == substrate.lossTangent())
                .findFirst();
    }

    /** With one-ounce copper. */
    public Substrate substrate(double thickness) {
        return new Substrate(name, permittivity, lossTangent, thickness, Metal.COPPER);
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static List<Laminate> load() {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (InputStream stream = Objects.requireNonNull(Laminate.class.getResourceAsStream("/laminates.csv"));
                CSVParser rows = CSVParser.parse(stream, StandardCharsets.UTF_8, format)) {
            return rows.stream().map(Laminate::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Laminate parse(CSVRecord row) {
        String design = row.get("design_dk");
        String tolerance = row.get("dk_tolerance");
        return new Laminate(
                row.get("id"),
                row.get("name"),
                row.get("maker"),
                Double.parseDouble(design.isEmpty() ? row.get("process_dk") : design),
                tolerance.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(tolerance)),
                Double.parseDouble(row.get("loss_tangent")),
                Arrays.stream(row.get("stock_thicknesses_mm").split(" "))
                        .filter(text -> !text.isEmpty())
                        .map(text -> Quantity.parse(text, Unit.MILLIMETRE).si())
                        .toList(),
                row.get("source"),
                row.get("note"));
    }
}
