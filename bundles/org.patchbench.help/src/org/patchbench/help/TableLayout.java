package org.patchbench.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Rows of wrapping cells with a rule under each. Narrow columns keep their width and the wide ones share the rest. */
final class TableLayout extends Layout {
    private static final int GAP = 16;
    private static final int PADDING = 4;

    private final int columns;

    private TableLayout(int columns) {
        this.columns = columns;
    }

    /** Its children are the cells, row by row. */
    static Composite create(Composite parent, int columns) {
        Composite table = PageStyle.tint(new Composite(parent, SWT.NONE));
        table.setLayout(new TableLayout(columns));
        table.addPaintListener(event -> {
            event.gc.setForeground(PageStyle.current().rule());
            Control[] cells = table.getChildren();
            Rectangle last = cells[columns - 1].getBounds();
            for (int i = 0; i < cells.length; i += columns) {
                int y = cells[i].getLocation().y + cells[i].getSize().y + PADDING;
                event.gc.drawLine(0, y, last.x + last.width, y);
            }
        });
        return table;
    }

    @Override
    protected Point computeSize(Composite table, int widthHint, int heightHint, boolean flush) {
        int width = Math.max(widthHint, 2 * GAP * columns);
        return new Point(width, arrange(table, width, (cell, bounds) -> {}));
    }

    @Override
    protected void layout(Composite table, boolean flush) {
        arrange(table, table.getClientArea().width, Control::setBounds);
        table.redraw();
    }

    /** Gives the height. */
    private int arrange(Composite table, int width, BiConsumer<Control, Rectangle> place) {
        Control[] cells = table.getChildren();
        int[] widths = widths(cells, width - GAP * (columns - 1));
        int y = 0;
        for (int first = 0; first < cells.length; first += columns) {
            int height = 0;
            for (int column = 0; column < columns; column++) {
                height = Math.max(height, cells[first + column].computeSize(widths[column], SWT.DEFAULT).y);
            }
            int x = 0;
            for (int column = 0; column < columns; column++) {
                place.accept(cells[first + column], new Rectangle(x, y + PADDING, widths[column], height));
                x += widths[column] + GAP;
            }
            y += height + 2 * PADDING + 1;
        }
        return y;
    }

    private int[] widths(Control[] cells, int room) {
        int[] widths = new int[columns];
        for (int i = 0; i < cells.length; i++) {
            widths[i % columns] = Math.max(widths[i % columns], cells[i].computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2);
        }
        List<Integer> narrowestFirst = IntStream.range(0, columns)
                .boxed()
                .sorted(Comparator.comparing(column -> widths[column]))
                .toList();
        double weights = Arrays.stream(widths).mapToDouble(Math::sqrt).sum();
        int left = room;
        for (int column : narrowestFirst) {
            double weight = Math.sqrt(widths[column]);
            widths[column] = Math.clamp(Math.round(left * weight / weights), 1, widths[column]);
            left -= widths[column];
            weights -= weight;
        }
        return widths;
    }
}
