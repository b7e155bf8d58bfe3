package org.patchbench.charts.plot;

import java.util.List;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.lands.Mounted;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;

/**
 * A layout with its outlines worked out, ready to paint.
 *
 * @param sheets the copper layers, listed upwards
 * @param board the rings of its edge; none if it is infinite
 * @param lands of the drive, which are no part of the layout
 */
public record PlotArtwork(
        Layout layout, Box bounds, List<Sheet> sheets, List<List<Point>> board, List<Mounted.Land> lands) {
    /** @param rings of the copper; of a plane, of its openings */
    public record Sheet(Copper copper, List<List<Point>> rings) {}

    public PlotArtwork {
        sheets = List.copyOf(sheets);
        board = List.copyOf(board);
        lands = List.copyOf(lands);
    }

    public static PlotArtwork of(Layout layout) {
        return new PlotArtwork(
                layout,
                layout.bounds(),
                layout.stack().coppers().stream()
                        .map(copper -> new Sheet(copper, copper.region().rings()))
                        .toList(),
                layout.board().map(Region::rings).orElse(List.of()),
                List.of());
    }

    public PlotArtwork with(List<Mounted.Land> added) {
        return new PlotArtwork(
                layout,
                added.stream().map(land -> land.copper().bounds()).reduce(bounds, Box::and),
                sheets,
                board,
                added);
    }

    /** Those that are no planes and have some copper, listed upwards. */
    public List<Sheet> drawn() {
        return sheets.stream()
                .filter(sheet -> !sheet.copper.plane() && !sheet.rings.isEmpty())
                .toList();
    }

    /** The uppermost drawn layer, on which currents are shown; without any, the uppermost plane. */
    public Sheet top() {
        return drawn().isEmpty() ? sheets.getLast() : drawn().getLast();
    }

    /** The drawn layers that no plane hides from above, listed upwards. */
    public List<Sheet> inSight() {
        return drawn().stream()
                .filter(sheet -> sheets.subList(sheets.indexOf(sheet), sheets.size()).stream()
                        .noneMatch(over -> over.copper.plane()))
                .toList();
    }
}
