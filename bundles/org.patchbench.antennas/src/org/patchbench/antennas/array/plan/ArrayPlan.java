package org.patchbench.antennas.array.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Nested;

/**
 * How copies of an element are placed and driven.
 *
 * @param frequency that phases and lines are made for, in hertz
 * @param off numbers, from 1, of the elements that are terminated instead of driven
 * @param network without it, each element has a port of its own
 * @param margin from the copper to the board's edge, in metres
 * @param coupling whether the live model counts it
 */
public record ArrayPlan(
        double frequency,
        @Nested ArrayLattice lattice,
        @Nested Taper taper,
        @Nested Steering steering,
        Rotation rotation,
        Set<Integer> off,
        @Nested Optional<FeedNetwork> network,
        double margin,
        boolean coupling) {
    public static final int MAX_ELEMENTS = 4096;

    /** The most elements that are coupled live, or joined by a feed network. */
    public static final int MAX_COUPLED = 256;

    /** Sequential rotation: each element is turned, and its phase set back so that one hand adds up. */
    public enum Rotation {
        NONE,
        RHCP,
        LHCP
    }

    public ArrayPlan {
        off = Set.copyOf(off);
    }

    /** Uniform and at broadside, with a port for each element and a margin of a quarter wave. */
    public static ArrayPlan of(double frequency, ArrayLattice lattice) {
        return new ArrayPlan(
                frequency,
                lattice,
                new Taper.Uniform(),
                Steering.BROADSIDE,
                Rotation.NONE,
                Set.of(),
                Optional.empty(),
                Rounding.toDigits(Physics.C0 / frequency / 4, 2),
                true);
    }

    /** With taper, steering and rotation applied. Needs a plan without errors. */
    public List<Site> sites() {
        return ElementWeights.of(this);
    }

    /** Equal for plans that give the same board, whatever the laminate turns out to be. */
    public List<Object> copper() {
        return network.map(it -> List.<Object>of(
                        frequency,
                        taper,
                        steering,
                        rotation,
                        it.style(),
                        it.wilkinson(),
                        it.linkWidth(),
                        it.matcher(),
                        lattice,
                        margin))
                .orElse(List.of(rotation, lattice, margin));
    }

    /** Without the amplitudes and phases of its sources. Those of a printed network are in its copper. */
    public ArrayPlan undriven() {
        if (network.isPresent()) {
            return this;
        }
        ArrayLattice places = lattice instanceof ArrayLattice.Table(List<Site> sites)
                ? new ArrayLattice.Table(sites.stream()
                        .map(site -> new Site(site.at(), site.turn(), 1, 0))
                        .toList())
                : lattice;
        return withLattice(places)
                .withTaper(new Taper.Uniform())
                .withSteering(Steering.BROADSIDE)
                .withOff(Set.of());
    }

    public boolean isFed(FeedNetwork.Style style) {
        return network.filter(it -> it.style() == style).isPresent();
    }

    /** See {@link FeedNetwork#isRow}. */
    public boolean isRow() {
        return network.filter(FeedNetwork::isRow).isPresent();
    }

    public ArrayPlan withFrequency(double value) {
        return new ArrayPlan(value, lattice, taper, steering, rotation, off, network, margin, coupling);
    }

    public ArrayPlan withLattice(ArrayLattice value) {
        return new ArrayPlan(frequency, value, taper, steering, rotation, off, network, margin, coupling);
    }

    public ArrayPlan withTaper(Taper value) {
        return new ArrayPlan(frequency, lattice, value, steering, rotation, off, network, margin, coupling);
    }

    public ArrayPlan withSteering(Steering value) {
        return new ArrayPlan(frequency, lattice, taper, value, rotation, off, network, margin, coupling);
    }

    public ArrayPlan withRotation(Rotation value) {
        return new ArrayPlan(frequency, lattice, taper, steering, value, off, network, margin, coupling);
    }

    public ArrayPlan withOff(Set<Integer> value) {
        return new ArrayPlan(frequency, lattice, taper, steering, rotation, value, network, margin, coupling);
    }

    public ArrayPlan withNetwork(Optional<FeedNetwork> value) {
        return new ArrayPlan(frequency, lattice, taper, steering, rotation, off, value, margin, coupling);
    }

    public ArrayPlan withCoupling(boolean value) {
        return new ArrayPlan(frequency, lattice, taper, steering, rotation, off, network, margin, value);
    }
}
