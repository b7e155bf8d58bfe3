package org.patchbench.editor.pages;

import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__AIR_GAP;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__BOARD;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__COVER;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__FEED;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__NAME;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__NEIGHBOURS;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__NOTES;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__PINS;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__REFERENCE;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__SHAPE;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__SUBSTRATE;
import static org.patchbench.model.project.ProjectPackage.Literals.ANTENNA__SWEEP;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.actions.Commands;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.ElementForm;
import org.patchbench.editor.forms.ElementForm.Group;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.project.Antenna;

/** The selected antenna's fields beside its drawing. */
public final class AntennaPage extends SessionPage {
    public static final String ID = "antenna";

    private static final List<Group> GROUPS = List.of(
            new Group("Patch", ANTENNA__SHAPE),
            new Group("Feed", ANTENNA__FEED),
            new Group("Board", ANTENNA__SUBSTRATE, ANTENNA__AIR_GAP, ANTENNA__BOARD, ANTENNA__COVER),
            new Group("Port and sweep", ANTENNA__REFERENCE, ANTENNA__SWEEP),
            new Group("Shorting pins", ANTENNA__PINS),
            new Group("Neighbours", ANTENNA__NEIGHBOURS),
            new Group("Name and notes", ANTENNA__NAME, ANTENNA__NOTES));

    private ElementForm form;
    private Chooser<Antenna> antennas;
    private DrawingPane drawing;
    private StatusStrip status;

    public AntennaPage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, ID, "Antenna");
    }

    @Override
    @Initializer
    protected void create(FormToolkit toolkit, Composite body) {
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        sash.setLayoutData(Widgets.filling());
        form = new ElementForm(session(), toolkit, sash, GROUPS, field -> drawing.highlight(field));
        Composite right = toolkit.createComposite(sash);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 4)
                .spacing(4, 2)
                .applyTo(right);
        antennas = new Chooser<>(right, Elements::name, session().document()::select);
        Widgets.named(antennas.control(), "antennas").setLayoutData(Widgets.wrapping(1));
        antennas.control().setToolTipText("The antennas of this project");
        Commands.toolBar(right, getSite(), "newAntenna", "duplicate", "delete", Commands.GAP, "hold");
        drawing = new DrawingPane(session(), right, this::reveal);
        GridDataFactory.createFrom(Widgets.filling()).span(2, 1).applyTo(drawing.control());
        status = new StatusStrip(
                this,
                right,
                List.of(
                        Map.entry("match", "Match to frequency..."),
                        Map.entry("verify", "Verify with full wave"),
                        Map.entry("refine", "Refine...")));
        status.control().setLayoutData(Widgets.wrapping(2));
        sash.setWeights(45, 55);
    }

    @Override
    protected void refresh() {
        Document document = session().document();
        antennas.show(document.project().getAntennas(), document.antenna().orElse(null));
        form.show(document.antenna(), session().analysis().problems());
        drawing.refresh();
        status.refresh();
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    public boolean selectReveal(Object object) {
        return object instanceof Place place && form.reveal(place);
    }

    private void reveal(Place place) {
        if (form.reveal(place)) {
            form.setFocus();
        }
    }
}
