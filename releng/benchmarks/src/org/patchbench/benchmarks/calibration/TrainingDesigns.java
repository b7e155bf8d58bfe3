package org.patchbench.benchmarks.calibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.CalibrationGroup;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Mode;

/**
 * Lossless designs on a Sobol sequence that reaches a little past the model's stated range. Only proportions matter,
 * so all have one size. They rest on the uncalibrated model alone, and are rounded, so that runs can be cached.
 */
public final class TrainingDesigns {
    private static final double SPAN = 0.02;
    private static final double WIDE = 1.7;

    private static final Map<CalibrationGroup, Stretch> STRETCHES = Map.of(
            CalibrationGroup.RECTANGLE, new Stretch(1, 260, t -> t.probed(t.rectangle(0.5, 1.95))),
            CalibrationGroup.DISC, new Stretch(2, 60, t -> t.probed(t.disc())),
            CalibrationGroup.SHORTED, new Stretch(3, 100, t -> t.probed(t.shorted())),
            CalibrationGroup.COVER, new Stretch(4, 160, t -> t.probed(t.covered(t.rectangle(0.6, 1.6)))),
            CalibrationGroup.AIR_GAP, new Stretch(5, 100, t -> t.probed(t.suspended(t.rectangle(0.6, 1.6)))),
            CalibrationGroup.CORNERS, new Stretch(6, 60, t -> t.cut(t.probed(t.rectangle(1, 1)))),
            CalibrationGroup.APERTURE, new Stretch(15, 200, t -> t.slotFed(t.rectangle(0.55, 1.7))),
            CalibrationGroup.DISC_APERTURE, new Stretch(16, 100, t -> t.slotFed(t.disc())),
            CalibrationGroup.SHORTED_APERTURE, new Stretch(17, 100, t -> t.slotFed(t.shorted())),
            CalibrationGroup.BOARD, new Stretch(18, 200, t -> t.probed(t.onBoard(t.rectangle(0.6, 1.6)))));

    private final Draw draw;

    /** @param block of 512 points of the sequence, at which it starts */
    private record Stretch(int block, int count, Function<TrainingDesigns, PatchDesign> maker) {}

    private TrainingDesigns(Draw draw) {
        this.draw = draw;
    }

    /** None for a family that is fitted to {@link MixedDesigns}. */
    public static List<PatchDesign> of(CalibrationGroup family) {
        Stretch stretch = STRETCHES.get(family);
        if (stretch == null) {
            return List.of();
        }
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(Draw.DIMENSIONS);
        sequence.skipTo(512 * stretch.block - 1);
        return Stream.generate(() -> stretch.maker.apply(new TrainingDesigns(new Draw(sequence.nextVector()))))
                .filter(design -> design.check().isEmpty())
                .map(TrainingDesigns::swept)
                .limit(stretch.count)
                .toList();
    }

    /** Very wide patches are thin and skip twice the length, since there the TM02 mode would mask the one sought. */
    private PatchDesign rectangle(double narrowest, double widest) {
        Substrate substrate = substrate();
        double aspect = draw.logBetween(narrowest, widest);
        return aspect > WIDE
                ? bare(
                        laminate(substrate.permittivity(), substrate.thickness() / 3),
                        new Rectangle(SPAN, round(SPAN * (2 * aspect - 1))))
                : bare(substrate, new Rectangle(SPAN, round(SPAN * aspect)));
    }

    private PatchDesign disc() {
        return bare(substrate(), new Circle(0.586 * SPAN));
    }

    private PatchDesign shorted() {
        Substrate substrate = substrate();
        return bare(substrate, new Shorted(SPAN / 2, round(SPAN * draw.logBetween(0.35, 1.6))));
    }

    private Substrate substrate() {
        double permittivity = round(draw.logBetween(1, 12));
        double thickest = Math.min(0.22, 0.135 * Math.sqrt(permittivity));
        return laminate(permittivity, SPAN * Math.pow(draw.between(Math.sqrt(0.0075), Math.sqrt(thickest)), 2));
    }

    private PatchDesign covered(PatchDesign design) {
        double height = design.substrate().thickness();
        double wanted = height * draw.logBetween(0.005, 3);
        double permittivity = round(draw.logBetween(1.5, 7));
        double thickest =
                0.2 * SPAN * Math.min(1, 1.2 * Math.sqrt(design.substrate().permittivity()) / (permittivity - 1));
        return design.withCover(Optional.of(new Dielectric(permittivity, 0, round(Math.min(thickest, wanted)))));
    }

    private PatchDesign suspended(PatchDesign design) {
        double height = Math.min(0.14 * SPAN, design.substrate().thickness());
        double share = draw.between(0.03, 0.95);
        return design.withSubstrate(laminate(1 + design.substrate().permittivity(), height * (1 - share)))
                .withAirGap(round(height * share));
    }

