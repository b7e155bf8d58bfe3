package org.patchbench.model.mapping;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Axis;
import org.patchbench.model.project.ChebyshevTaper;
import org.patchbench.model.project.CircularLattice;
import org.patchbench.model.project.CombNetwork;
import org.patchbench.model.project.CorporateNetwork;
import org.patchbench.model.project.CustomTaper;
import org.patchbench.model.project.GridLattice;
import org.patchbench.model.project.LinearLattice;
import org.patchbench.model.project.Position;
import org.patchbench.model.project.PrintedNetwork;
import org.patchbench.model.project.SeriesNetwork;
import org.patchbench.model.project.TableLattice;
import org.patchbench.model.project.TaylorTaper;
import org.patchbench.model.project.TriangularLattice;
import org.patchbench.model.project.UniformTaper;

/** Takes the snapshot of an array. What is missing or cannot be read becomes a value that the checks refuse. */
final class ArrayPlans {
    private ArrayPlans() {}

    /** Its network is yet to be dimensioned for the design's layers. */
    static ArrayPlan of(Array array) {
        return new ArrayPlan(
                Designs.si(array.getOperatingFrequency()),
                lattice(array.getLattice()),
                taper(array.getTaper()),
                Optional.ofNullable(array.getSteering())
                        .map(it -> new Steering(
                                Designs.si(it.getTheta()), Designs.si(it.getPhi()), (int) Designs.si(it.getBits())))
                        .orElse(Steering.BROADSIDE),
                ArrayPlan.Rotation.valueOf(array.getRotation().name()),
                readOr(() -> NumberLists.elements(array.getOff()), Set.of(0)),
                array.getNetwork() instanceof PrintedNetwork printed ? Optional.of(network(printed)) : Optional.empty(),
                Designs.si(array.getMargin()),
                array.isCoupling());
    }

    private static ArrayLattice lattice(@Nullable EObject lattice) {
        return switch (lattice) {
            case null -> new ArrayLattice.Table(List.of());
            case LinearLattice it ->
                new ArrayLattice.Linear(
                        (int) Designs.si(it.getCount()), Designs.si(it.getSpacing()), it.getAxis() == Axis.X);
            case GridLattice it ->
                new ArrayLattice.Grid(
                        (int) Designs.si(it.getCountX()),
                        (int) Designs.si(it.getCountY()),
                        Designs.si(it.getSpacingX()),
                        Designs.si(it.getSpacingY()),
                        it instanceof TriangularLattice);
            case CircularLattice it ->
                new ArrayLattice.Ring((int) Designs.si(it.getCount()), Designs.si(it.getRadius()));
            case TableLattice it ->
                new ArrayLattice.Table(
                        it.getPositions().stream().map(ArrayPlans::site).toList());
            default -> throw Designs.unmapped(lattice);
        };
    }

    private static Site site(Position it) {
        return new Site(
                Designs.point(it.getX(), it.getY()),
                Designs.si(it.getRotation()),
                Designs.si(it.getAmplitude()),
                Designs.si(it.getPhase()));
    }

    /** Side lobes are written with or without their minus. */
    private static Taper taper(@Nullable EObject taper) {
        return switch (taper) {
            case null -> new Taper.Uniform();
            case UniformTaper it -> new Taper.Uniform();
            case ChebyshevTaper it -> new Taper.Chebyshev(Math.abs(Designs.si(it.getSideLobes())));
            case TaylorTaper it ->
                new Taper.Taylor(Math.abs(Designs.si(it.getSideLobes())), (int) Designs.si(it.getNbar()));
            case CustomTaper it ->
                new Taper.Custom(readOr(() -> NumberLists.amplitudes(it.getAmplitudes()), List.of()));
            default -> throw Designs.unmapped(taper);
        };
    }

    private static FeedNetwork network(PrintedNetwork printed) {
        return new FeedNetwork(
                printed instanceof SeriesNetwork
                        ? FeedNetwork.Style.SERIES
                        : printed instanceof CombNetwork ? FeedNetwork.Style.COMB : FeedNetwork.Style.CORPORATE,
                printed instanceof CorporateNetwork tree && tree.isWilkinson(),
                switch (printed) {
                    case SeriesNetwork series -> Designs.si(series.getLinkWidth());
                    case CombNetwork comb -> Designs.si(comb.getLinkWidth());
                    default -> FeedNetwork.USUAL_LINK;
                },
                Designs.si(printed.getFinest()),
                Optional.ofNullable(printed.getMatcher())
                        .map(it -> new FeedNetwork.Matcher(
                                Designs.si(it.getDistance()), Designs.si(it.getWidth()), Designs.si(it.getLength()))),
                FeedNetwork.NO_LAYERS,
                0);
    }

    private static <T> T readOr(Supplier<T> reader, T refused) {
        try {
            return reader.get();
        } catch (IllegalArgumentException unreadable) {
            return refused;
        }
    }
}
