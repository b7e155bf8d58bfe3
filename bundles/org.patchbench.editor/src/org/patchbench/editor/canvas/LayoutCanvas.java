package org.patchbench.editor.canvas;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.draw.tools.Aids;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.project.DrawnLayout;

/** Shows a layout's plan or its stack. Each layout keeps its view, its tool and the states of its layers. */
public final class LayoutCanvas {
    private final Session session;
    private final StackLayout pages = new StackLayout();
    private final Composite whole;
    private final PlanPane plan;
    private final StackPane stack;
    private final Aids aids = new Aids();
    private final Map<DrawnLayout, DraftingState> draftings = new HashMap<>();
    private Optional<DrawnLayout> layout = Optional.empty();
    private long revision;
    private boolean outdated;

    /** @param reveal goes to a field of the form */
    public LayoutCanvas(Session session, FormToolkit toolkit, Composite parent, Consumer<Place> reveal) {
        this.session = session;
        whole = toolkit.createComposite(parent);
        whole.setLayout(pages);
        plan = new PlanPane(toolkit, whole, reveal, () -> turn(true));
        stack = new StackPane(session.document(), toolkit, whole, () -> turn(false));
        pages.topControl = plan.control();
        Settings.onChange(whole, () -> {
            outdated = true;
            show(layout);
        });
    }

    public void setFocus() {
        if (pages.topControl.equals(plan.control())) {
            plan.setFocus();
        } else {
            stack.setFocus();
        }
    }

    public void show(Optional<DrawnLayout> shown) {
        Document document = session.document();
        outdated |= !shown.equals(layout) || document.revision() != revision;
        revision = document.revision();
        layout = shown;
        draftings.keySet().retainAll(document.project().getLayouts());
        whole.setEnabled(shown.isPresent());
        shown.ifPresent(it -> {
            DraftingState drafting = draftings.computeIfAbsent(
                    it, key -> new DraftingState(new DocumentDesk(session, key), key, Settings.lengthUnit(), aids));
            if (outdated) {
                outdated = false;
                drafting.update(Settings.lengthUnit());
            }
            plan.show(drafting, session.analysis().problems());
            stack.show(drafting, session.analysis().problems());
        });
    }

    private void turn(boolean toStack) {
        pages.topControl = toStack ? stack.control() : plan.control();
        whole.layout();
        setFocus();
    }
}
