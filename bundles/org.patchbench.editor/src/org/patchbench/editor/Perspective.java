package org.patchbench.editor;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor beside the figures, above a row of three plots. The trees of the project are tabs behind the figures. */
public final class Perspective implements IPerspectiveFactory {
    private static final String VIEW = "org.patchbench.view.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        IFolderLayout network = layout.createFolder("network", IPageLayout.BOTTOM, 0.64f, editor);
        add(layout, network, "s11", "impedance", "vswr", "phase", "ports");
        IFolderLayout patch = layout.createFolder("patch", IPageLayout.RIGHT, 0.35f, "network");
        add(layout, patch, "smith", "currents", "modes", "array", "coupling", "radar");
        // It opens with the paper's example.
        patch.addPlaceholder(VIEW + "sides");
        IFolderLayout pattern = layout.createFolder("pattern", IPageLayout.RIGHT, 0.485f, "patch");
        add(layout, pattern, "pattern", "polar", "cuts", "gain", "polarisation");

        IFolderLayout figures = layout.createFolder("figures", IPageLayout.RIGHT, 0.725f, editor);
        add(layout, figures, "results");
        Stream.of(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROJECT_EXPLORER)
                .forEach(view -> {
                    figures.addView(view);
                    layout.addShowViewShortcut(view);
                });
        Stream.of(IPageLayout.ID_PROP_SHEET, IPageLayout.ID_PROGRESS_VIEW).forEach(view -> {
            pattern.addPlaceholder(view);
            layout.addShowViewShortcut(view);
        });
        layout.addNewWizardShortcut("org.patchbench.wizard.project");
        layout.addNewWizardShortcut("org.patchbench.wizard.examples");
    }

    private static void add(IPageLayout layout, IFolderLayout folder, String... views) {
        for (String view : views) {
            folder.addView(VIEW + view);
            layout.addShowViewShortcut(VIEW + view);
        }
    }
}
