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
    private final Shell shell;
    private final Button back;
    private final Contents contents;
    private final PagePane page;
    private final Deque<Section> visited = new ArrayDeque<>();

    ManualWindow(Shell workbench, Manual manual) {
        shell = new Shell(workbench.getDisplay());
        shell.setText("Patchbench Manual");
        shell.setImages(workbench.getImages());
        shell.setLayout(new FillLayout());
        Rectangle screen = workbench.getMonitor().getClientArea();
        shell.setSize(Math.min(1200, screen.width), Math.min(860, screen.height));
        Listener close = event -> shell.dispose();
        workbench.addListener(SWT.Dispose, close);
        shell.addDisposeListener(event -> workbench.removeListener(SWT.Dispose, close));

        SashForm sash = new SashForm(shell, SWT.HORIZONTAL);
        Composite side = new Composite(sash, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(side);
        back = new Button(side, SWT.PUSH);
        back.setText("&Back");
        back.addListener(SWT.Selection, event -> goBack());
        contents = new Contents(side, manual, this::visit);
        page = new PagePane(sash, manual, this::visit);
        sash.setWeights(1, 3);
        shell.layout();
        visit(manual.pages().getFirst().getFirst());
    }

    /** False if the user has closed it. */
    boolean open() {
        if (shell.isDisposed()) {
            return false;
        }
        shell.setMinimized(false);
        shell.open();
        return true;
    }

    private void visit(Section section) {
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
