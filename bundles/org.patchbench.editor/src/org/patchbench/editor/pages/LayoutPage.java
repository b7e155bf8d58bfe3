package org.patchbench.editor.pages;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.canvas.LayoutCanvas;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.forms.ElementForm.Group;
import org.patchbench.editor.layout.PartTree;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;

/** The selected layout's tree, its canvas, and the fields of the selected part. */
public final class LayoutPage extends SubjectPage {
    public static final String ID = "layout";

    private static final List<Group> GROUPS = List.of(
            new Group(
                    "Frequency and ports",
                    Literals.SUBJECT__OPERATING_FREQUENCY,
                    Literals.SUBJECT__REFERENCE,
                    Literals.SUBJECT__DRIVE,
                    Literals.SUBJECT__RADAR),
            new Group("Etching", Literals.DRAWN_LAYOUT__ETCHING),
            new Group("Name and notes", Literals.SUBJECT__NAME, Literals.SUBJECT__NOTES));

    private Control chooser;
    private PartTree tree;
    private LayoutCanvas canvas;
    private boolean revealed;

    public LayoutPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, ID, "Layout", GROUPS);
    }

    @Override
    public List<? extends Subject> subjects() {
        return session().document().project().getLayouts();
    }

    @Override
    protected Invitation invitation() {
        return new Invitation(
                "A layout is any stack of dielectrics and copper, with shapes, vias and ports of your own."
                        + " The full-wave solver solves it.",
                List.of(
                        Map.entry("emptyLayout", "Draw a layout from nothing"),
                        Map.entry("convert", "Convert the selected antenna to a layout"),
                        Map.entry("newLayout", "Start from a probe-fed patch")));
    }

    @Override
    @Initializer
    protected int[] createColumns(FormToolkit toolkit, SashForm sash) {
        Composite left = toolkit.createComposite(sash);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(4, 0, 0, 4)
                .spacing(0, 2)
                .applyTo(left);
        chooser = createChooser(left);
        tree = new PartTree(session().document(), toolkit, left);
        tree.control().setLayoutData(Widgets.filling());
        createStatus(left, List.of(Map.entry("verify", "Solve with full wave")));
        canvas = new LayoutCanvas(session(), toolkit, sash, this::reveal);
        createForm(toolkit, sash);
        return new int[] {27, 41, 32};
    }

    @Override
    protected void refresh() {
        tree.show(subject(), session().analysis().problems());
        canvas.show(subject().map(DrawnLayout.class::cast));
        if (Widgets.show(chooser, subjects().size() > 1)) {
            chooser.getParent().layout();
        }
        super.refresh();
        explainEmptyFrequency();
    }

    /** To the field that has just been gone to, and otherwise to the canvas. */
    @Override
    public void setFocus() {
        if (revealed) {
            super.setFocus();
        } else {
            canvas.setFocus();
        }
        revealed = false;
    }

    @Override
    public boolean selectReveal(Object object) {
        revealed = super.selectReveal(object);
        return revealed;
    }
}
