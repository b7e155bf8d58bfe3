package org.patchbench.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.patchbench.core.array.plan.ArrayLattice;
import org.patchbench.core.array.plan.ArrayPlan;
import org.patchbench.core.array.plan.FeedNetwork;
import org.patchbench.core.array.plan.Steering;
import org.patchbench.core.array.plan.Taper;
import org.patchbench.core.quantity.Kind;

/** Lists what can be varied in an array besides its element. */
final class ArrayParameters {
    private final ArrayPlan plan;
    private final List<Parameter> all = new ArrayList<>();

    private ArrayParameters(ArrayPlan plan) {
        this.plan = plan;
    }

    static List<Parameter> of(ArrayPlan plan) {
        ArrayParameters parameters = new ArrayParameters(plan);
        parameters.addLattice();
        parameters.addDrive();
        plan.network().ifPresent(parameters::addNetwork);
        return parameters.all;
    }

    private void addLattice() {
        switch (plan.lattice()) {
            case ArrayLattice.Linear it ->
                add(
                        "lattice.spacing",
                        "Spacing",
                        Kind.LENGTH,
                        it.spacing(),
                        (now, to) -> now.withLattice(new ArrayLattice.Linear(it.count(), to, it.alongX())));
            case ArrayLattice.Grid it -> {
                add(
                        "lattice.spacingX",
                        "Spacing along x",
                        Kind.LENGTH,
                        it.spacingX(),
                        (now, to) -> now.withLattice(new ArrayLattice.Grid(
                                it.countX(),
                                it.countY(),
                                to,
                                now.lattice().grid().orElseThrow().spacingY(),
                                it.triangular())));
                add(
                        "lattice.spacingY",
                        "Spacing along y",
                        Kind.LENGTH,
                        it.spacingY(),
                        (now, to) -> now.withLattice(new ArrayLattice.Grid(
                                it.countX(),
                                it.countY(),
                                now.lattice().grid().orElseThrow().spacingX(),
                                to,
                                it.triangular())));
            }
            case ArrayLattice.Ring it ->
                add(
                        "lattice.radius",
                        "Ring radius",
                        Kind.LENGTH,
                        it.radius(),
                        (now, to) -> now.withLattice(new ArrayLattice.Ring(it.count(), to)));
            case ArrayLattice.Table it -> {
                // Its positions are too many to offer.
            }
        }
    }

    private void addDrive() {
        add(
                "steering.theta",
                "Scan angle",
                Kind.ANGLE,
                plan.steering().theta(),
                (now, to) -> now.withSteering(
                        new Steering(to, now.steering().phi(), now.steering().bits())));
        add(
                "steering.phi",
                "Scan plane",
                Kind.ANGLE,
                plan.steering().phi(),
                (now, to) -> now.withSteering(
                        new Steering(now.steering().theta(), to, now.steering().bits())));
        if (plan.taper() instanceof Taper.Chebyshev it) {
            add(
                    "taper.sideLobes",
                    "Side lobes",
                    Kind.LEVEL,
                    it.sideLobes(),
                    (now, to) -> now.withTaper(new Taper.Chebyshev(Math.abs(to))));
        } else if (plan.taper() instanceof Taper.Taylor it) {
            add(
                    "taper.sideLobes",
                    "Side lobes",
                    Kind.LEVEL,
                    it.sideLobes(),
                    (now, to) -> now.withTaper(new Taper.Taylor(Math.abs(to), it.nbar())));
        }
    }

    private void addNetwork(FeedNetwork network) {
        if (network.style() == FeedNetwork.Style.SERIES) {
            add(
                    "network.linkWidth",
                    "Link width",
                    Kind.LENGTH,
                    network.linkWidth(),
                    (now, to) -> now.withNetwork(now.network().map(it -> it.withLinkWidth(to))));
        }
        network.matcher().ifPresent(matcher -> {
            addMatcher(
                    "distance", matcher.distance(), (it, to) -> new FeedNetwork.Matcher(to, it.width(), it.length()));
            addMatcher("width", matcher.width(), (it, to) -> new FeedNetwork.Matcher(it.distance(), to, it.length()));
            addMatcher("length", matcher.length(), (it, to) -> new FeedNetwork.Matcher(it.distance(), it.width(), to));
        });
    }

    private void addMatcher(
            String name, double value, BiFunction<FeedNetwork.Matcher, Double, FeedNetwork.Matcher> setter) {
        add(
                "network.matcher." + name,
                "Matching section's " + name,
                Kind.LENGTH,
                value,
                (now, to) -> now.withNetwork(now.network()
                        .map(network -> network.withMatcher(network.matcher().map(it -> setter.apply(it, to))))));
    }

    private void add(
            String path, String label, Kind kind, double value, BiFunction<ArrayPlan, Double, ArrayPlan> setter) {
        all.add(new Parameter(
                "array." + path,
                label,
                kind,
                value,
                (design, to) -> design.withArray(setter.apply(design.array().orElseThrow(), to))));
    }
}
