package org.patchbench.help;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** The contents beside a page, in a window of its own so that it takes no room from the editor. */
final class ManualWindow {
    private final Manual manual;
    private final Shell shell;
    private final Button back;
    private final Contents contents;
    private final PagePane page;
    private final Deque<ManualSection> visited = new ArrayDeque<>();

    /** @param owner with which it closes. A modal dialog blocks every window but its own children */
    ManualWindow(Shell owner, Manual manual) {
        this.manual = manual;
        shell = (owner.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) == 0
                ? new Shell(owner.getDisplay())
                : new Shell(owner, SWT.SHELL_TRIM);
        shell.setText("Patchbench Manual");
        shell.setImages(owner.getImages());
        shell.setLayout(new FillLayout());
        Rectangle screen = owner.getMonitor().getClientArea();
        shell.setSize(Math.min(1200, screen.width), Math.min(860, screen.height));
        Listener close = event -> shell.dispose();
        owner.addListener(SWT.Dispose, close);
        shell.addDisposeListener(event -> owner.removeListener(SWT.Dispose, close));

        SashForm sash = new SashForm(shell, SWT.HORIZONTAL);
        Composite side = new Composite(sash, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
        back = new Button(side, SWT.PUSH);
        back.setText("&Back");
        back.addListener(SWT.Selection, event -> goBack());
        contents = new Contents(side, manual, this::visit);
        page = new PagePane(sash, manual, this::visit);
        sash.setWeights(1, 2);
        shell.layout();
        visit(manual.pages().getFirst().getFirst());
    }

    boolean isClosed() {
        return shell.isDisposed();
    }

    void open() {
        shell.setMinimized(false);
        shell.open();
    }

    /** @param place as a link from a page under docs/ names it */
    void visit(String place) {
        visit(manual.find(place).orElseThrow(() -> new IllegalArgumentException("The manual has no " + place)));
    }

    private void visit(ManualSection section) {
        if (!section.equals(visited.peek())) {
            visited.push(section);
        }
        contents.select(section);
        page.show(section);
        back.setEnabled(visited.size() > 1);
    }

    private void goBack() {
        visited.pop();
        visit(visited.getFirst());
    }
}
