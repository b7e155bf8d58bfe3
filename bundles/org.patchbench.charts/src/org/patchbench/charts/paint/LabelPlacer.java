package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Surface;

/** Writes labels within an area so that none covers another; one with no free place is left out. */
final class LabelPlacer {
    private static final double CLEARANCE = 7;

    /** In lines. */
    private static final int MOST_RISE = 6;

    private final Surface surface;
    private final Rect area;
    private final Colour backing;
    private final List<Rect> taken = new ArrayList<>();
    private final List<double[]> curves = new ArrayList<>();

    LabelPlacer(Surface surface, Rect area, Palette palette) {
        this.surface = surface;
        this.area = area;
        backing = palette.background().withOpacity(0.8);
    }

    /** Keeps labels off a point. */
    void avoid(Spot spot) {
        taken.add(Rect.between(spot, spot).grown(3));
    }

    void avoid(Rect box) {
        taken.add(box.grown(3));
    }

    /** Keeps labels off a line where they can stand elsewhere. */
    void shun(double[] line) {
        curves.add(line);
    }

    /** At exactly this place, with nothing behind it. */
    void at(String text, Spot spot, Anchor anchor, Colour colour) {
        Rect box = surface.box(text, spot, anchor);
        if (box.keptIn(area.grown(4)).equals(box) && claim(box)) {
            surface.text(text, spot, anchor, colour);
        }
    }

    /** Under a place if there is room, since marks are minima, or else next to it; on a backing that keeps it legible over lines. */
    void beside(String text, Spot spot, Colour colour) {
        Rect right = surface.box(text, spot.moved(CLEARANCE, 0), Anchor.LEFT);
        Rect left = surface.box(text, spot.moved(-CLEARANCE, 0), Anchor.RIGHT);
        Rect below = surface.box(text, spot.moved(0, CLEARANCE - 2), Anchor.TOP).keptIn(area);
        List<Rect> places = new ArrayList<>();
        for (int rise = 0; rise < MOST_RISE; rise++) {
            for (Rect side : List.of(below, right, left)) {
                places.add(new Rect(side.left(), side.top() - rise * side.height(), side.width(), side.height())
                        .keptIn(area));
            }
        }
        // Further off, it would no longer be taken for this place's.
        Stream<Rect> clear = Stream.concat(
                        places.stream().limit(3),
                        Stream.of(surface.box(text, spot.moved(0, 2 - CLEARANCE), Anchor.BOTTOM)
                                .keptIn(area)))
                .filter(box -> curves.stream().noneMatch(line -> crosses(line, box)));
        for (Rect box : Stream.concat(clear, places.stream()).toList()) {
            if (claim(box)) {
                surface.fill(backing, box);
                surface.text(text, box.centre(), Anchor.CENTRE, colour);
                return;
            }
        }
    }

    /** Curves have short segments, so their bounds will do. */
    private static boolean crosses(double[] line, Rect box) {
        return IntStream.range(1, line.length / 2)
                .anyMatch(i -> Rect.between(
                                new Spot(line[2 * i - 2], line[2 * i - 1]), new Spot(line[2 * i], line[2 * i + 1]))
                        .overlaps(box));
    }

    private boolean claim(Rect box) {
        Rect spaced = new Rect(box.left() - 2, box.top() + 1, box.width() + 4, box.height() - 2);
        return taken.stream().noneMatch(spaced::overlaps) && taken.add(spaced);
    }
}
