package org.patchbench.help;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** The colours and fonts of a page, light or dark with the workbench. Its figures keep their white. */
record PageStyle(Color background, Color ink, Color link, Color shade, Color rule) {
    private static final PageStyle LIGHT = new PageStyle(
            new Color(255, 255, 255),
            new Color(31, 35, 40),
            new Color(9, 95, 200),
            new Color(242, 244, 247),
            new Color(208, 213, 220));
    private static final PageStyle DARK = new PageStyle(
            new Color(30, 33, 38),
            new Color(221, 226, 233),
            new Color(110, 170, 240),
            new Color(48, 52, 59),
            new Color(80, 85, 93));

    static PageStyle current() {
        Color window =
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getBackground();
        return window.getRed() + window.getGreen() + window.getBlue() < 3 * 128 ? DARK : LIGHT;
    }

    static <T extends Control> T tint(T control) {
        PageStyle style = current();
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(style.background);
        control.setForeground(style.ink);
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
