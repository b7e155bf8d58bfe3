package org.patchbench.cavity.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayChecks;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayLayers;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Records;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.solver.Result;

/** First values for an array, its feed and its board. Lengths are in metres. */
public final class ArrayFirstGuess {
    /** In wavelengths: lines on a thicker laminate are too wide for a network. */
    private static final double THICKEST = 0.016;

    private static final List<Double> USUAL_THICKNESSES = List.of(1.524e-3, 0.813e-3, 0.508e-3, 0.254e-3, 0.127e-3);
    /** For an element that has no laminate to copy. */
    private static final Substrate UNDER_AIR = new Substrate("FR-4", 4.3, 0.02, 1.524e-3, Metal.COPPER);

    /** In wavelengths: near the most gain for each element before the grating lobe's skirt rises. */
    private static final double USUAL_SPACING = 0.65;
    /** The spacing is stretched by these, until the copper fits. */
    private static final double[] STRETCHES = {1, 1.05, 1.1, 1.15, 1.2, 1.3, 1.4};
    /** A series feed's patch is this many times as wide as its links, which leaves room for a taper. */
    private static final double PATCH_PER_LINK = 20;
    /** The most elements that a new row gets. */
    private static final int LONGEST_ROW = 16;

    private ArrayFirstGuess() {}

    /** In metres, for a frequency in hertz. */
    public static double usualSpacing(double frequency) {
        return Rounding.toDigits(USUAL_SPACING * Physics.C0 / frequency, 3);
    }

    /** The operating frequency: as the antenna states it, or else to four digits. */
    public static double frequencyOf(Result result) {
        return result.design()
                .frequency()
                .orElse(Rounding.toDigits(result.operating().frequency(), 4));
    }

    /** A first array of a design, with a port for each: 2 × 2, or two side by side of a column. The design must be free of errors. */
    public static ArrayDesign starter(Design element, double frequency) {
        double usual = usualSpacing(frequency);
        double wavelength = Physics.C0 / frequency;
        Box copper = element instanceof PatchDesign
                ? Box.centred(0, 0)
                : element.layout().withBoard(Optional.empty()).bounds();
        DoubleBinaryOperator spacing = (size, least) -> Rounding.toDigits(Math.max(least, size + wavelength / 10), 3);
        boolean longX = copper.length() > Math.max(wavelength, 2 * copper.width());
        boolean longY = copper.width() > Math.max(wavelength, 2 * copper.length());
        ArrayLattice lattice = longX || longY
                ? new ArrayLattice.Linear(
                        2, spacing.applyAsDouble(longX ? copper.width() : copper.length(), wavelength / 2), longY)
                : new ArrayLattice.Grid(
                        2,
                        2,
                        spacing.applyAsDouble(copper.length(), usual),
                        spacing.applyAsDouble(copper.width(), usual),
                        false);
        return fitted(ArrayDesign.of(element.withSweep(Optional.empty()), ArrayPlan.of(frequency, lattice)));
    }

    /** With a printed network, and a lattice that has room for it. The element must be free of errors. */
    public static ArrayDesign withFeed(ArrayDesign design, FeedNetwork.Style style) {
        ArrayPlan plan = design.plan();
        FeedNetwork network = FeedNetwork.of(style, ArrayLayers.ofLines(design).orElse(FeedNetwork.NO_LAYERS));
        if (plan.isFed(style)) {
            return design;
        }
        // The exports hold a board to this limit, unless they are told another.
        ArrayDesign fed =
                design.withPlan(plan.withNetwork(Optional.of(network.withFinest(StandardSizes.FINEST_TRACK))));
        if (style == FeedNetwork.Style.CORPORATE) {
            boolean probes = design.element().layout().ports().stream().anyMatch(Port.Probe.class::isInstance);
            return fitted(probes && design.baseboard().feedThrough().isEmpty() ? fedFromBehind(fed) : fed);
        }
        if (!design.isTemplate()) {
            return fed;
        }
        Box patch = design.patch().shape().outline().bounds();
        FeedNetwork row = network.drawnFor(design.patch().layers())
                .withLinkWidth(Math.max(
                        Rounding.toDigits(patch.width() / PATCH_PER_LINK, 1),
                        Math.min(network.finest(), Rounding.toDigits(2 * patch.width() / PATCH_PER_LINK, 1))));
        double half =
                new LineCalculator(row, plan.frequency()).wave(row.linkWidth()).wavelength() / 2;
        // A stub's foot carries the wave across about half of its width with no delay.
        double spacing = style == FeedNetwork.Style.COMB ? half + patch.width() / 2 : patch.length() + half;
        int count = (int) Math.clamp(plan.lattice().size(), 2, LONGEST_ROW);
        return design.withPlan(plan.withNetwork(Optional.of(row))
                        .withLattice(new ArrayLattice.Linear(count, Rounding.toDigits(spacing, 3), true)))
                .withBaseboard(design.baseboard().withFeedThrough(Optional.empty()));
    }

    /** A rectangular lattice is stretched until its copper keeps clear; the design as it is if that does not help. */
    private static ArrayDesign fitted(ArrayDesign design) {
        return design.plan().lattice() instanceof ArrayLattice.Grid grid
                        && Double.isFinite(grid.spacingX() + grid.spacingY())
                ? stretches(design).filter(ArrayChecks::hasRoom).findFirst().orElse(design)
                : design;
    }

    /** The design, and then ever wider ones: each along x alone, and along both axes. */
    static Stream<ArrayDesign> stretches(ArrayDesign design) {
        ArrayPlan plan = design.plan();
        return Arrays.stream(STRETCHES)
                .boxed()
                .flatMap(along -> Stream.of(1.0, along)
                        .distinct()
                        .map(across -> plan.lattice().stretched(along, across)))
                .map(lattice -> design.withPlan(plan.withLattice(lattice)));
    }

    /** With one more laminate under it: of the element's kind, and thin enough for lines. */
    public static ArrayDesign backed(ArrayDesign design) {
        Substrate kind = Optional.of(design.element())
                .filter(Design::isSound)
                .flatMap(Design::mainSubstrate)
                .filter(it -> it.permittivity() > 1.5)
                .orElse(UNDER_AIR);
        double most = THICKEST * wavelength(design);
        double thickness =
                USUAL_THICKNESSES.stream().filter(it -> it <= most).findFirst().orElse(USUAL_THICKNESSES.getLast());
        List<Substrate> laminates = new ArrayList<>(design.baseboard().laminates());
        laminates.add(
                kind.thickness() <= most
                        ? kind
                        : (Substrate) Records.with(
                                kind.with(kind.permittivity(), kind.lossTangent(), thickness),
                                "name",
                                kind.name() + " backing"));
        return design.withBaseboard(design.baseboard().withBacking(laminates));
    }

    /** With vias to the back, and a laminate there if it has none. */
    public static ArrayDesign fedFromBehind(ArrayDesign design) {
        ArrayDesign backed = design.baseboard().backing().isEmpty() ? backed(design) : design;
        double diameter = Rounding.toDigits(Math.clamp(wavelength(design) / 80, 0.2e-3, 1e-3), 1);
        return backed.withBaseboard(
                backed.baseboard().withFeedThrough(Optional.of(new Baseboard.FeedThrough(diameter, diameter))));
    }

    private static double wavelength(ArrayDesign design) {
        return Physics.C0 / (design.plan().frequency() > 0 ? design.plan().frequency() : 1e9);
    }
}
