package org.patchbench.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.patchbench.core.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Decibels;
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
import org.patchbench.core.synthesis.Specification;
import org.patchbench.core.synthesis.Synthesis;
import org.patchbench.core.synthesis.SynthesisException;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.MeshLevel;

/** Designs antennas to seeded random specifications, and checks each with the full-wave solver. */
public final class SynthesisBenchmark {
    private static final double MATCH_TOLERANCE = 0.008;
    private static final double MATCH_DEPTH = -15;
    private static final double AXIAL_RATIO = 3;
    private static final double GPS_L1 = 1575.42e6;

    private SynthesisBenchmark() {}

    /** @param args how many specifications, 50 by default, and the seed */
    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        Random random = new Random(args.length > 1 ? Long.parseLong(args[1]) : 1);
        System.out.println(
                "| specification | match off by | depth | S11 at target | axial ratio | |\n|---|---|---|---|---|---|");
        int passed = 0;
        int refused = 0;
        int checked = 0;
        while (checked < count) {
            Specification wish = draw(random, checked + refused);
            try {
                passed += check(wish, false) ? 1 : 0;
                checked++;
            } catch (SynthesisException e) {
                System.out.println("| " + describe(wish) + " | | | | | refused: " + e.getMessage() + " |");
                refused++;
            }
        }
        Specification gps = Specification.of(
                        GPS_L1,
                        new Substrate("RO4003C", 3.55, 0.0027, 1.524e-3, Metal.COPPER),
                        Specification.Outline.RECTANGLE,
                        Specification.FeedType.PROBE)
                .withPolarization(Polarization.RHCP);
        boolean circular = check(gps, true);
        System.out.printf(
                Locale.ROOT,
                "%n%d of %d designs match within %.1f %% and below %.0f dB; %d specifications were refused. GPS L1"
                        + " %s.%n",
                passed,
                count,
                100 * MATCH_TOLERANCE,
                MATCH_DEPTH,
                refused,
                circular ? "passes" : "fails");
        System.exit(passed == count && circular ? 0 : 1);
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

    private static boolean check(Specification wish, boolean polarisationCounts) {
        Design design = Synthesis.design(wish).design();
        double q = new CavitySolver()
                .solve(design, Request.DEFAULT, Progress.NONE)
                .resonance()
                .q();
        FrequencyGrid sweep = FrequencyGrid.around(wish.frequency(), Math.min(0.2, 0.025 + 1.5 / q));
        Result result = new FullWaveSolver(MeshLevel.NORMAL)
                .solve(design.withSweep(Optional.of(sweep)), Request.DEFAULT, Progress.NONE);
        double offset = result.match().frequency() / wish.frequency() - 1;
        FieldVector field = result.broadside().get(sweep.points() / 2).field();
        boolean passes = Math.abs(offset) <= MATCH_TOLERANCE
                && result.match().decibels() < MATCH_DEPTH
                && (!polarisationCounts || field.axialRatio() < AXIAL_RATIO && field.sense() == wish.polarization());
        System.out.printf(
                Locale.ROOT,
                "| %s | %+.2f %% | %.1f dB | %.1f dB | %s | %s |%n",
                describe(wish),
                100 * offset,
                result.match().decibels(),
                Decibels.ofAmplitude(result.network().s11(sweep.points() / 2).norm()),
                wish.polarization() == Polarization.LINEAR
                        ? ""
                        : String.format(Locale.ROOT, "%.1f dB %s", field.axialRatio(), field.sense()),
                passes ? "" : "MISS");
        return passes;
    }

    private static String describe(Specification wish) {
        Substrate substrate = wish.substrate();
        return String.format(
                Locale.ROOT,
                "%s %s %s, %s, εr %s, tan δ %.4f, h/λ0 %.3f",
                wish.outline(),
                wish.feed(),
                wish.polarization(),
                Quantity.display(wish.frequency(), Kind.FREQUENCY),
                substrate.permittivity(),
                substrate.lossTangent(),
                substrate.thickness() * wish.frequency() / Physics.C0);
    }
}
