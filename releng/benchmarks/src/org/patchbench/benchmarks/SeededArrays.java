package org.patchbench.benchmarks;

import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;

/** Arrays at 10 GHz on random laminates, as they are first drawn and not tuned. Their ground is infinite. */
enum SeededArrays {
    PORTS("A port for each patch"),
    INSET_TREE("Tree of inset patches"),
    EDGE_TREE("Tree of edge-fed patches"),
    WILKINSON("Tree of Wilkinson splitters"),
    SERIES("Series line"),
    COLUMNS("Two series columns");

    private static final double FREQUENCY = 10e9;
    private static final double WAVELENGTH = Physics.C0 / FREQUENCY;
    private static final double[] PERMITTIVITIES = {2.2, 3.0, 3.66, 4.3, 6.15};
    private static final int[][] COUNTS = {{2, 2}, {1, 4}, {4, 1}, {2, 1}};

    private final String title;

    SeededArrays(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** The first of a seed's draws that can be made. */
    ArrayDesign draw(int seed) {
        Random random = new Random(7919L * seed + ordinal());
        return Stream.generate(() -> next(random))
                .limit(100)
                .filter(design -> design.check().stream().noneMatch(Problem::isError))
                .findFirst()
                .orElseThrow()
                .withName(title + " " + seed);
    }

    /** Swept round its design frequency. */
    private static ArrayDesign onInfiniteGround(ArrayDesign design) {
        double frequency = design.plan().frequency();
        return design.withBaseboard(design.baseboard().withGround(Baseboard.Ground.INFINITE))
                .withSweep(Optional.of(new FrequencyGrid(0.985 * frequency, 1.015 * frequency, 21)));
    }

    private ArrayDesign next(Random random) {
        Substrate substrate = new Substrate(
                "Seeded",
                PERMITTIVITIES[random.nextInt(PERMITTIVITIES.length)],
                random.nextDouble(0.001, 0.008),
                Rounding.toDigits(WAVELENGTH * random.nextDouble(0.008, 0.028), 2),
                Metal.COPPER);
        Specification.FeedType feed = this == PORTS
                ? Specification.FeedType.PROBE
                : this == EDGE_TREE ? Specification.FeedType.EDGE : Specification.FeedType.INSET;
        PatchDesign patch = Synthesis.design(
                        Specification.of(FREQUENCY, substrate, Specification.Outline.RECTANGLE, feed))
                .design();
        boolean row = this == SERIES || this == COLUMNS;
        int[] counts =
                row ? new int[] {3 + random.nextInt(this == SERIES ? 5 : 2), 1} : COUNTS[random.nextInt(COUNTS.length)];
        ArrayDesign apart = ArrayDesign.of(
                patch,
                ArrayPlan.of(
                                FREQUENCY,
                                new ArrayLattice.Grid(
                                        counts[0],
                                        counts[1],
                                        WAVELENGTH * random.nextDouble(0.65, 0.8),
                                        WAVELENGTH * random.nextDouble(0.6, 0.75),
                                        false))
                        .withTaper(random.nextBoolean() ? new Taper.Uniform() : new Taper.Chebyshev(18)));
        return onInfiniteGround(
                switch (this) {
                    case PORTS -> apart;
                    case INSET_TREE, EDGE_TREE, WILKINSON ->
                        apart.withPlan(apart.plan()
                                .withNetwork(Optional.of(FeedNetwork.of(FeedNetwork.Style.CORPORATE, patch.layers())
                                        .withWilkinson(this == WILKINSON))));
                    case SERIES -> ArrayFirstGuess.withFeed(apart, FeedNetwork.Style.SERIES);
                    case COLUMNS ->
                        columns(ArrayFirstGuess.withFeed(apart, FeedNetwork.Style.SERIES), random.nextBoolean());
                });
    }

    private static ArrayDesign columns(ArrayDesign column, boolean joined) {
        return ArrayDesign.of(
                column,
                ArrayPlan.of(FREQUENCY, new ArrayLattice.Linear(2, 0.6 * WAVELENGTH, false))
                        .withNetwork(Optional.of(FeedNetwork.of(
                                        FeedNetwork.Style.CORPORATE,
                                        column.patch().layers()))
                                .filter(any -> joined)));
    }
}
