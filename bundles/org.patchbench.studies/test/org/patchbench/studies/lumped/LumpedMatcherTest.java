package org.patchbench.studies.lumped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.lands.LandSite;
import org.patchbench.core.lands.Mounted;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solution;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Judged;
import org.patchbench.studies.LayoutDesign;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.solvers.Solvers;

class LumpedMatcherTest {
    private static final Substrate FR4 = new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER);

    /** Fed near its edge, so that it is far from matched. */
    private static final Design PATCH =
            PatchDesign.of("a", FR4, new Rectangle(28.6e-3, 38e-3, 0), new Probe(-13e-3, 0, 1.27e-3));

    private static final BandRequirements BAND =
            new BandRequirements(2.4e9, 2.45e9, Map.of(Criterion.RETURN_LOSS, 10.0), Polarization.LINEAR, 0);

    private static LumpedMatch match(BandRequirements band, LadderTopology topology, PartStock stock) {
        return new LumpedMatcher(List.of(band), OptionalInt.empty(), topology, stock)
                .match(PATCH, new CavitySolver(), Optional.empty(), Progress.NONE);
    }

    @Test
    void studiesCountTheLandsAsAResultDoes() {
        LumpedMatch match = match(BAND, LadderTopology.ANY, PartStock.USUAL);
        Assessment studied = Judged.of(
                        new Requirements(List.of(BAND), Map.of()),
                        match.matched().design(),
                        new Bench(new CavitySolver()),
                        Progress.NONE)
                .assessment();

        assertThat(studied.findings().getFirst().value())
                .isCloseTo(match.bands().getFirst().after(), within(0.02));
    }

    @Test
    void theBandIsMetAndTheLossIsInTheGain() {
        LumpedMatch match = match(BAND, LadderTopology.ANY, PartStock.USUAL);
        Requirements wanted = new Requirements(List.of(BAND), Map.of());
        Finding bare = Assessment.of(wanted, match.bare(), new CavitySolver(), Progress.NONE)
                .findings()
                .getFirst();
        Finding matched = Assessment.of(wanted, match.matched(), new CavitySolver(), Progress.NONE)
                .findings()
                .getFirst();

        assertThat(bare.passes()).isFalse();
        assertThat(matched.passes()).isTrue();
        assertThat(match.bands().getFirst().after()).isCloseTo(matched.value(), within(0.02));
        assertThat(match.matched().solution().orElseThrow())
                .isSameAs(match.bare().solution().orElseThrow());
        Network sweep = match.bare().network();
        double loss = IntStream.range(0, sweep.size())
                .filter(i -> sweep.frequency(i) >= BAND.start() && sweep.frequency(i) <= BAND.stop())
                .mapToDouble(
                        i -> Decibels.ofPower(match.bare().broadside().get(i).efficiency()
                                / match.matched().broadside().get(i).efficiency()))
                .max()
                .orElseThrow();
        assertThat(loss).isGreaterThan(0.01).isCloseTo(match.bands().getFirst().loss(), within(0.002));
    }

    /** The drive's own waves judge each pair here, and not the search's plain numbers. */
    @Test
    void noOtherPairOfStockPartsMatchesBetterAtItsTolerance() {
        PartStock stock = new PartStock(Chip.SIZE_0603, PartStock.Series.E6, PartStock.MOST_Q, PartStock.MOST_Q);
        LumpedMatch match =
                match(new BandRequirements(2.46e9, 2.46e9, Map.of(), Polarization.LINEAR, 0), LadderTopology.L, stock);
        Solution solution = match.bare().solution().orElseThrow();
        Network bare = solution.at(2.46e9).orElseThrow().scattering(2.46e9).orElseThrow();
        LadderCircuit lands =
                new LadderCircuit(LandSite.of(PATCH.layout(), 0, 50).orElseThrow(), stock.chip());
        double best = 1;
        for (Component first : stock.parts(2.46e9)) {
            for (Component second : stock.parts(2.46e9)) {
                for (boolean shunt : new boolean[] {false, true}) {
                    double worst = 0;
                    for (int corner = 0; corner < 4 && worst < best; corner++) {
                        Matching ladder = new Matching(
                                0,
                                List.of(
                                        new Matching.Part(shunt, first).deviated(corner < 2 ? 1 : -1),
                                        new Matching.Part(!shunt, second).deviated(corner % 2 == 0 ? 1 : -1)));
                        worst = Math.max(
                                worst,
                                new Waves(Drive.FIRST_PORT.with(lands.of(ladder)), bare, 0)
                                        .reflection()
                                        .norm());
                    }
                    best = Math.min(best, worst);
                }
            }
        }

        assertThat(match.ladders().getFirst().parts()).hasSize(2);
        assertThat(match.bands().getFirst().worst()).isCloseTo(-Decibels.ofAmplitude(best), within(0.05));
    }

    @Test
    void anAntennaThatIsMatchedGetsNoPartsAndABandOutOfReachIsSaidToFail() {
        BandRequirements easy =
                new BandRequirements(2.42e9, 2.43e9, Map.of(Criterion.RETURN_LOSS, 3.0), Polarization.LINEAR, 0);
        BandRequirements wide = new BandRequirements(2.2e9, 2.7e9, Map.of(), Polarization.LINEAR, 0);

        assertThat(match(easy, LadderTopology.ANY, PartStock.USUAL).ladders()).isEmpty();
        LumpedMatch missed = match(wide, LadderTopology.ANY, PartStock.USUAL);
        assertThat(missed.passes()).isFalse();
        assertThat(missed.warnings()).anyMatch(text -> text.contains("is not met"));
    }

    /** A line with a ladder at its first port, seen from its second. */
    @Test
    void theCircuitOfTheLandsAgreesWithTheirCopperInTheFullWaveSolver() {
        double half = 0.55e-3;
        Port near = new Port.Line("", "top", "ground", new Segment(new Point(0, -half), new Point(0, half)), List.of());
        Layout line = new Layout(
                new Stack(List.of(
                        Copper.plane("ground", Region.EMPTY, Metal.COPPER),
                        new Slab("", new Dielectric(3.66, 0, 0.508e-3), Slab.Role.LAMINATE),
                        Copper.of("top", Region.of(new Box(0, -half, 6e-3, half)), Metal.COPPER))),
                List.of(),
                List.of(),
                List.of(near, near.at(new Placement(new Point(6e-3, 0), Math.PI))));
        List<Matching.Part> parts = List.of(
                new Matching.Part(true, Component.capacitor(1.8e-12, Double.POSITIVE_INFINITY)),
                new Matching.Part(false, Component.capacitor(2.2e-12, Double.POSITIVE_INFINITY)));
        Drive drive = Drive.of(List.of(new Drive.Source(1, 1, 0)));
        Design design =
                new LayoutDesign(line).withDrive(drive.with(new Matching(0, parts, Optional.of(Chip.SIZE_0402))));
        Mounted mounted = Mounted.of(design, line, false);
        Layout copper = mounted.layout();
        List<LumpedPart> chips = mounted.lands().getFirst().parts().values().stream()
                .map(it -> new LumpedPart(
                        "",
                        new Gap("top", it.gap(), it.chip().padWidth()),
                        0,
                        0,
                        it.component().capacitance()))
                .toList();

        Network bare = solved(line);
        Complex whole = solved(new Layout(
                        copper.stack(),
                        copper.vias(),
                        List.of(),
                        chips,
                        List.of(),
                        copper.ports(),
                        Optional.empty(),
                        Optional.empty()))
                .s(0, 1, 1);

        assertThat(new Waves(LadderCircuit.built(design), bare, 0)
                        .reflection()
                        .subtract(whole)
                        .norm())
                .isLessThan(0.03);
        assertThat(new Waves(drive.with(new Matching(0, parts)), bare, 0)
                        .reflection()
                        .subtract(whole)
                        .norm())
                .as("ideal parts")
                .isGreaterThan(0.15);
    }

    private static Network solved(Layout layout) {
        Design design = new LayoutDesign(layout).withSweep(Optional.of(new FrequencyGrid(2.4e9, 2.5e9, 3)));
        Solution solution = Solvers.fullWave(MeshLevel.DRAFT).solution(design, Request.DEFAULT, Progress.NONE);
        return solution.swept().scattering(2.45e9).orElseThrow();
    }
}
