package org.patchbench.editor.forms;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.field.Field;

/** The label of a layout's dimension, with the button that makes the dimension a variable. */
final class VariableButton {
    private final NumberCell cell;
    private final Label button;

    VariableButton(FormContext context, Composite grid, NumberCell cell, String words) {
        this.cell = cell;
        Field field = new Field(cell.feature());
        Composite both = context.toolkit().createComposite(grid);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(both);
        GridDataFactory.swtDefaults()
                .hint(FormRows.labelWidth(both), SWT.DEFAULT)
                .applyTo(both);
        Label label = context.toolkit().createLabel(both, words, SWT.WRAP);
        label.setToolTipText(field.tooltip());
        GridDataFactory.createFrom(Widgets.wrapping(1)).applyTo(label);
        button = Widgets.named(
                context.toolkit().createLabel(both, ""), Elements.path(cell.object(), cell.feature()) + ":variable");
        button.setImage(Icons.image(grid.getShell(), "variable"));
        button.setCursor(grid.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        button.setToolTipText("Make this a variable. Or type its name and = into the field, as in L = 30");
        button.addListener(SWT.MouseUp, event -> {
            context.document().commitDrafts();
            if (event.button == 1 && isPlain()) {
                Typed.edit(context.document(), cell.object(), field, "=").run();
            }
        });
    }

    void refresh() {
        if (button.getVisible() != isPlain()) {
            button.setVisible(isPlain());
        }
    }

    private boolean isPlain() {
        return cell.object().eGet(cell.feature()) instanceof Quantity;
    }
}
