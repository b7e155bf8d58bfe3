package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.mesh.MeshFace;

/**
 * What can send a field onto a tile: the triangles round it and round all tiles like it. They are thinned out with the
 * distance, and each that is left carries the current of those that it stands for.
 */
final class Surroundings {
    /** Across a side of the mesh, for a patch whose whole current has a norm of 1. */
    static final double SIDE_CURRENT = 0.06;

    /** One triangle is kept in each square of about this share of the distance. */
    private static final double SPACING = 0.7;

    /** Of a distant tile's triangles, each this many is looked at. */
    private static final int DISTANT_STEP = 8;

    private final Tile tile;
    private final double wavenumber;
    private final List<Point> centres;
    private final Set<MeshFace> own = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Square, Source> kept = new LinkedHashMap<>();

    /** @param moment of the currents that the facet stands for, in ampere metres */
    private record Source(Facet facet, double moment) {}

    /** @param scale its side is two to this power */
    private record Square(int type, int scale, long column, long row) {}

    /**
     * @param tile widened
     * @param wavenumber of the slowest wave along the board
     */
    Surroundings(Tile tile, List<TilePair> tilePairs, double wavenumber) {
        this.tile = tile;
        this.wavenumber = wavenumber;
        centres = tile.structure().cells().stream()
                .map(cell -> cell.forCurrent().centre())
                .toList();
        tile.structure().facets().forEach(facet -> own.add(facet.face()));
        for (TilePair tilePair : tilePairs) {
            if (!tilePair.isOwn() && tilePair.later().kind() == tile.kind()) {
                add(tilePair.later(), tilePair.earlier(), tilePair);
            }
            if (!tilePair.isOwn() && tilePair.earlier().kind() == tile.kind()) {
                add(tilePair.earlier(), tilePair.later(), tilePair);
            }
        }
    }

    /** What some sets of random currents and charges on them put on each of the tile's inner unknowns. */
    List<ComplexVector> fields(int count, Couplings couplings, Random random, Progress progress) {
        List<Source> all = kept.values().stream()
                .sorted(Comparator.comparingInt(source -> source.facet.type()))
                .toList();
        if (all.isEmpty()) {
            return ComplexProduct.zeros(count, tile.inner());
        }
        List<Facet> facets = new ArrayList<>();
        List<ComplexVector> currents = ComplexProduct.zeros(count, 3 * all.size());
        for (Source source : all) {
            Facet facet = source.facet;
            int first = 3 * facets.size();
            facets.add(facet.with(IntStream.range(0, 3)
                    .mapToObj(corner -> new HalfRwg(first + corner, corner, 1))
                    .toArray(HalfRwg[]::new)));
            double density = source.moment / facet.forCurrent().area / 2;
            for (ComplexVector current : currents) {
                draw(facet.forCurrent(), density, random, current.re(), first);
                draw(facet.forCurrent(), density, random, current.im(), first);
            }
        }
        Structure sources = tile.structure().with(facets, List.of(), List.of(), 3 * facets.size(), false);
        return ComplexProduct.of(currents, reactions(sources, couplings, progress));
    }

    /** @param like this tile, or one like it */
    private void add(Tile like, Tile other, TilePair tilePair) {
        UnaryOperator<Point> here = point -> tile.place().of(like.place().own(point));
        List<Facet> facets = tilePair.image()
                ? other.structure().images()
                : other.structure().facets();
        boolean distant = tilePair.gap() > tile.size() / 2;
        int step = distant ? DISTANT_STEP : 1;
        for (int i = 0; i < facets.size(); i += step) {
            Facet facet = facets.get(i);
            if (own.contains(facet.face()) && like.place().equals(tile.place())) {
                continue;
            }
            TriangleSupport triangle = facet.forCurrent();
            Point at = here.apply(triangle.centre());
            int scale = Math.getExponent(
                    SPACING * Math.sqrt(2) * Math.max(triangle.radius / 2, distant ? fromBox(at) : fromCells(at)));
            double side = Math.scalb(1.0, scale);
            Square square =
                    new Square(facet.type(), scale, (long) Math.floor(at.x() / side), (long) Math.floor(at.y() / side));
            // Over more than half a wave, currents add up as noise does.
            double inPhase = Math.min(1, Math.PI / (wavenumber * side));
            double moment = step * inPhase * SIDE_CURRENT * triangle.area / (Math.sqrt(3) * triangle.radius);
            kept.compute(
                    square,
                    (key, known) -> known == null
                            ? new Source(facet.moved(here), moment)
                            : new Source(known.facet, known.moment + moment));
        }
    }

    private double fromBox(Point point) {
        return tile.box().distance(Box.around(List.of(point)));
    }

    private double fromCells(Point point) {
        double least = Double.MAX_VALUE;
        for (Point centre : centres) {
            least = Math.min(least, TriangleSupport.square(centre.x() - point.x(), centre.y() - point.y()));
        }
        return Math.sqrt(least);
    }

    /** The currents across its three sides, for an even current of a typical density and the charge of its wave. */
    private void draw(TriangleSupport triangle, double density, Random random, double[] currents, int first) {
        Point current = new Point(random.nextGaussian(), random.nextGaussian()).times(density);
        double charge = random.nextGaussian() * density * wavenumber * triangle.area;
        for (int corner = 0; corner < 3; corner++) {
            Point side = triangle.corner((corner + 2) % 3).minus(triangle.corner((corner + 1) % 3));
            currents[first + corner] = current.cross(side) + charge / 3;
        }
    }

    /** For each of the sources' unknowns, with each inner one of the tile. */
    private List<ComplexVector> reactions(Structure sources, Couplings couplings, Progress progress) {
        List<ComplexVector> rows = ComplexProduct.zeros(sources.unknowns(), tile.inner());
        Structure meshed = tile.structure().side(false);
        RowFill.all(
                sources,
                couplings.from(meshed),
                PairOrder.TESTS_LATER,
                (row, values, columns) -> {
                    for (int i = 0; i < Math.min(columns, tile.inner()); i++) {
                        rows.get(row).re()[i] += values[2 * i];
                        rows.get(row).im()[i] += values[2 * i + 1];
                    }
                },
                progress);
        RowFill.all(
                meshed,
                couplings.from(sources),
                PairOrder.TESTS_EARLIER,
                (row, values, columns) -> {
                    for (int i = 0; i < columns && row < tile.inner(); i++) {
                        rows.get(i).re()[row] += values[2 * i];
                        rows.get(i).im()[row] += values[2 * i + 1];
                    }
                },
                progress);
        return rows;
    }
}
