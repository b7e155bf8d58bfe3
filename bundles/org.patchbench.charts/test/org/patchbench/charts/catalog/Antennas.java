package org.patchbench.charts.catalog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.antennas.shapes.uslot.USlot;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Radar;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

/** Designs and results for the tests of every package. */
public final class Antennas {
    public static final Substrate FR4 =
            new Substrate("FR-4", 4.3, 0.02, 1.6e-3, new Metal(5.8e7, 35e-6, 0, Finish.BARE));
    public static final PatchDesign INSET =
            PatchDesign.of("Inset", FR4, new Rectangle(28.9e-3, 37.6e-3), new Line(3.1e-3, 7e-3, 1e-3, 15e-3));
    public static final PatchDesign PROBE =
            PatchDesign.of("Probe", FR4, new Rectangle(28.3e-3, 37.6e-3), new Probe(-7e-3, 0, 1.27e-3));
    public static final PatchDesign CIRCULAR =
            PatchDesign.of("Circular", FR4, new Rectangle(28.8e-3, 28.8e-3, 3.4e-3), new Probe(-7e-3, 0, 1.27e-3));

    public static final Design ARRAY = ArrayDesign.of(
                    PROBE,
                    ArrayPlan.of(2.45e9, new ArrayLattice.Grid(4, 3, 0.065, 0.065, false))
                            .withSteering(new Steering(Math.toRadians(20), Math.toRadians(30), 0)))
            .withRadar(Optional.of(
                    new Radar(List.of(0, 8), List.of(4, 5, 6, 7), 1, OptionalDouble.empty(), Radar.Centres.PATTERNS)));

    /** One of every shape and feed. */
    public static final List<PatchDesign> ALL = List.of(
            INSET,
            PROBE.withBoard(Optional.of(new Board(70e-3, 70e-3, true)))
                    .withCover(Optional.of(new Dielectric(3.5, 0.02, 25e-6))),
            CIRCULAR,
            INSET.withShape(new Circle(17e-3))
                    .withFeed(new Line(3.1e-3, 0, 0, 10e-3, 0, Optional.of(new Transformer(0.8e-3, 17e-3)))),
            PROBE.withFeed(new Aperture(FR4, 12e-3, 1.5e-3, 3.1e-3, 25e-3, 9e-3)),
            PROBE.withShape(new USlot(40e-3, 60e-3, -12e-3, 26e-3, 18e-3, 2e-3))
                    .withAirGap(6e-3)
                    .withFeed(new Probe(2e-3, 0, 1.27e-3)),
            PROBE.withShape(new Shorted(14e-3, 20e-3))
                    .withFeed(new Probe(2e-3, 3e-3, 1e-3))
                    .withNeighbours(List.of(new Point(0, 40e-3))),
            INSET.withBoard(Optional.of(new Board(80e-3, 70e-3))));

    private Antennas() {}

    public static Result solve(Design design) {
        return new CavitySolver().solve(design, Request.DEFAULT, Progress.NONE);
    }

    public static PlotInput input(Design design) {
        return PlotInput.of(new Source(solve(design)));
    }
}
