package org.patchbench.rcp.tests;

import java.util.Arrays;
import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;

/** A layout in which no view hides another. */
public final class Tiles implements IPerspectiveFactory {
    private static final int ROWS = 3;

    static List<String> views() {
        return Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> id.startsWith("org.patchbench.view."))
                .toList();
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        List<String> views = views();
        for (int row = 0; row < ROWS; row++) {
            List<String> line = views.subList(row * views.size() / ROWS, (row + 1) * views.size() / ROWS);
            layout.addView(line.getFirst(), IPageLayout.BOTTOM, 1 - 1f / (ROWS + 1 - row), layout.getEditorArea());
            for (int i = 1; i < line.size(); i++) {
                layout.addView(line.get(i), IPageLayout.RIGHT, 1f / (line.size() - i + 1), line.get(i - 1));
            }
        }
    }
}
