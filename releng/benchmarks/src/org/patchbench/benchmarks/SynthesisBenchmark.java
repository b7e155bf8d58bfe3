package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.solvers.Solvers;

/** Designs antennas to seeded random specifications, and checks each with the full-wave solver. */
public final class SynthesisBenchmark {
    private static final double MATCH_TOLERANCE = 0.008;
    private static final double MATCH_DEPTH = -15;
    private static final double AXIAL_RATIO = 3;
    private static final double GPS_L1 = 1575.42e6;

    private SynthesisBenchmark() {}

    /** What the full-wave solver makes of a design: how far its match lies from the target, how deep it is, and its field there. */
    private record Outcome(Specification specification, double offset, double depth, FieldVector field) {
        boolean passes() {
            return Math.abs(offset) <= MATCH_TOLERANCE && depth < MATCH_DEPTH;
        }
    }

    /** @param args how many specifications and the seed; without them, it takes 50 and rewrites the manual's table */
    public static void main(String[] args) throws IOException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        Random random = new Random(args.length > 1 ? Long.parseLong(args[1]) : 1);
        List<Outcome> outcomes = new ArrayList<>();
        for (int index = 0; outcomes.size() < count; index++) {
            Specification specification = draw(random, index);
            try {
                outcomes.add(check(specification));
            } catch (SynthesisException e) {
                System.out.println(describe(specification) + ": refused. " + e.getMessage());
            }
        }
        Outcome gps = check(Specification.of(
                        GPS_L1,
                        new Substrate("RO4003C", 3.55, 0.0027, 1.524e-3, Metal.COPPER),
                        Specification.Outline.RECTANGLE,
                        Specification.FeedType.PROBE)
                .withPolarization(Polarization.RHCP));
        Table table = new Table(List.of(
                "Feed", "Within 0.8 % and below −15 dB", "Worst offset", "Shallowest match", "Worst axial ratio"));
        for (Specification.FeedType feed : Specification.FeedType.values()) {
            table.add(row(
                    feed.name().toLowerCase(Locale.ROOT),
                    outcomes.stream()
                            .filter(one -> one.specification.feed() == feed)
                            .toList()));
        }
        table.add(row("probe, GPS L1 RHCP", List.of(gps)));
        if (args.length == 0) {
            table.publish("accuracy.md", "synthesis");
        }
        boolean circular =
                gps.passes() && gps.field.axialRatio() < AXIAL_RATIO && gps.field.sense() == Polarization.RHCP;
        System.exit(circular && outcomes.stream().allMatch(Outcome::passes) ? 0 : 1);
    }

    private static List<String> row(String name, List<Outcome> outcomes) {
        return List.of(
                name,
                outcomes.stream().filter(Outcome::passes).count() + " of " + outcomes.size(),
                Table.cell(
                        "%.2f %%",
                        100
                                * outcomes.stream()
                                        .mapToDouble(one -> Math.abs(one.offset))
                                        .max()
                                        .orElse(Double.NaN)),
                Table.cell(
                        "%.1f dB",
                        outcomes.stream().mapToDouble(Outcome::depth).max().orElse(Double.NaN)),
                Table.cell(
                        "%.1f dB",
                        outcomes.stream()
                                .filter(one -> one.specification.polarization() != Polarization.LINEAR)
                                .mapToDouble(one -> one.field.sense() == one.specification.polarization()
                                        ? one.field.axialRatio()
                                        : FieldVector.LINEAR_AXIAL_RATIO)
                                .max()
                                .orElse(Double.NaN)));
    }

    /** Shapes and feeds take turns; the rest is random over the model's stated range. */
    private static Specification draw(Random random, int index) {
        double frequency = Rounding.toDigits(0.4e9 * Math.pow(100, random.nextDouble()), 3);
        double permittivity = Rounding.toDigits(Math.pow(11, random.nextDouble()), 3);
        double thickest = Math.min(0.05, 0.09 / Math.sqrt(permittivity));
        double thickness =
                Rounding.toDigits(Physics.C0 / frequency * 0.004 * Math.pow(thickest / 0.004, random.nextDouble()), 2);
        double lossTangent = Rounding.toDigits(0.0005 * Math.pow(40, random.nextDouble()), 2);
        Metal foil = new Metal(Metal.COPPER.conductivity(), thickness < 0.3e-3 ? 17e-6 : 35e-6, 0, Finish.BARE);
        Specification.FeedType feed = Specification.FeedType.values()[index % 4];
        int kind = index / 4 % 4;
        Specification.Outline outline = List.of(
                        Specification.Outline.RECTANGLE,
                        Specification.Outline.CIRCLE,
                        Specification.Outline.SHORTED,
                        index % 32 == 28 ? Specification.Outline.NEARLY_SQUARE : Specification.Outline.RECTANGLE)
                .get(kind);
        Polarization hand = random.nextBoolean() ? Polarization.RHCP : Polarization.LHCP;
        return Specification.of(
                        frequency, new Substrate("random", permittivity, lossTangent, thickness, foil), outline, feed)
                .withPolarization(kind == 3 ? hand : Polarization.LINEAR);
    }

    private static Outcome check(Specification specification) {
        PatchDesign design = Synthesis.design(specification).design();
        double q = new CavitySolver()
                .solve(design, Request.DEFAULT, Progress.NONE)
                .resonance()
                .q();
        FrequencyGrid sweep = FrequencyGrid.around(specification.frequency(), Math.min(0.2, 0.025 + 1.5 / q));
        Result result = Solvers.fullWave(MeshLevel.NORMAL)
                .solve(design.withSweep(Optional.of(sweep)), Request.DEFAULT, Progress.NONE);
        Outcome outcome = new Outcome(
                specification,
                result.match().frequency() / specification.frequency() - 1,
                result.match().decibels(),
                result.broadside().get(sweep.points() / 2).field());
        System.out.printf(
                Locale.ROOT,
                "%s: %+.2f %%, %.1f dB%s%n",
                describe(specification),
                100 * outcome.offset,
                outcome.depth,
                outcome.passes() ? "" : ", a MISS");
        return outcome;
    }

    private static String describe(Specification specification) {
        Substrate substrate = specification.substrate();
        return String.format(
                Locale.ROOT,
                "%s %s %s, %s, εr %s, tan δ %.4f, h/λ0 %.3f",
                specification.outline(),
                specification.feed(),
                specification.polarization(),
                Quantity.display(specification.frequency(), Kind.FREQUENCY),
                substrate.permittivity(),
                substrate.lossTangent(),
                substrate.thickness() * specification.frequency() / Physics.C0);
    }
}
