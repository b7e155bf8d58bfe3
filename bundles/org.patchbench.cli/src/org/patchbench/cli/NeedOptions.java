package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.quantity.Kind;
import org.patchbench.exchange.board.Rules;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.FamilySearch;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Lid;
import org.patchbench.synthesis.need.Materials;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Passbands;
import org.patchbench.synthesis.need.Polarizing;
import org.patchbench.synthesis.need.Sizes;
import picocli.CommandLine.Option;

/** What an antenna that is designed for its bands is to do, besides what {@link SpecificationOptions} say. */
final class NeedOptions {
    static final String BAND = "--band";

    @Option(
            names = BAND,
            paramLabel = "BAND",
            description =
                    "Such as 2400:2483.5MHz, gps-l1 or L1+L5. May be repeated. Chooses the kind of antenna and its laminates.")
    private List<String> bands = new ArrayList<>();

    @Option(
            names = "--max-size",
            paramLabel = "LxWxH",
            description = "The greatest size without the lid, such as 80x80x12mm.")
    private @Nullable String room;

    @Option(names = "--gain", paramLabel = "LEVEL", description = "The least at broadside, such as 8dBi.")
    private @Nullable String gain;

    @Option(names = "--return-loss", paramLabel = "LEVEL", description = "The least; 10dB by default.")
    private @Nullable String returnLoss;

    @Option(
            names = "--axial-ratio",
            paramLabel = "LEVEL",
            description = "The greatest of a circular wave; 3dB by default.")
    private @Nullable String axialRatio;

    @Option(
            names = "--isolation",
            paramLabel = "LEVEL",
            description = "The least between two polarisations; 15dB by default.")
    private @Nullable String isolation;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "Tries only this one; 'patchbench families' lists them.")
    private @Nullable String family;

    @Option(
            names = "--laminates",
            split = ",",
            paramLabel = "NAME",
            description = "Those that may be used, such as fr4,ro4003c,air,ceramic.")
    private List<String> laminates = new ArrayList<>();

    @Option(
            names = "--block",
            paramLabel = "LxW",
            description = "Makes the substrate a block of this size, such as 25x25mm.")
    private @Nullable String block;

    @Option(names = "--lid", paramLabel = "LENGTH", description = "The thickness of a lid.")
    private @Nullable String lid;

    @Option(names = "--lid-gap", paramLabel = "LENGTH", description = "The air under it; 0 if it lies on the antenna.")
    private @Nullable String lidGap;

    @Option(names = "--lid-permittivity", paramLabel = "NUMBER", description = "2.8 by default.")
    private @Nullable String lidPermittivity;

    @Option(names = "--lid-loss-tangent", paramLabel = "NUMBER", description = "0.008 by default.")
    private @Nullable String lidLoss;

    @Option(names = "--fence", description = "Adds a coplanar ground with a fence of vias.")
    private boolean fence;

    @Option(
            names = "--min-track",
            paramLabel = "LENGTH",
            description = "What the board house can etch; 0.15mm by default.")
    private @Nullable String track;

    @Option(names = "--min-gap", paramLabel = "LENGTH", description = "The same for gaps.")
    private @Nullable String gap;

    @Option(names = "--all", description = "Goes on after the first antenna that passes, and lists all.")
    private boolean all;

    @Option(names = "--keep-nearest", description = "Writes the nearest miss if none passes, and exits 1.")
    private boolean keepNearest;

    boolean isAsked() {
        return !bands.isEmpty();
    }

    boolean keepsNearest() {
        return keepNearest;
    }

    FamilySearch.Extent extent() {
        return all ? FamilySearch.Extent.ALL : FamilySearch.Extent.FIRST;
    }

    List<Family> families() {
        String name = family;
        return name == null ? Family.usual() : List.of(read("--family", () -> Family.named(name)));
    }

    Need need(SpecificationOptions shared) {
        List<Passband> wanted = bands.stream()
                .flatMap(text -> read(BAND, () -> Passbands.parse(text)).stream())
                .toList();
        Polarizing polarization = shared.polarization();
        if (axialRatio != null && !polarization.isCircular()) {
            throw Failure.badInput("--axial-ratio needs --polarization rhcp or lhcp.");
        }
        if (isolation != null && polarization != Polarizing.DUAL) {
            throw Failure.badInput("--isolation needs --polarization dual.");
        }
        try {
            return new Need(
                    wanted,
                    polarization,
                    Math.abs(level("--return-loss", returnLoss).orElse(Need.USUAL_RETURN_LOSS)),
                    level("--gain", gain),
                    level("--axial-ratio", axialRatio).orElse(Need.USUAL_AXIAL_RATIO),
                    Math.abs(level("--isolation", isolation).orElse(Need.USUAL_ISOLATION)),
                    Optional.ofNullable(room).map(text -> read("--max-size", () -> Sizes.parse(text, 3))),
                    shared.board().map(board -> new Size(board.length(), board.width(), 0)),
                    lid(),
                    fence,
                    materials(
                            shared.substrates(),
                            wanted.stream().mapToDouble(Passband::stop).max().orElseThrow()),
                    shared.reference());
        } catch (IllegalArgumentException e) {
            throw Failure.badInput(String.valueOf(e.getMessage()), e);
        }
    }

    private Materials materials(List<Substrate> given, double highest) {
        Materials materials = laminates.isEmpty()
                ? given.isEmpty() ? Materials.named(Materials.usual(highest)) : Materials.of(given)
                : read("--laminates", () -> Materials.named(laminates)).and(given);
        String text = block;
        if (text != null) {
            Size size = read("--block", () -> Sizes.parse(text, 2));
            materials = materials.withBlock(size.length(), size.width());
        }
        return materials.withLimits(rule("--min-track", track), rule("--min-gap", gap));
    }

    private Optional<Lid> lid() {
        if (lid == null && lidGap == null && lidPermittivity == null && lidLoss == null) {
            return Optional.empty();
        }
        if (lid == null || lidGap == null) {
            throw Failure.badInput("A lid needs its thickness and the air under it, as in --lid 2mm --lid-gap 3mm.");
        }
        return Optional.of(new Lid(
                new Dielectric(
                        lidPermittivity == null
                                ? Lid.USUAL_PERMITTIVITY
                                : Converters.quantity(
                                        "--lid-permittivity", lidPermittivity, Kind.NUMBER, 1, Limits.MAX_PERMITTIVITY),
                        lidLoss == null
                                ? Lid.USUAL_LOSS_TANGENT
                                : Converters.quantity(
                                        "--lid-loss-tangent", lidLoss, Kind.NUMBER, 0, Limits.MAX_LOSS_TANGENT),
                        Converters.quantity("--lid", lid, Kind.LENGTH, Limits.MIN_LENGTH, Limits.MAX_LENGTH)),
                Converters.quantity("--lid-gap", lidGap, Kind.LENGTH, 0, Limits.MAX_LENGTH)));
    }

    private static double rule(String option, @Nullable String text) {
        return text == null
                ? StandardSizes.FINEST_TRACK
                : Converters.quantity(option, text, Kind.LENGTH, 0, Rules.WIDEST);
    }

    private static OptionalDouble level(String option, @Nullable String text) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(Converters.quantity(option, text, Kind.LEVEL));
    }

    private static <T> T read(String option, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw Failure.badInput(option + ": " + e.getMessage(), e);
        }
    }
}
