package org.patchbench.antennas.array.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Declared;

/** Where the elements are. Lengths are in metres. */
public sealed interface ArrayLattice {
    /** As a double, so that a wild pair of counts cannot overflow. */
    double size();

    /** Along x first, starting at the least x and y. */
    List<Site> sites();

    /** Empty unless the elements stand in rows and columns. */
    default Optional<Grid> grid() {
        return Optional.empty();
    }

    /** With its distances multiplied along x and y, and rounded to three digits. A ring grows as along x. */
    default ArrayLattice stretched(double alongX, double alongY) {
        DoubleBinaryOperator times = (length, factor) -> factor == 1 ? length : Rounding.toDigits(length * factor, 3);
        return switch (this) {
            case Linear it ->
                new Linear(it.count, times.applyAsDouble(it.spacing, it.alongX ? alongX : alongY), it.alongX);
            case Grid it ->
                new Grid(
                        it.countX,
                        it.countY,
                        times.applyAsDouble(it.spacingX, alongX),
                        times.applyAsDouble(it.spacingY, alongY),
                        it.triangular);
            case Ring it -> new Ring(it.count, times.applyAsDouble(it.radius, alongX));
            case Table it ->
                new Table(it.sites.stream()
                        .map(site -> new Site(
                                new Point(site.at().x() * alongX, site.at().y() * alongY),
                                site.turn(),
                                site.amplitude(),
                                site.phase()))
                        .toList());
        };
    }

    /** One row, centred on the origin. */
    record Linear(
            int count,
            @Declared(value = "Spacing", symbol = "d") double spacing,
            boolean alongX) implements ArrayLattice {
        @Override
        public double size() {
            return count;
        }

        @Override
        public List<Site> sites() {
            return grid().orElseThrow().sites();
        }

        @Override
        public Optional<Grid> grid() {
            return Optional.of(new Grid(alongX ? count : 1, alongX ? 1 : count, spacing, spacing, false));
        }
    }

    /**
     * Rows along x, centred on the origin.
     *
     * @param triangular whether every second row is shifted by half a spacing
     */
    record Grid(
            int countX,
            int countY,

            @Declared(value = "Spacing along x", symbol = "dx")
            double spacingX,

            @Declared(value = "Spacing along y", symbol = "dy")
            double spacingY,

            boolean triangular)
            implements ArrayLattice {
        @Override
        public double size() {
            return (double) countX * countY;
        }

        @Override
        public List<Site> sites() {
            List<Site> sites = new ArrayList<>();
            for (int row = 0; row < countY; row++) {
                double shift = isStaggered() ? row % 2 / 2.0 - 0.25 : 0;
                for (int column = 0; column < countX; column++) {
                    sites.add(Site.at(
                            (column + shift - (countX - 1) / 2.0) * spacingX, (row - (countY - 1) / 2.0) * spacingY));
                }
            }
            return sites;
        }

        @Override
        public Optional<Grid> grid() {
            return Optional.of(this);
        }

        public boolean isStaggered() {
            return triangular && countY > 1;
        }
    }

    /** A circle round the origin, anticlockwise from +x. */
    record Ring(
            int count,
            @Declared(value = "Ring radius", symbol = "R") double radius) implements ArrayLattice {
        @Override
        public double size() {
            return count;
        }

        @Override
        public List<Site> sites() {
            return IntStream.range(0, count)
                    .mapToObj(i -> new Site(new Point(radius, 0).rotated(2 * Math.PI * i / count), 0, 1, 0))
                    .toList();
        }
    }

    /** Any places, each with a turn and a drive of its own on top of the array's. */
    record Table(List<Site> sites) implements ArrayLattice {
        public Table {
            sites = List.copyOf(sites);
        }

        @Override
        public double size() {
            return sites.size();
        }
    }
}
