package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolverError;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.solvers.Solvers;

/** Compares the cavity model with the full-wave solver on seeded uniaxial laminates, and on their isotropic twins. */
public final class UniaxialBenchmark {
    private static final double FREQUENCY = 2.45e9;

    private UniaxialBenchmark() {}

    private record Pair(Resonance cavity, Resonance fullWave, SolverError stated) {
        double frequencyError() {
            return cavity.frequency() / fullWave.frequency() - 1;
        }

        double resistanceError() {
            return cavity.resistance() / fullWave.resistance() - 1;
        }
    }

    private record Outcome(Specification specification, Pair uniaxial, Pair isotropic) {
        double shift() {
            return uniaxial.fullWave.frequency() / isotropic.fullWave.frequency() - 1;
        }

        boolean isWithinStated() {
            return Math.abs(uniaxial.frequencyError()) <= uniaxial.stated.frequency()
                    && Math.abs(uniaxial.resistanceError()) <= uniaxial.stated.resistance();
        }
    }

    /** @param args how many designs and the seed; without them, it takes 48 and rewrites the manual's table */
    public static void main(String[] args) throws IOException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 48;
        Random random = new Random(args.length > 1 ? Long.parseLong(args[1]) : 1);
        List<Outcome> outcomes = new ArrayList<>();
        for (int index = 0; outcomes.size() < count; index++) {
            try {
                outcomes.add(check(draw(random, index)));
            } catch (SynthesisException e) {
                System.out.println("Refused: " + e.getMessage());
            }
        }
        Table table = new Table(List.of(
                "Feed",
                "Within the expected error",
                "Largest shift",
                "Worst frequency",
                "If isotropic",
                "Worst resistance",
                "If isotropic"));
        for (Specification.FeedType feed : Specification.FeedType.values()) {
            List<Outcome> fed = outcomes.stream()
                    .filter(one -> one.specification.feed() == feed)
                    .toList();
            table.add(List.of(
                    feed.name().toLowerCase(Locale.ROOT),
                    fed.stream().filter(Outcome::isWithinStated).count() + " of " + fed.size(),
                    worst("%.1f %%", fed, Outcome::shift),
                    worst("%.2f %%", fed, one -> one.uniaxial.frequencyError()),
                    worst("%.2f %%", fed, one -> one.isotropic.frequencyError()),
                    worst("%.0f %%", fed, one -> one.uniaxial.resistanceError()),
                    worst("%.0f %%", fed, one -> one.isotropic.resistanceError())));
        }
        if (args.length == 0) {
            table.publish("cavity-method.md", "uniaxial");
        }
    }

    private static String worst(String format, List<Outcome> outcomes, ToDoubleFunction<Outcome> share) {
        return Table.cell(
                format,
                100 * outcomes.stream().mapToDouble(share).map(Math::abs).max().orElse(Double.NaN));
    }

    /** Shapes and feeds take turns; the rest is random over the model's stated range. */
    private static Specification draw(Random random, int index) {
        double permittivity = Rounding.toDigits(2 * Math.pow(5.5, random.nextDouble()), 3);
        double thickest = Math.min(0.05, 0.09 / Math.sqrt(permittivity));
        double thickness =
                Rounding.toDigits(Physics.C0 / FREQUENCY * 0.004 * Math.pow(thickest / 0.004, random.nextDouble()), 2);
        double inPlane = Rounding.toDigits(permittivity * random.nextDouble(0.8, 1.5), 3);
        return Specification.of(
                FREQUENCY,
                new Substrate("random", permittivity, 0.002, thickness, Metal.COPPER, OptionalDouble.of(inPlane)),
                List.of(Specification.Outline.RECTANGLE, Specification.Outline.CIRCLE, Specification.Outline.SHORTED)
                        .get(index / 4 % 3),
                Specification.FeedType.values()[index % 4]);
    }

    private static Outcome check(Specification specification) {
        PatchDesign design = Synthesis.design(specification).design().withFrequency(OptionalDouble.empty());
        Substrate laminate = specification.substrate();
        Substrate twin = new Substrate(
                "twin", laminate.permittivity(), laminate.lossTangent(), laminate.thickness(), laminate.metal());
        Outcome outcome = new Outcome(specification, solve(design), solve(design.withSubstrates(it -> twin)));
        System.out.printf(
                Locale.ROOT,
                "%s %s, εr %s, ratio %.2f, h/λ0 %.3f: shift %+.2f %%; frequency %+.2f %% (twin %+.2f, stated %.2f); resistance %+.1f %% (twin %+.1f, stated %.1f)%n",
                specification.outline(),
                specification.feed(),
                laminate.permittivity(),
                laminate.dielectric().inPlane() / laminate.permittivity(),
                laminate.thickness() * FREQUENCY / Physics.C0,
                100 * outcome.shift(),
                100 * outcome.uniaxial.frequencyError(),
                100 * outcome.isotropic.frequencyError(),
                100 * outcome.uniaxial.stated.frequency(),
                100 * outcome.uniaxial.resistanceError(),
                100 * outcome.isotropic.resistanceError(),
                100 * outcome.uniaxial.stated.resistance());
        return outcome;
    }

    private static Pair solve(PatchDesign design) {
        Result cavity = new CavitySolver().solve(design, Request.DEFAULT, Progress.NONE);
        Result fullWave = Solvers.fullWave(MeshLevel.NORMAL).solve(design, Request.DEFAULT, Progress.NONE);
        return new Pair(cavity.resonance(), fullWave.resonance(), cavity.error().orElseThrow());
    }
}
