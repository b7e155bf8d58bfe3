package org.patchbench.editor.pages;

import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__AIR_GAP;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__BOARD;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__COVER;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__FEED;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__NEIGHBOURS;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__PINS;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__SHAPE;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__SUBSTRATE;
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

/** The selected antenna's fields beside its drawing. */
public final class AntennaPage extends SubjectPage {
    public static final String ID = "antenna";

    private static final List<Group> GROUPS = List.of(
            new Group("Patch", ANTENNA__SHAPE),
            new Group("Feed", ANTENNA__FEED),
            new Group("Board", ANTENNA__SUBSTRATE, ANTENNA__AIR_GAP, ANTENNA__BOARD, ANTENNA__COVER),
            new Group("Frequency and port", SUBJECT__OPERATING_FREQUENCY, SUBJECT__REFERENCE, SUBJECT__SWEEP),
            new Group("Shorting pins", ANTENNA__PINS),
            new Group("Neighbours", ANTENNA__NEIGHBOURS),
            new Group("Drive", SUBJECT__DRIVE, SUBJECT__RADAR),
            new Group("Name and notes", SUBJECT__NAME, SUBJECT__NOTES));

    public AntennaPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, ID, "Antenna", GROUPS);
    }

    @Override
    public List<? extends Subject> subjects() {
        return session().document().project().getAntennas();
    }

    @Override
    protected void refresh() {
        super.refresh();
        explainEmptyFrequency();
    }

    @Override
    protected Invitation invitation() {
        return new Invitation(
                "An antenna is one patch with its feed, whose results follow every edit. This project has none.",
                List.of(Map.entry("newAntenna", "Design a matched antenna...")));
    }

    @Override
    protected List<String> verbs() {
        return List.of("newAntenna", "duplicate", "delete", Commands.GAP, "hold");
    }
}
