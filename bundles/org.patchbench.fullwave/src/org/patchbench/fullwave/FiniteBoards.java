package org.patchbench.fullwave;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.math.Physics;
import org.patchbench.fullwave.mesh.DielectricBody;
import org.patchbench.fullwave.mesh.Grounds;

/** Where the quick model of a finite board, in which the layers fade out beyond it, falls short of an enclosure. */
final class FiniteBoards {
    /** From the copper to the board's edge, in substrate heights. */
    private static final double NARROW_MARGIN = 1;

    /** In wavelengths: across a small board, and from the ground to the far face of a laminate that stands high. */
    private static final double SMALL = 0.4;

    private static final double HIGH = 0.04;

    /** Permittivities. */
    private static final double FOAM = 1.1;

    private static final double DENSE = 3;
    private static final double CERAMIC = 5;

    /** Of a layer's copper, the share that may have no ground behind it. */
    private static final double UNBACKED = 0.3;

    /**
     * In square wavelengths, for each of which an enclosure has some 2,000 unknowns: the largest board that is enclosed,
     * and the largest whose edge matters enough for its laminate alone.
     */
    private static final double LARGEST = 3;

    private static final double COMPACT = 1;

    private final Layout layout;
    private final Region board;
    private final Grounds grounds;
    private final double wavelength;
    private final double densest;
    private final List<Copper> drawn;

    private FiniteBoards(Layout layout, Region board, double frequency) {
        this.layout = layout;
        this.board = board;
        grounds = new Grounds(layout);
        wavelength = Physics.C0 / frequency;
        densest = layout.stack().greatestPermittivity();
        drawn = layout.stack().coppers().stream()
                .filter(it -> !grounds.isGround(it) && !it.region().isEmpty())
                .toList();
    }

    /** @param exacting whether even a board that suits the quick model is to be enclosed */
    static boolean needEnclosure(Layout layout, double frequency, boolean exacting) {
        return layout.board()
                .map(board -> new FiniteBoards(layout, board, frequency))
                .filter(it -> !DielectricBody.blocks(layout).isEmpty() || it.gains(exacting))
                .isPresent();
    }

    /** For a board that is too large to enclose. */
    static Optional<Problem> warning(Layout layout, double frequency) {
        return layout.board()
                .map(board -> new FiniteBoards(layout, board, frequency))
                .filter(it -> it.densest > FOAM)
                .flatMap(FiniteBoards::strain)
                .map(
                        strain -> Problem.warning(
                                "board",
                                strain
                                        + " On a board this large the full-wave solver only approximates how the laminate ends, so a resonance can be a few per cent out. Check it on a smaller board, or with the openEMS script."));
    }

    private boolean gains(boolean exacting) {
        double across = Math.min(board.bounds().length(), board.bounds().width());
        double area = board.area() / (wavelength * wavelength);
        boolean heavy =
                densest > CERAMIC || densest > DENSE && across < SMALL * wavelength || height() > HIGH * wavelength;
        return densest > FOAM && (heavy && area < COMPACT || area < LARGEST && (exacting || strain().isPresent()));
    }

    private Optional<String> strain() {
        Region ground = grounds.isGround(grounds.main()) ? grounds.main().on(board) : Region.EMPTY;
        if (ground.area() < board.area() / 2
                || drawn.stream()
                        .anyMatch(it -> it.region().minus(ground).area()
                                > UNBACKED * it.region().area())) {
            return Optional.of("Part of the antenna has no ground behind it.");
        }
        double margin = drawn.stream().mapToDouble(this::margin).min().orElse(NARROW_MARGIN);
        return margin < NARROW_MARGIN
                ? Optional.of(
                        String.format(Locale.ROOT, "The board ends %.1f substrate heights from the copper.", margin))
                : Optional.empty();
    }

    /** From the ground to the farthest face of a laminate, in metres. */
    private double height() {
        double height = -layout.stack().height(grounds.main().name());
        double farthest = 0;
        for (Slab slab : layout.stack().slabs()) {
            double face = Math.max(Math.abs(height), Math.abs(height + slab.thickness()));
            farthest = slab.dielectric().permittivity() > FOAM ? Math.max(farthest, face) : farthest;
            height += slab.thickness();
        }
        return farthest;
    }

    /** In the copper's heights over its ground. A line may run up to the edge for its port. */
    private double margin(Copper copper) {
        return copper.region().rings().stream()
                        .flatMap(List::stream)
                        .filter(corner -> layout.ports().stream()
                                .noneMatch(port -> port instanceof Port.Line line
                                        && line.end().distance(corner) < 1e-9))
                        .mapToDouble(board::distanceToEdge)
                        .min()
                        .orElse(Double.MAX_VALUE)
                / grounds.height(copper);
    }
}
