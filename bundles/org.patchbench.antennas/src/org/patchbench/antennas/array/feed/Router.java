package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/**
 * Draws an array's feed network. Of the trees, it takes the first that keeps to the finest track and gap: the one with
 * the shortest lines, and then those in lanes, with ever narrower lines and gaps.
 */
public final class Router {
    /** In ohms: lines of these impedances are tried after the element's own. */
    private static final double[] THINNER = {70, 85, 100};

    private static final List<Spacing> SPACINGS = List.of(
            new Spacing(4, 2), new Spacing(2.7, 2), new Spacing(1.6, 1), new Spacing(1, 0.5), new Spacing(0.5, 0));

    private final ArrayPlan plan;
    private final ElementFootprint element;
    private final double reference;
    private final Optional<Box> board;
    private final LineCalculator calculator;
    private final double finest;
    private final List<Wiring> drawn = new ArrayList<>();
    private final List<WiringException> refusals = new ArrayList<>();

    /** In heights of the lines: the gap between lanes, and the least that may then be left anywhere. */
    private record Spacing(double lanes, double least) {}

    /** A tree to try, and the gap in metres that it must leave. */
    private record Attempt(Supplier<FeedDraft> draft, double gap) {}

    /**
     * @param reference the port's impedance, in ohms
     * @param board if it is not to follow the copper
     */
    public Router(ArrayPlan plan, ElementFootprint element, double reference, Optional<Box> board) {
        this.plan = plan;
        this.element = element;
        this.reference = reference;
        this.board = board;
        calculator = new LineCalculator(plan.network().orElseThrow(), plan.frequency());
        finest = calculator.network().finest();
    }

    /** Empty if no tree keeps to the limits. */
    public Optional<Wiring> route() {
        return switch (calculator.network().style()) {
            case CORPORATE -> tree();
            case SERIES -> Optional.of(attached(SeriesLine.draw(calculator, row(), element.bounds())));
            case COMB -> Optional.of(attached(CombLine.draw(calculator, row(), element.bounds())));
        };
    }

    /**
     * Of the trees that {@link #route} refused, the first that does not overlap, or else the smallest, for the checks to show where it fails.
     *
     * @throws WiringException if none could be drawn
     */
    public Wiring nearest() {
        return drawn.stream()
                .filter(wiring -> keeps(wiring, 0, 0))
                .findFirst()
                .or(() -> drawn.stream()
                        .min(Comparator.comparingDouble(wiring -> wiring.board().diagonal())))
                .orElseThrow(refusals::getFirst);
    }

    private List<Site> row() {
        if (plan.lattice().grid().filter(grid -> grid.countY() == 1).isEmpty()) {
            throw new WiringException(
                    "lattice",
                    "One line joins one row along x. For several such columns, make an array whose element is this array.");
        }
        return plan.sites();
    }

    private Optional<Wiring> tree() {
        List<Site> sites = plan.sites();
        if (element.inlets().stream()
                .flatMap(inlet -> inlet.exit().stream())
                .anyMatch(exit -> sites.stream()
                        .map(site -> exit.rotated(site.turn()))
                        .anyMatch(it -> Math.abs(it.x() * it.y()) > 1e-9))) {
            throw new WiringException(
                    "network",
                    "A tree joins lines that run along x or y. Turn the elements by right angles only, or take their feeds through to the back.");
        }

        for (Attempt attempt : attempts()) {
            try {
                Wiring wiring = attached(attempt.draft.get());
                if (keeps(wiring, finest, Math.max(finest, attempt.gap))) {
                    return Optional.of(wiring);
                }
                drawn.add(wiring);
            } catch (WiringException stuck) {
                refusals.add(stuck);
            }
        }
        return Optional.empty();
    }

    /** As it was drawn, so that etching cannot make it another tree. */
    private boolean keeps(Wiring wiring, double track, double gap) {
        double lost = 2 * calculator.network().etch();
        return wiring.narrowest() + lost >= track - Region.RESOLUTION
                && wiring.narrowest() > 0
                && new Gaps(wiring, Collections.nCopies(wiring.sites().size(), element.obstacle()))
                        .areAtLeast(Math.max(Limits.MIN_LENGTH, gap + lost));
    }

    private List<Attempt> attempts() {
        List<Attempt> attempts = new ArrayList<>();
        if (HTree.suits(plan, element)) {
            for (double narrowest : new double[] {0, finest}) {
                attempts.add(new Attempt(
                        () -> new HTree(
                                        calculator,
                                        plan.lattice().grid().orElseThrow(),
                                        plan.sites(),
                                        element,
                                        narrowest)
                                .draw(),
                        0));
            }
        }
        for (Spacing gaps : SPACINGS) {
            double gap = Math.max(1.2 * finest, gaps.lanes * calculator.height());
            for (double width : widths()) {
                for (Point along : List.of(new Point(0, 1), new Point(1, 0))) {
                    for (boolean nearSide : plan.sites().stream().allMatch(site -> site.turn() == 0)
                                    && element.inlets().size() == 1
                            ? List.of(true)
                            : List.of(true, false)) {
                        LaneTree.Shape shape = new LaneTree.Shape(along, nearSide, width, gap, gaps.least > 1);
                        attempts.add(new Attempt(
                                () -> new LaneTree(calculator, plan, element, shape).draw(reference),
                                gaps.least * calculator.height()));
                    }
                }
            }
        }
        return attempts;
    }

    private List<Double> widths() {
        double own =
                element.inlets().getFirst().width() + 2 * calculator.network().etch();
        return Stream.concat(
                        Stream.of(own),
                        DoubleStream.of(THINNER)
                                .flatMap(ohms -> calculator.widthIfAny(ohms).stream())
                                .filter(width -> width >= finest && width < 0.8 * own)
                                .boxed())
                .toList();
    }

    private Wiring attached(FeedDraft draft) {
        return InputLine.attach(calculator, draft, element, reference, plan.margin(), board);
    }
}
