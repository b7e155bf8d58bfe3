package org.patchbench.editor.pages;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;

/** A page that shows a session, and is brought up to date only while it is on top. */
public abstract class SessionPage extends FormPage {
    private final Session session;
    private final Consumer<Place> goTo;

    protected SessionPage(FormEditor editor, Session session, Consumer<Place> goTo, String id, String title) {
        super(editor, id, title);
        this.session = session;
        this.goTo = goTo;
    }

    /** Shows a value, on whichever page it is, and puts the focus there. */
    protected void goTo(Place place) {
        goTo.accept(place);
    }

    protected Session session() {
        return session;
    }

    /** The body has a grid of one column. */
    protected abstract void create(FormToolkit toolkit, Composite body);

    protected abstract void refresh();

    @Override
    protected final void createFormContent(IManagedForm form) {
        Composite body = form.getForm().getBody();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        create(form.getToolkit(), body);
        session.changes().add(body, () -> {
            if (isActive()) {
                refresh();
            }
        });
        refresh();
        // The toolkit colours some controls after the theme has, which would leave them white in the dark one.
        body.reskin(SWT.ALL);
    }

    @Override
    public void setActive(boolean active) {
        super.setActive(active);
        if (active && getPartControl() != null) {
            refresh();
        }
    }
}
