package org.patchbench.studies.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.cavity.array.circuit.CascadeStage;
import org.patchbench.cavity.array.circuit.Discontinuities;
import org.patchbench.cavity.circuit.Terminal;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.LayoutDesign;

/** The published circuits against the full-wave solver, on 0.508 mm of εr 3.66 at 10 GHz. Each line is 6 mm long. */
class DiscontinuitiesTest {
    private static final double FREQUENCY = 10e9;
    private static final double LENGTH = 6e-3;
    private static final double WIDE = 1.1e-3;
    private static final Dielectric LAMINATE = new Dielectric(3.66, 0, 0.508e-3);
    private static final Layers LAYERS = new Layers(List.of(LAMINATE), List.of(), Metal.PERFECT);
    private static final Terminal MATCHED = new Terminal(new Complex(50), Complex.ONE);

    private final Discontinuities circuits =
            new Discontinuities(LAMINATE, FREQUENCY, width -> new Microstrip(LAYERS, width), ArrayCorrection.NONE);

    private static Track towardsOrigin(double angle, double width) {
        return new Track(List.of(new Point(LENGTH, 0).rotated(angle), Point.ORIGIN), width, 0);
    }

    /** S11 and S21 by the full-wave solver, with a port at the start of each track. */
    private static List<Complex> solved(Track... tracks) {
        Layout layout = new Layout(
                new Stack(List.of(
                        Copper.plane("ground", Region.EMPTY, Metal.PERFECT),
                        new Slab("", LAMINATE, Slab.Role.LAMINATE),
                        Copper.of(
                                "top",
                                Region.unionOf(
                                        Stream.of(tracks).map(Track::copper).toList()),
                                Metal.PERFECT))),
                List.of(),
                List.of(),
                Stream.of(tracks)
                        .<Port>map(track -> new Port.Line("", "top", "ground", track.mouth(), List.of()))
                        .toList());
        Design design = new LayoutDesign(layout)
                .withFrequency(FREQUENCY)
                .withSweep(Optional.of(new FrequencyGrid(9.9e9, 10.1e9, 3)));
        Network matrix = Solvers.fullWave(MeshLevel.DRAFT)
                .solution(design, Request.DEFAULT, Progress.NONE)
                .swept()
                .scattering(FREQUENCY)
                .orElseThrow();
        return List.of(matrix.s(0, 0, 0), matrix.s(0, 1, 0));
    }

    private static Terminal through(List<CascadeStage> stages, Terminal end) {
        return stages.reversed().stream().reduce(end, (state, stage) -> stage.before(state), (one, other) -> other);
    }

    /** The larger error in S11 and S21, from the state at port 1 while port 2 is {@link #MATCHED}. */
    private static double error(List<Complex> solved, Terminal input) {
        Complex incident = input.voltage().add(input.current().multiply(50)).divide(2);
        return Math.max(
                solved.get(0)
                        .subtract(input.voltage().divide(incident).subtract(1))
                        .norm(),
                solved.get(1).subtract(MATCHED.voltage().divide(incident)).norm());
    }

    private Terminal line(double width, double length, Terminal end) {
        return end.along(circuits.wave(width), length);
    }

    @Test
    void aStep() {
        double wide = 2e-3;
        double narrow = 0.5e-3;
        List<Complex> solved = solved(towardsOrigin(Math.PI, wide), towardsOrigin(0, narrow));
        Terminal load = line(narrow, LENGTH, MATCHED);
        double bare = error(solved, line(wide, LENGTH, load));
        double found = error(solved, line(wide, LENGTH, through(circuits.step(wide, narrow), load)));
        assertThat(found).isLessThan(0.025).isLessThan(0.6 * bare);
    }

    @Test
    void aMitredBend() {
        Track bent = new Track(List.of(new Point(-LENGTH, 0), Point.ORIGIN, new Point(0, LENGTH / 2)), WIDE, 0);
        List<Complex> solved =
                solved(bent, new Track(List.of(new Point(0, LENGTH), new Point(0, LENGTH / 2)), WIDE, 0));
        double leg = LENGTH - WIDE / 2;
        double found = error(solved, line(WIDE, leg, through(circuits.bend(WIDE), line(WIDE, leg, MATCHED))));
        assertThat(found).isLessThan(0.025);
    }

    @Test
    void aTeeFedAtItsStem() {
        double arm = 0.6e-3;
        List<Complex> solved =
                solved(towardsOrigin(Math.PI / 2, WIDE), towardsOrigin(0, arm), towardsOrigin(Math.PI, arm));
        Function<List<Discontinuities.End>, Terminal> input = ends -> {
            Terminal one = new CascadeStage.Turns(ends.getFirst().turns())
                    .before(line(arm, LENGTH - ends.getFirst().plane(), MATCHED));
            Terminal both = new Terminal(one.voltage(), one.current().multiply(2));
            return line(
                    WIDE,
                    LENGTH - ends.getLast().plane(),
                    new CascadeStage.Shunt(ends.getLast().susceptance()).before(both));
        };
        double bare = error(solved, input.apply(List.of(new Discontinuities.End(0, 1, 0))));
        double found = error(solved, input.apply(circuits.tee(arm, arm, WIDE)));
        assertThat(found).isLessThan(0.04).isLessThan(bare / 2);
    }
}
