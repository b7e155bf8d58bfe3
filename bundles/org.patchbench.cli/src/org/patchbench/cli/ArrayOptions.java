package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.core.quantity.Kind;
import org.patchbench.model.edit.ArrayEdits;
import org.patchbench.model.project.Array;
import picocli.CommandLine.Option;

/** The options of {@code array} that state its lattice, feed and board. */
final class ArrayOptions {
    @Option(names = "--count", paramLabel = "NXxNY", description = "Of elements along x and y, such as 4x2 or 1x16.")
    private @Nullable String count;

    @Option(
            names = "--spacing",
            paramLabel = "LENGTH",
            description = "Between their centres, such as 31mm, or 35x31mm along x and y.")
    private @Nullable String spacing;

    @Option(
            names = "--feed",
            paramLabel = "STYLE",
            description = "corporate, series or comb. A new array has a port for each element.")
    private FeedNetwork.@Nullable Style feed;

    @Option(names = "--wilkinson", description = "A corporate feed with Wilkinson splitters.")
    private boolean wilkinson;

    @Option(names = "--rotation", paramLabel = "HAND", description = "Sequential rotation: rhcp, lhcp or none.")
    private ArrayPlan.@Nullable Rotation rotation;

    @Option(names = "--behind", description = "Takes the feeds through vias to a laminate behind the ground.")
    private boolean behind;

    @Option(
            names = "--ground",
            paramLabel = "KIND",
            description = "How the full-wave solver takes the board: finite, infinite or automatic.")
    private Baseboard.@Nullable Ground ground;

    @Option(
            names = "--place",
            paramLabel = "NAME@X,Y",
            description = "Puts another design on the board, such as Tx@0,20mm. May be repeated.")
    private List<String> places = new ArrayList<>();

    boolean statesLattice() {
        return count != null || spacing != null;
    }

    /** Before its lattice is stated, since a feed proposes one. */
    ArrayDesign changed(ArrayDesign start) {
        ArrayDesign design =
                rotation == null ? start : start.withPlan(start.plan().withRotation(rotation));
        if (ground != null) {
            design = design.withBaseboard(design.baseboard().withGround(ground));
        }
        if (behind && design.baseboard().feedThrough().isEmpty()) {
            design = ArrayFirstGuess.fedFromBehind(design);
        }
        if (wilkinson && feed != null && feed != FeedNetwork.Style.CORPORATE) {
            throw Failure.badInput("--wilkinson needs a corporate feed: one line has no splitters.");
        }
        if (feed != null || wilkinson) {
            design = ArrayFirstGuess.withFeed(design, feed == null ? FeedNetwork.Style.CORPORATE : feed);
        }
        ArrayPlan plan = wilkinson
                ? design.plan().withNetwork(design.plan().network().map(it -> it.withWilkinson(true)))
                : design.plan();
        return design.withPlan(statesLattice() ? plan.withLattice(lattice(plan)) : plan);
    }

    /** Adds them to an array that is in its project. */
    void place(ProjectInput input, Array array) {
        for (String place : places) {
            int at = place.lastIndexOf('@');
            if (at < 0) {
                throw Failure.badInput(
                        "--place: \"" + place + "\" has no place. Write a name and its x and y, such as Tx@0,20mm.");
            }
            List<Double> xy = lengths("--place", place.substring(at + 1), ",", 2);
            ArrayEdits.add(array, input.one(Optional.of(place.substring(0, at))), Site.at(xy.getFirst(), xy.getLast()));
        }
    }

    boolean places() {
        return !places.isEmpty();
    }

    private ArrayLattice lattice(ArrayPlan plan) {
        double usual = ArrayFirstGuess.usualSpacing(plan.frequency());
        if (count == null && plan.lattice().grid().isEmpty()) {
            throw Failure.badInput(
                    "--spacing needs rows and columns, which this array does not have. Give --count too.");
        }
        ArrayLattice.Grid grid = plan.lattice().grid().orElse(new ArrayLattice.Grid(1, 1, usual, usual, false));
        List<Integer> counts = count == null ? List.of(grid.countX(), grid.countY()) : counts(count);
        List<Double> steps =
                spacing == null ? List.of(grid.spacingX(), grid.spacingY()) : lengths("--spacing", spacing, "[x×]", 1);
        boolean alongX = counts.getLast() == 1;
        return alongX || counts.getFirst() == 1
                ? new ArrayLattice.Linear(
                        counts.getFirst() * counts.getLast(), alongX ? steps.getFirst() : steps.getLast(), alongX)
                : new ArrayLattice.Grid(
                        counts.getFirst(), counts.getLast(), steps.getFirst(), steps.getLast(), grid.triangular());
    }

    private static List<Integer> counts(String text) {
        if (!text.matches("[1-9]\\d{0,3}[xX×][1-9]\\d{0,3}")) {
            throw Failure.badInput(
                    "--count: \"" + text + "\" is not two counts, along x and along y, such as 4x2 or 1x16.");
        }
        return Stream.of(text.split("[xX×]")).map(Integer::valueOf).toList();
    }

    /** A bare first number has the unit of the second. */
    private static List<Double> lengths(String option, String text, String separator, int least) {
        List<String> parts = List.of(text.split(separator, -1));
        if (parts.size() < least || parts.size() > 2) {
            throw Failure.badInput(
                    option + ": \"" + text + "\" is not " + (least == 1 ? "one length or two." : "two lengths."));
        }

        return parts.stream()
                .map(part -> Converters.quantity(option, Converters.withUnitOf(part, parts.getLast()), Kind.LENGTH))
                .toList();
    }
}
