package org.patchbench.model.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.feed.WiringException;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;
import org.patchbench.model.project.ProjectPackage;

/** Starting values for a new part of an array, which may have errors. What the array already has is kept if it fits. */
final class ArrayStarters {
    private static final double SIDE_LOBES = 20;
    private static final int NBAR = 4;
    private static final double SCAN = Math.toRadians(15);
    private static final int LEAST_RING = 6;

    private final ArrayDesign design;
    private final ArrayPlan plan;
    private final ArrayLattice.Grid grid;

    ArrayStarters(ArrayDesign design) {
        this.design = design;
        plan = design.plan();
        double spacing = ArrayFirstGuess.usualSpacing(plan.frequency() > 0 ? plan.frequency() : 1e9);
        grid = plan.lattice().grid().filter(this::isSound).orElse(new ArrayLattice.Grid(2, 2, spacing, spacing, false));
    }

    /** With a lattice, taper or network of another class, or one more optional part. */
    ArrayDesign with(EClass type) {
        Baseboard baseboard = design.baseboard();
        return switch (type.getClassifierID()) {
            case ProjectPackage.CORPORATE_NETWORK -> fedBy(FeedNetwork.Style.CORPORATE);
            case ProjectPackage.SERIES_NETWORK -> fedBy(FeedNetwork.Style.SERIES);
            case ProjectPackage.COMB_NETWORK -> fedBy(FeedNetwork.Style.COMB);
            case ProjectPackage.BACKING -> ArrayFirstGuess.backed(design);
            case ProjectPackage.FEED_THROUGH -> ArrayFirstGuess.fedFromBehind(design);
            case ProjectPackage.ARRAY_BOARD -> design.withBaseboard(baseboard.withBoard(Optional.of(outline())));
            default -> replanned(type);
        };
    }

    /** The board as it is. */
    private Baseboard.Outline outline() {
        Box box = !design.isSound()
                ? Box.centred(2 * grid.countX() * grid.spacingX(), 2 * grid.countY() * grid.spacingY())
                : design.layout().board().orElseThrow().bounds();
        return new Baseboard.Outline(
                box.length(),
                box.width(),
                Rounding.toStep(box.centre().x(), 1e-6),
                Rounding.toStep(box.centre().y(), 1e-6));
    }

    private ArrayDesign replanned(EClass type) {
        boolean alongX = grid.countX() >= grid.countY();
        int longer = Math.max(2, Math.max(grid.countX(), grid.countY()));
        return design.withPlan(
                switch (type.getClassifierID()) {
                    case ProjectPackage.LINEAR_LATTICE ->
                        plan.withLattice(
                                new ArrayLattice.Linear(longer, alongX ? grid.spacingX() : grid.spacingY(), alongX));
                    case ProjectPackage.LATTICE,
                            ProjectPackage.RECTANGULAR_LATTICE,
                            ProjectPackage.TRIANGULAR_LATTICE ->
                        plan.withLattice(new ArrayLattice.Grid(
                                Math.max(2, grid.countX()),
                                Math.max(2, grid.countY()),
                                grid.spacingX(),
                                grid.spacingY(),
                                type == ProjectPackage.Literals.TRIANGULAR_LATTICE));
                    case ProjectPackage.CIRCULAR_LATTICE -> plan.withLattice(ring(Math.max(LEAST_RING, longer)));
                    case ProjectPackage.TABLE_LATTICE -> plan.withLattice(new ArrayLattice.Table(sites()));
                    case ProjectPackage.POSITION -> plan.withLattice(oneMore());
                    case ProjectPackage.UNIFORM_TAPER -> plan.withTaper(new Taper.Uniform());
                    case ProjectPackage.CHEBYSHEV_TAPER -> plan.withTaper(new Taper.Chebyshev(sideLobes()));
                    case ProjectPackage.TAYLOR_TAPER -> plan.withTaper(new Taper.Taylor(sideLobes(), NBAR));
                    case ProjectPackage.CUSTOM_TAPER -> plan.withTaper(new Taper.Custom(amplitudes()));
                    case ProjectPackage.STEERING -> plan.withSteering(new Steering(SCAN, alongX ? 0 : Math.PI / 2, 0));
                    case ProjectPackage.SEPARATE_PORTS -> plan.withNetwork(Optional.empty());
                    case ProjectPackage.MATCHER ->
                        plan.withNetwork(
                                plan.network().map(network -> network.withMatcher(Optional.of(matcher(network)))));
                    default ->
                        throw new IllegalArgumentException("There is no starting value for " + type.getName() + ".");
                });
    }

