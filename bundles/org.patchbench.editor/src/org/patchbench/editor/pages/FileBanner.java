package org.patchbench.editor.pages;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Widgets;

/** Appears above the pages when the file on disk and the editor have parted, and asks which is to count. */
public final class FileBanner {
    private final ProjectFile file;
    private final Composite banner;
    private final Label text;
    private final Button reload;
    private final Button keep;
    private final Button saveAs;

    /** The parent has a grid of one column. */
    public FileBanner(ProjectFile file, FormToolkit toolkit, Composite parent, Runnable saveElsewhere) {
        this.file = file;
        banner = Widgets.named(toolkit.createComposite(parent), "banner");
        banner.setLayoutData(Widgets.wrapping(1));
        GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 4).applyTo(banner);
        toolkit.createLabel(banner, "").setImage(Icons.problem(false));
        text = Widgets.named(toolkit.createLabel(banner, "", SWT.WRAP), "banner:text");
        text.setLayoutData(Widgets.wrapping(1));
        reload = button(toolkit, "reload", "Reload", file::reload);
        keep = button(toolkit, "keep", "Keep My Edits", file::keepEdits);
        saveAs = button(toolkit, "saveAs", "Save As...", saveElsewhere);
        file.changes().add(banner, this::refresh);
        refresh();
    }

    private Button button(FormToolkit toolkit, String id, String label, Runnable action) {
        Button button = Widgets.named(Widgets.button(toolkit, banner, label, action), "banner:" + id);
        button.setLayoutData(new GridData());
        return button;
    }

    private void refresh() {
        String message = switch (file.state()) {
            case IN_STEP, DAMAGED -> "";
            case RECOVERED ->
                "Edits that were unsaved when Patchbench stopped have been recovered. Reloading drops them.";
            case CONFLICT -> "The file has changed on disk. Reloading it drops your unsaved edits.";
            case DELETED -> "The file has been deleted from the disk. Saving writes it again.";
            case DAMAGED_UNDER_EDITS ->
                "The file on disk is now damaged and will not be overwritten. "
                        + file.damage().orElseThrow();
        };
        boolean choice = file.state() == ProjectFile.State.CONFLICT || file.state() == ProjectFile.State.RECOVERED;
        text.setText(Widgets.literal(message));
        Widgets.show(reload, choice);
        Widgets.show(keep, choice);
        Widgets.show(saveAs, !choice);
        if (Widgets.show(banner, !message.isEmpty()) || !message.isEmpty()) {
            banner.getParent().layout(true, true);
        }
    }
}