    /** Margins run from one height to half a wavelength in air; the two differ by up to three times. */
    private PatchDesign onBoard(PatchDesign design) {
        Traits traits = Traits.of(design);
        double least = traits.height();
        double most = SPAN * Math.sqrt(traits.permittivity());
        double ends = draw.logBetween(least, most);
        double sides = Math.clamp(ends * draw.logBetween(1.0 / 3, 3), least, most);
        return design.withBoard(
                Optional.of(new Board(round(traits.length() + 2 * ends), round(traits.width() + 2 * sides))));
    }

    private PatchDesign probed(PatchDesign design) {
        Traits traits = Traits.of(design);
        double depth = Math.max(0.04 * SPAN, depthFor(design, draw.logBetween(25, 250)));
        double diameter = Math.min(SPAN * draw.logBetween(0.012, 0.06), 0.8 * (traits.span() / 2 - depth));
        return design.withFeed(new Probe(round(depth - traits.length() / 2), 0, round(diameter)));
    }

    private PatchDesign slotFed(PatchDesign design) {
        Traits traits = Traits.of(design);
        double slot = round(Math.min(
                0.9 * traits.width(),
                SPAN
                        * (0.17 + 0.9 * Math.sqrt(traits.height() / SPAN) / Math.pow(traits.permittivity(), 0.1))
                        * draw.logBetween(0.7, 1.25)));
        double permittivity = Math.clamp(traits.permittivity() * draw.logBetween(0.5, 3), 1, 12);
        Substrate below = laminate(
                round(permittivity),
                Math.max(
                        0.005 * SPAN,
                        Math.min(traits.height() * draw.logBetween(0.2, 1.6), 0.25 * slot * Math.sqrt(permittivity))));
        Layers layers = new Layers(List.of(below.dielectric()), List.of(), Metal.PERFECT);
        double frequency = mode(design).frequency();
        double width = round(Math.min(
                Microstrip.widthFor(layers, draw.logBetween(40, 80), frequency).orElseThrow(), 0.75 * slot));
        Microstrip line = new Microstrip(layers, width);
        double quarter = line.at(frequency).wavelength() / 4;
        return design.withFeed(new Aperture(
                        below,
                        slot,
                        round(slot * draw.logBetween(0.05, 0.2)),
                        width,
                        round(1.5 * quarter),
                        round(0.8 * quarter - line.openEnd())))
                .withReference(Math.rint(line.at(frequency).impedance()));
    }

    /** Near circular polarisation: the width brings the two modes together, and the cut splits them by about 1/Q. */
    private PatchDesign cut(PatchDesign design) {
        PatchDesign tuned = design;
        for (int pass = 0; pass < 5 && tuned.check().isEmpty(); pass++) {
            Circuit circuit = uncalibrated(tuned);
            tuned = tuned.withShape(
                    new Rectangle(SPAN, round(Traits.of(tuned).width() * circuit.frequency(1) / circuit.frequency(0))));
        }
        double cut = SPAN
                * Math.min(
                        0.3,
                        Math.sqrt(0.55 * draw.logBetween(0.6, 4) / mode(design).q()));
        return tuned.withShape(new Rectangle(SPAN, Traits.of(tuned).width(), round(cut)));
    }

    /** From the −x edge to where the resistance has fallen to a value, by the cosine law. */
    private static double depthFor(PatchDesign design, double resistance) {
        double depth = Math.acos(Math.sqrt(Math.min(1, resistance / mode(design).resistance()))) / Math.PI;
        return Math.min(0.46, depth) * (design.shape() instanceof Circle ? 1.22 : 1) * SPAN;
    }

    private static PatchDesign swept(PatchDesign design) {
        Circuit circuit = uncalibrated(design);
        double reach = Rounding.toStep(0.05 + 1.2 / circuit.q(0) + Math.abs(circuit.split()), 0.01);
        double centre = round(circuit.frequency(0));
        int points = (int) Math.clamp(Rounding.toDigits(24 * reach * circuit.q(0), 1), 100, 1500) + 1;
        return design.withSweep(Optional.of(new FrequencyGrid(centre * (1 - reach), centre * (1 + reach), points)));
    }

    /** With a probe on the edge. */
    private static PatchDesign bare(Substrate substrate, Shape shape) {
        return PatchDesign.of(
                "training", substrate, shape, new Probe(shape.outline().bounds().minX(), 0, 0.02 * SPAN));
    }

    private static Mode mode(PatchDesign design) {
        return new ModeTable(uncalibrated(design)).fundamental();
    }

    private static Circuit uncalibrated(PatchDesign design) {
        return new Circuit(new PatchModes(design, 0, Calibration.NONE), Adjustment.NONE);
    }

    private static Substrate laminate(double permittivity, double thickness) {
        return new Substrate("training", permittivity, 0, round(thickness), Metal.PERFECT);
    }

    private static double round(double value) {
        return Rounding.toDigits(value, 3);
    }
}
