package org.patchbench.help;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** The colours and fonts of a page. It is white in every theme, as its figures are. */
final class Paper {
    static final Color WHITE = new Color(255, 255, 255);
    static final Color INK = new Color(31, 35, 40);
    static final Color LINK = new Color(9, 95, 200);
    static final Color SHADE = new Color(242, 244, 247);
    static final Color RULE = new Color(208, 213, 220);

    private Paper() {}

    static <T extends Control> T whiten(T control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(WHITE);
        control.setForeground(INK);
        return control;
    }

    /** The dialog font, larger by some points. It lives as long as the control does. */
    static Font font(Control owner, int style, int larger) {
        FontDescriptor font =
                JFaceResources.getDialogFontDescriptor().withStyle(style).increaseHeight(larger);
        return JFaceResources.managerFor(owner).create(font);
    }

    static Font fixedFont(Control owner) {
        int height = JFaceResources.getDialogFont().getFontData()[0].getHeight();
        return JFaceResources.managerFor(owner)
                .create(JFaceResources.getTextFontDescriptor().setHeight(height));
    }
}
