package org.patchbench.editor.support;

import java.util.Arrays;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Widget;

/** Shares a table's width among its columns. Where their texts need more, the table scrolls sideways. */
public final class FittingColumnLayout extends TableColumnLayout {
    /** Round the text of a cell or a heading, in points. */
    private static final int PADDING = 14;

    /** @param widestCell in points */
    public void share(TableColumn column, int weight, int widestCell) {
        // GTK's headings are bold.
        int heading = new TextWidths(
                        column.getParent(), JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT))
                .of(column.getText());
        setColumnData(column, new ColumnWeightData(weight, Math.max(heading, widestCell) + PADDING));
    }

    /** GTK may resize the others while a visible table gains a column, before that can have a weight. */
    @Override
    protected void updateColumnData(Widget column) {
        if (Arrays.stream(((TableColumn) column).getParent().getColumns())
                .allMatch(each -> each.getData(LAYOUT_DATA) != null)) {
            super.updateColumnData(column);
        }
    }
}
