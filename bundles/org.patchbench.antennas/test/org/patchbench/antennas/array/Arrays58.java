package org.patchbench.antennas.array;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.drawn.Contour;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.Pose;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;

/** Elements for 5.8 GHz, and arrays of them. */
final class Arrays58 {
    static final double FREQUENCY = 5.8e9;
    static final double WAVELENGTH = Physics.C0 / FREQUENCY;
    static final Substrate LAMINATE = new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER);
    static final PatchDesign INSET = PatchDesign.of(
            "Inset", LAMINATE, new Rectangle(13.42e-3, 16.9e-3), new Line(1.83e-3, 4.8e-3, 0.51e-3, 6e-3));
    static final PatchDesign DISC = INSET.withShape(new Circle(7.8e-3))
            .withFeed(new Line(1.83e-3, 0, 0, 6e-3, 0, Optional.of(new Transformer(0.35e-3, 8.2e-3))));
    static final PatchDesign PROBED = INSET.withFeed(new Probe(-2.5e-3, 0, 1e-3));
    static final PatchDesign SLOTTED = INSET.withFeed(new Aperture(LAMINATE, 7e-3, 0.8e-3, 1.83e-3, 15e-3, 5e-3));
    static final Baseboard BEHIND = Baseboard.PLAIN
            .withBacking(List.of(LAMINATE))
            .withFeedThrough(Optional.of(new Baseboard.FeedThrough(0.6e-3, 0.6e-3)));

    /** A square with two probes, driven in quadrature. */
    static final Design DUAL = DrawnDesign.of(
                    "Dual",
                    List.of(
                            new LayerSpec.Copper("GND", true, Optional.empty(), List.of()),
                            new LayerSpec.Dielectric(LAMINATE, Contour.BLANK),
                            new LayerSpec.Copper(
                                    "Top",
                                    false,
                                    Optional.empty(),
                                    List.of(new ShapeSpec.Rectangle(13.4e-3, 13.4e-3, Pose.CENTRED)))),
                    List.of(
                            new PortSpec.Probe("H", new ViaSpec(-4e-3, 0, 0.6e-3, "GND", "Top")),
                            new PortSpec.Probe("V", new ViaSpec(0, -4e-3, 0.6e-3, "GND", "Top"))))
            .withDrive(Drive.of(new Drive.Hybrid(0, 1, -Math.PI / 2)));

    private Arrays58() {}

    /** @param spacing in wavelengths */
    static ArrayPlan grid(int countX, int countY, double spacing) {
        return ArrayPlan.of(
                FREQUENCY, new ArrayLattice.Grid(countX, countY, spacing * WAVELENGTH, spacing * WAVELENGTH, false));
    }

    static ArrayDesign fed(Design element, ArrayPlan plan, FeedNetwork.Style style) {
        return ArrayDesign.of(element, plan.withNetwork(Optional.of(FeedNetwork.of(style, FeedNetwork.NO_LAYERS))))
                .settled();
    }

    static ArrayDesign tree(Design element, ArrayPlan plan) {
        return fed(element, plan, FeedNetwork.Style.CORPORATE);
    }

    static ArrayDesign column(FeedNetwork.Style style) {
        boolean comb = style == FeedNetwork.Style.COMB;
        return fed(
                comb ? INSET.withShape(new Rectangle(14.5e-3, 4e-3)) : INSET,
                ArrayPlan.of(FREQUENCY, new ArrayLattice.Linear(4, comb ? 16e-3 : 29.5e-3, true)),
                style);
    }
}
