package org.patchbench.editor.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.patchbench.editor.support.Widgets;

/** Shares an area between a table and the first plots. */
final class Overview {
    /** The least that a plot can be read in, in characters and in lines of the table. */
    private static final int PLOT_WIDTH = 36;

    private static final int PLOT_HEIGHT = 6;

    private Overview() {}

    /** A short table is shown whole; a long one only if the plots keep most of the room. With room for one thing, the table is shown if it leads. */
    static Map<Control, Rectangle> places(
            Rectangle area, TablePanel table, List<? extends Control> plots, boolean tableLeads) {
        int line = Math.max(1, table.control().getItemHeight());
        int least = PLOT_HEIGHT * line;
        int wanted = table.preferredHeight();
        int top = wanted <= Math.max(area.height - least, area.height / 2) && wanted <= 12 * line
                ? wanted
                : area.height >= 2.5 * least ? area.height * 2 / 5 : 0;
        if (top == 0 && tableLeads) {
            return Map.of(table.control(), area);
        }
        Map<Control, Rectangle> places = new HashMap<>();
        if (top > 0) {
            places.put(table.control(), new Rectangle(0, 0, area.width, top));
        }
        int height = area.height - top;
        int across = Math.max(1, area.width / Widgets.characters(table.control(), PLOT_WIDTH));
        int rows = plots.size() > Math.min(across, 3) && height >= 2 * least ? 2 : 1;
        int count = Math.min(plots.size(), rows * across);
        int columns = Math.ceilDiv(count, rows);
        for (int i = 0; i < count; i++) {
            int row = i / columns;
            int width = area.width / Math.min(columns, count - row * columns);
            places.put(
                    plots.get(i), new Rectangle(i % columns * width, top + row * height / rows, width, height / rows));
        }
        return places;
    }
}
