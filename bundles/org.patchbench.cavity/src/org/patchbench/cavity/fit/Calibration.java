package org.patchbench.cavity.fit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fitted corrections, and their error on designs that were held back from the fit. Immutable. */
public final class Calibration {
    /** The bare physics. */
    public static final Calibration NONE = new Calibration(Map.of());

    public static final String FILE = "calibration.properties";
    public static final Calibration SHIPPED = load();

    private static final Map<Residual, Residual> CROSS = Map.of(
            Residual.FREQUENCY,
            Residual.CROSS_FREQUENCY,
            Residual.RADIATION,
            Residual.CROSS_RADIATION,
            Residual.COUPLING,
            Residual.CROSS_COUPLING);

    private final Map<CalibrationGroup, List<Polynomial>> fits = new EnumMap<>(CalibrationGroup.class);
    private final Map<String, Double> spreads;

    /** @param entries as in the file; a family without any is not corrected */
    public Calibration(Map<String, String> entries) {
        spreads = entries.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("spread."))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> Double.valueOf(entry.getValue())));
        for (CalibrationGroup family : CalibrationGroup.values()) {
            List<Polynomial> polynomials = family.terms().stream()
                    .flatMap(term -> Stream.ofNullable(entries.get(family.key(term))))
                    .map(Polynomial::parse)
                    .toList();
            if (!polynomials.isEmpty()) {
                fits.put(family, polynomials);
            }
        }
    }

    public Adjustment adjustment(Traits traits) {
        Adjustment sum = Adjustment.NONE;
        for (Map.Entry<CalibrationGroup, List<Polynomial>> fit : fits.entrySet()) {
            CalibrationGroup family = fit.getKey();
            for (int i = 0; family.includes(traits) && i < family.terms().size(); i++) {
                CorrectionTerm term = family.terms().get(i);
                sum = sum.plus(term.residuals(), value(term, fit.getValue().get(i), traits));
                Residual cross = CROSS.get(term.residuals().getFirst());
                if (family.turns() && cross != null && !traits.isShorted()) {
                    sum = sum.plus(List.of(cross), value(term, fit.getValue().get(i), traits.turned()));
                }
            }
        }
        return sum;
    }

    /** The weights for {@link ErrorModel}, by key. */
    public Map<String, Double> spreads() {
        return spreads;
    }

    /** How far each variable that the frequency depends on lies outside the calibrated designs, in half-ranges. */
    public Map<Variable, Double> overshoot(Traits traits) {
        Map<Variable, Double> overshoot = new EnumMap<>(Variable.class);
        fits.forEach((family, polynomials) -> {
            List<Variable> variables = family.terms().getFirst().variables();
            for (int i = 0; matters(family, traits) && i < variables.size(); i++) {
                overshoot.merge(
                        variables.get(i),
                        polynomials.getFirst().overshoot(i, variables.get(i).of(traits)),
                        Math::min);
            }
        });
        return overshoot;
    }

    /** What one term adds; nothing if its family has not been fitted. */
    public double value(CalibrationGroup family, CorrectionTerm term, Traits traits) {
        List<Polynomial> polynomials = fits.get(family);
        return polynomials == null
                ? 0
                : value(term, polynomials.get(family.terms().indexOf(term)), traits);
    }

    private static boolean matters(CalibrationGroup family, Traits traits) {
        return family.includes(traits) && (!family.isCrossed() || traits.cornerCut() != 0);
    }

    private static double value(CorrectionTerm term, Polynomial polynomial, Traits traits) {
        return term.scaleFor(traits) * polynomial.at(term.arguments(traits));
    }

    private static Calibration load() {
        Properties properties = new Properties();
        try (InputStream stream = Objects.requireNonNull(Calibration.class.getResourceAsStream(FILE), FILE)) {
            properties.load(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> entries = new HashMap<>();
        properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
        return new Calibration(entries);
    }
}
