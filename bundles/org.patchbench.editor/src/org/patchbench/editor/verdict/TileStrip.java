package org.patchbench.editor.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.TextWidths;
import org.patchbench.editor.support.Widgets;

/** Paints tiles from left to right, in as many rows as they need. Labels would lay the window out at every edit. */
final class TileStrip extends Canvas {
    private static final int MARGIN = 8;
    private static final int GAP = 14;
    private static final int PADDING = 2;

    /** Tiles grow in steps of this width, so that a changing figure seldom moves its neighbours. */
    private static final int STEP = 12;

    /** Painting at once would take a frame of the display for itself, and the plots would wait for the next. */
    private static final int REPAINT_MILLIS = 50;

    private final Delay repaint;
    private final Font small;
    private final Font bold;
    private final TextWidths captions;
    private final TextWidths values;
    private final TextWidths badges;
    private final int rowHeight;
    private List<VerdictTile> tiles = List.of();
    private boolean repaintDue;

    TileStrip(Composite parent) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        FontDescriptor plain = FontDescriptor.createFrom(getFont());
        small = JFaceResources.managerFor(this).create(plain.increaseHeight(-2));
        bold = JFaceResources.managerFor(this).create(plain.withStyle(SWT.BOLD));
        captions = new TextWidths(this, small);
        values = new TextWidths(this, getFont());
        badges = new TextWidths(this, bold);
        rowHeight = captions.lineHeight() + values.lineHeight() + 2 * PADDING;
        repaint = new Delay(getDisplay(), REPAINT_MILLIS, () -> {
            repaintDue = false;
            redraw();
        });
        addListener(SWT.Dispose, event -> repaint.cancel());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> {
            String tip = Widgets.literal(Widgets.wrapped(indexAt(event.x, event.y).stream()
                    .mapToObj(i -> tiles.get(i).tip())
                    .findFirst()
                    .orElse("")));
            if (!tip.equals(getToolTipText())) {
                setToolTipText(tip);
            }
        });
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = words()));
    }

    void show(List<VerdictTile> next) {
        if (!next.equals(tiles)) {
            tiles = next;
            setData(Widgets.WORDS, words());
            if (computeSize(getSize().x, SWT.DEFAULT, false).y != getSize().y) {
                requestLayout();
            }
            if (!repaintDue) {
                repaintDue = true;
                repaint.restart();
            }
        }
    }

    String words() {
        return tiles.stream().map(VerdictTile::words).collect(Collectors.joining("\n"));
    }

    OptionalInt indexAt(int x, int y) {
        List<Rectangle> places = places(getSize().x);
        return IntStream.range(0, places.size())
                .filter(i -> places.get(i).contains(x, y))
                .findFirst();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        List<Rectangle> places = places(widthHint == SWT.DEFAULT ? Integer.MAX_VALUE : widthHint);
        return new Point(Math.max(0, widthHint), (places.isEmpty() ? 0 : places.getLast().y) + rowHeight + 1);
    }

    private List<Rectangle> places(int width) {
        List<Rectangle> places = new ArrayList<>();
        int x = MARGIN;
        int y = 0;
        for (VerdictTile tile : tiles) {
            int own = tile.isBadge()
                    ? badges.of(tile.value()) + 2 * MARGIN
                    : Math.max(captions.of(tile.caption()), values.of(tile.value()));
            if (x > MARGIN && x + own > width - PADDING) {
                x = MARGIN;
                y += rowHeight;
            }
            places.add(new Rectangle(x, y, own, rowHeight));
            x += tile.isBadge() ? own + MARGIN : Math.ceilDiv(own, STEP) * STEP + GAP;
        }
        return places;
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setAntialias(SWT.ON);
        gc.setForeground(Colours.faint(this));
        gc.drawLine(0, size.y - 1, size.x, size.y - 1);
        List<Rectangle> places = places(size.x);
        for (int i = 0; i < tiles.size(); i++) {
            VerdictTile tile = tiles.get(i);
            Rectangle place = places.get(i);
            if (tile.isBadge()) {
                gc.setBackground(tile.tone().on(this));
                gc.fillRoundRectangle(
                        place.x, place.y + 2 * PADDING, place.width, rowHeight - 4 * PADDING, MARGIN, MARGIN);
                gc.setFont(bold);
                gc.setForeground(getBackground());
                gc.drawString(tile.value(), place.x + MARGIN, place.y + (rowHeight - badges.lineHeight()) / 2, true);
            } else {
                gc.setFont(small);
                gc.setForeground(Colours.muted(this));
                gc.drawString(tile.caption(), place.x, place.y + PADDING, true);
                gc.setFont(getFont());
                gc.setForeground(tile.tone().on(this));
                gc.drawString(tile.value(), place.x, place.y + PADDING + captions.lineHeight(), true);
            }
        }
    }
}
