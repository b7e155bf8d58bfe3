package org.patchbench.editor.pages;

import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__BACKING;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__BOARD;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__COUPLING;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__ELEMENT;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__FEED_THROUGH;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__GROUND;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__LATTICE;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__MARGIN;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__NETWORK;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__OFF;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__PORT_PITCH;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__ROTATION;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__STEERING;
import static org.patchbench.model.project.ProjectPackage.Literals.ARRAY__TAPER;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__DRIVE;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__NAME;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__NOTES;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__OPERATING_FREQUENCY;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__RADAR;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__REFERENCE;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__SWEEP;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.editor.actions.Commands;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.forms.ElementForm.Group;
import org.patchbench.editor.session.Session;
import org.patchbench.model.project.Subject;

/** The selected array's fields beside its drawing. */
public final class ArrayPage extends SubjectPage {
    public static final String ID = "array";

    private static final List<Group> GROUPS = List.of(
            new Group("Element", ARRAY__ELEMENT, SUBJECT__OPERATING_FREQUENCY),
            new Group("Lattice", ARRAY__LATTICE),
            new Group("Taper", ARRAY__TAPER),
            new Group("Beam", ARRAY__STEERING, ARRAY__ROTATION, ARRAY__OFF),
            new Group("Feed", ARRAY__NETWORK),
            new Group("Board", ARRAY__MARGIN, ARRAY__BOARD, ARRAY__BACKING, ARRAY__FEED_THROUGH, ARRAY__PORT_PITCH),
            new Group("Solving", ARRAY__GROUND, ARRAY__COUPLING, SUBJECT__REFERENCE, SUBJECT__SWEEP),
            new Group("Drive", SUBJECT__DRIVE, SUBJECT__RADAR),
            new Group("Name and notes", SUBJECT__NAME, SUBJECT__NOTES));

    public ArrayPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, ID, "Array", GROUPS);
    }

    @Override
    public List<? extends Subject> subjects() {
        return session().document().project().getArrays();
    }

    @Override
    protected List<String> verbs() {
        return List.of("newArray", "proposeArray", "importPositions", "duplicate", "delete", Commands.GAP, "hold");
    }

    @Override
    protected Invitation invitation() {
        return new Invitation(
                "An array repeats an antenna, a layout or a column on one board, for more gain or a narrower beam."
                        + " It can have a port for each element, or a printed feed network, and share its board with other designs.",
                List.of(Map.entry("newArray", "Make an array of the selected antenna")));
    }
}
