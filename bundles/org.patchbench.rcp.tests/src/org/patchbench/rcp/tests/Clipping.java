package org.patchbench.rcp.tests;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.patchbench.editor.tests.Ui;

/** Finds the texts in sight that have less room than they need. */
final class Clipping {
    /** Round a cell's text, in points, with GTK's own theme. */
    private static final int CELL = 8;

    private static final int ARROW = 36;

    private Clipping() {}

    static List<String> in(Control root) {
        return Ui.all(root)
                .filter(control -> control.isVisible() && !isFolded(control))
                .flatMap(Clipping::of)
                .toList();
    }

    private static boolean isFolded(Control control) {
        return Stream.iterate(control, Objects::nonNull, Control::getParent)
                .anyMatch(part -> part.getParent() instanceof ExpandableComposite section
                        && !section.isExpanded()
                        && part.equals(section.getClient()));
    }

    private static Stream<String> of(Control control) {
        return switch (control) {
            case Label label -> whole(label, label.getText());
            case CLabel label -> whole(label, Objects.toString(label.getText(), ""));
            case Link link -> whole(link, link.getText());
            case Hyperlink link -> whole(link, link.getText());
            case Button button -> whole(button, button.getText());
            case Combo combo -> line(combo, combo.getText(), ARROW);
            // A path may be of any length, and its field scrolls.
            case Text text
            when (text.getStyle() & SWT.SINGLE) != 0 && !text.getText().contains(File.separator) ->
                line(text, text.getText().isEmpty() ? text.getMessage() : text.getText(), CELL);
            case Table table -> cells(table);
            case Tree tree when "parts".equals(tree.getData("org.patchbench.id")) -> nodes(tree, tree.getItems());
            case CTabFolder tabs
            when (tabs.getStyle() & SWT.BOTTOM) != 0 ->
                Arrays.stream(tabs.getItems())
                        .filter(tab ->
                                !tab.isShowing() || tab.getBounds().width < width(tabs, tabs.getFont(), tab.getText()))
                        .map(Item::getText);
            default -> Stream.empty();
        };
    }

    private static Stream<String> whole(Control control, String text) {
        Point size = control.getSize();
        Point needed = control.computeSize((control.getStyle() & SWT.WRAP) == 0 ? SWT.DEFAULT : size.x, SWT.DEFAULT);
        // A button has a margin to give.
        int slack = control instanceof Button ? CELL : 1;
        boolean cut = needed.x > size.x + slack || needed.y > size.y + slack || isCutOff(control);
        return Stream.of(text).filter(words -> cut && !words.isBlank());
    }

    private static Stream<String> line(Control control, String text, int trim) {
        boolean cut = width(control, control.getFont(), text) + trim > control.getSize().x || isCutOff(control);
        return Stream.of(text).filter(words -> cut && !words.isBlank());
    }

    private static Stream<String> cells(Table table) {
        List<String> cut = new ArrayList<>();
        int left = 0;
        for (int column = 0; column < table.getColumnCount(); column++) {
            int room = Math.min(table.getColumn(column).getWidth(), table.getSize().x - left) - CELL;
            left += table.getColumn(column).getWidth();
            String heading = table.getColumn(column).getText();
            if (table.getHeaderVisible()
                    && width(table, JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT), heading)
                            > room) {
                cut.add(heading);
            }
            for (TableItem item : table.getItems()) {
                if (width(table, item.getFont(column), item.getText(column)) > room) {
                    cut.add(item.getText(column));
                }
            }
        }
        return cut.stream().filter(text -> !text.isBlank());
    }

    private static Stream<String> nodes(Tree tree, TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> {
            int end = item.getTextBounds(0).x + width(tree, item.getFont(), item.getText());
            return Stream.concat(
                    end > tree.getSize().x ? Stream.of(item.getText()) : Stream.empty(),
                    item.getExpanded() ? nodes(tree, item.getItems()) : Stream.empty());
        });
    }

    /** By the edge of something round it. What scrolls up and down is cut only at its sides. */
    private static boolean isCutOff(Control control) {
        Rectangle own = control.getDisplay().map(control.getParent(), null, control.getBounds());
        boolean scrolls = false;
        for (Composite outer = control.getParent();
                outer != null;
                outer = outer instanceof Shell ? null : outer.getParent()) {
            Rectangle room =
                    control.getDisplay().map(outer, null, new Rectangle(0, 0, outer.getSize().x, outer.getSize().y));
            if (own.x + own.width > room.x + room.width + 1
                    || !scrolls
                            && !(outer instanceof ScrolledComposite)
                            && own.y + own.height > room.y + room.height + 1) {
                return true;
            }
            scrolls |= outer instanceof ScrolledComposite;
        }
        return false;
    }

    private static int width(Control control, Font font, String text) {
        GC gc = new GC(control);
        try {
            gc.setFont(font);
            return gc.textExtent(text).x;
        } finally {
            gc.dispose();
        }
    }
}
