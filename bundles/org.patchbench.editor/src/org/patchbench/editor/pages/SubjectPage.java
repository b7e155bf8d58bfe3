package org.patchbench.editor.pages;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.actions.Commands;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.ElementForm;
import org.patchbench.editor.forms.ElementForm.Group;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;

/** The fields of the selected antenna, array or layout, beside its drawing; or, in a project without one, the way to the first. */
public abstract class SubjectPage extends SessionPage {
    private final List<Group> groups;
    private Composite invitation;
    private SashForm columns;
    private ElementForm form;
    private Chooser<Subject> antennas;
    private Optional<DrawingPane> drawing = Optional.empty();
    private StatusStrip status;

    protected SubjectPage(
            FormEditor editor, Session session, Consumer<Place> goTo, String id, String title, List<Group> groups) {
        super(editor, session, goTo, id, title);
        this.groups = groups;
    }

    /** Those of the project that this page is for. */
    public abstract List<? extends Subject> subjects();

    /** Of the commands in the tool bar over the drawing. */
    protected List<String> verbs() {
        return List.of();
    }

    protected abstract Invitation invitation();

    /** The selected one, if this page is for it. */
    protected Optional<Subject> subject() {
        return session().document().antenna().filter(subjects()::contains);
    }

    @Override
    @Initializer
    protected void create(FormToolkit toolkit, Composite body) {
        invitation = invitation().create(toolkit, body, getSite());
        columns = new SashForm(body, SWT.HORIZONTAL);
        columns.setLayoutData(Widgets.filling());
        columns.setWeights(createColumns(toolkit, columns));
    }

    /** Returns their widths in percent. */
    @Initializer
    protected int[] createColumns(FormToolkit toolkit, SashForm sash) {
        createForm(toolkit, sash);
        Composite right = toolkit.createComposite(sash);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(4, 4)
                .spacing(4, 2)
                .applyTo(right);
        createChooser(right);
        Commands.toolBar(right, getSite(), verbs().toArray(String[]::new));
        DrawingPane pane = new DrawingPane(session(), right, this::reveal);
        drawing = Optional.of(pane);
        GridDataFactory.createFrom(Widgets.filling()).span(2, 1).applyTo(pane.control());
        createStatus(
                right,
                List.of(
                        Map.entry("match", "Match to frequency..."),
                        Map.entry("verify", "Solve with full wave"),
                        Map.entry("refine", "Refine...")));
        return new int[] {45, 55};
    }

    @Initializer
    protected final void createForm(FormToolkit toolkit, Composite parent) {
        form = new ElementForm(
                session(), toolkit, parent, groups, field -> drawing.ifPresent(it -> it.highlight(field)));
    }

    @Initializer
    protected final Control createChooser(Composite grid) {
        antennas = new Chooser<>(grid, Elements::name, session().document()::select);
        Widgets.named(antennas.control(), "antennas").setLayoutData(Widgets.wrapping(1));
        antennas.control().setToolTipText("The " + getTitle().toLowerCase(Locale.ROOT) + "s of this project");
        return antennas.control();
    }

    /** Across the whole of a grid. */
    @Initializer
    protected final void createStatus(Composite grid, List<Map.Entry<String, String>> offers) {
        status = new StatusStrip(this, grid, offers);
        status.control().setLayoutData(Widgets.wrapping(((GridLayout) grid.getLayout()).numColumns));
    }

    @Override
    protected void refresh() {
        boolean changed = Widgets.show(invitation, subjects().isEmpty());
        if (Widgets.show(columns, !subjects().isEmpty()) || changed) {
            columns.getParent().layout(true, true);
        }
        antennas.show(subjects(), subject().orElse(null));
        form.show(
                subject().flatMap(any -> session().document().part()),
                session().analysis().problems());
        drawing.ifPresent(DrawingPane::refresh);
        status.refresh();
    }

    /** The field of the operating frequency says what stands in for it. */
    protected final void explainEmptyFrequency() {
        boolean banded = session()
                .analysis()
                .design()
                .filter(design -> design.frequency().isPresent())
                .isPresent();
        String standIn = banded ? "mid-band" : "the match";
        if (Widgets.find(form.control(), Literals.SUBJECT__OPERATING_FREQUENCY.getName())
                                .orElse(null)
                        instanceof Text field
                && !standIn.equals(field.getMessage())) {
            field.setMessage(standIn);
        }
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }

    @Override
    public boolean selectReveal(Object object) {
        return object instanceof Place place && form.reveal(place);
    }

    /** Selects the part, and puts the focus into its field. */
    protected final void reveal(Place place) {
        if (subject().filter(it -> EcoreUtil.isAncestor(it, place.element())).isPresent()) {
            session().document().select(place.element());
        }
        if (form.reveal(place)) {
            form.setFocus();
        }
    }
}