    private ArrayDesign fedBy(FeedNetwork.Style style) {
        return isElementSound() && isSound(plan.lattice())
                ? ArrayFirstGuess.withFeed(design, style)
                : design.withPlan(plan.withNetwork(Optional.of(FeedNetwork.of(style, FeedNetwork.NO_LAYERS))))
                        .settled();
    }

    private FeedNetwork.Matcher matcher(FeedNetwork network) {
        try {
            Port.Section section =
                    isElementSound() && !network.drawnOn().under().isEmpty()
                            ? new LineCalculator(network, plan.frequency()).quarterWave(0.9 * design.reference())
                            : new Port.Section(1e-3, 5e-3);
            return new FeedNetwork.Matcher(0, section.width(), section.length());
        } catch (WiringException noSuchLine) {
            return new FeedNetwork.Matcher(0, network.finest(), grid.spacingX() / 4);
        }
    }

    private ArrayLattice ring(int count) {
        return new ArrayLattice.Ring(
                count,
                Rounding.toDigits(Math.max(grid.spacingX(), grid.spacingY()) / (2 * Math.sin(Math.PI / count)), 3));
    }

    private ArrayLattice oneMore() {
        List<Site> sites = new ArrayList<>(plan.lattice().sites());
        double last = sites.stream()
                .mapToDouble(site -> site.at().x())
                .filter(Double::isFinite)
                .max()
                .orElse(-grid.spacingX());
        sites.add(Site.at(last + grid.spacingX(), 0));
        return new ArrayLattice.Table(sites);
    }

    private List<Site> sites() {
        return isSound(plan.lattice()) ? plan.lattice().sites() : grid.sites();
    }

    private List<Double> amplitudes() {
        ArrayPlan bare = ArrayPlan.of(1e9, plan.lattice()).withTaper(plan.taper());
        boolean tapered = plan.lattice().grid().isPresent()
                && isSound(plan.lattice())
                && sideLobes() == sideLobesOf(plan.taper());
        return (tapered ? bare.sites() : sites())
                .stream()
                        .map(site -> tapered ? Rounding.toDigits(site.amplitude(), 3) : 1.0)
                        .toList();
    }

    private double sideLobes() {
        return sideLobesOf(plan.taper()) > 0 ? sideLobesOf(plan.taper()) : SIDE_LOBES;
    }

    private static double sideLobesOf(Taper taper) {
        return switch (taper) {
            case Taper.Chebyshev it -> it.sideLobes() < 100 ? it.sideLobes() : 0;
            case Taper.Taylor it -> it.sideLobes() < 100 && it.nbar() < 100 ? it.sideLobes() : 0;
            case Taper.Uniform it -> 0;
            case Taper.Custom it -> 0;
        };
    }

    private boolean isSound(ArrayLattice lattice) {
        return lattice.size() >= 1
                && lattice.size() <= ArrayPlan.MAX_ELEMENTS
                && !lattice.sites().isEmpty()
                && lattice.sites().stream()
                        .allMatch(site -> Double.isFinite(site.at().length()));
    }

    private boolean isElementSound() {
        return plan.frequency() >= Limits.MIN_FREQUENCY && design.element().isSound();
    }
}
