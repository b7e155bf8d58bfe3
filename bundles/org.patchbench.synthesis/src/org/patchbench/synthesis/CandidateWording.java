package org.patchbench.synthesis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Size;

/** How the command line and the wizard speak of candidates. */
public final class CandidateWording {
    private CandidateWording() {}

    /** The laminates and spacers from the bottom up, such as "air 4 mm, FR-4 0.8 mm". */
    public static String stack(Design design) {
        return design.layout().stack().slabs().stream()
                .map(slab -> (slab.role() == Slab.Role.SPACER
                                ? "air"
                                : slab.role() == Slab.Role.COVER
                                        ? "lid"
                                        : slab.name().replaceFirst(", [\\d.]+ mm$", ""))
                        + " " + Quantity.of(slab.thickness(), Unit.MILLIMETRE))
                .collect(Collectors.joining(", "));
    }

    /** The worst of each level in any band, with its margin, such as "return loss 12.1 dB (+2.1)". */
    public static String margins(Assessment assessment) {
        return Stream.of(Criterion.RETURN_LOSS, Criterion.GAIN, Criterion.AXIAL_RATIO, Criterion.ISOLATION)
                .flatMap(criterion -> assessment.finding(criterion).stream())
                .map(it -> String.format(
                                Locale.ROOT,
                                "%s%s %.1f %s (%+.1f)",
                                it.port().isPresent() ? "port " + (it.port().getAsInt() + 1) + " " : "",
                                it.criterion().label().toLowerCase(Locale.ROOT),
                                it.value(),
                                it.criterion().unit(),
                                it.margin())
                        .replace('-', '−'))
                .collect(Collectors.joining(", "));
    }

    /** Such as ", yield about 97 %"; nothing if it is not known. */
    public static String passing(OptionalDouble share) {
        return share.isPresent() ? String.format(Locale.ROOT, ", yield about %.0f %%", 100 * share.getAsDouble()) : "";
    }

    /** Such as 80 × 80 × 9.6 mm, each rounded up. */
    public static String size(Size size) {
        return DoubleStream.of(size.length(), size.width(), size.height())
                        .mapToObj(metres -> BigDecimal.valueOf(Rounding.toDigits(1000 * metres, 9))
                                .round(new MathContext(3, RoundingMode.CEILING))
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(" × "))
                + " mm";
    }
}
