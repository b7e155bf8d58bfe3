package org.patchbench.probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** What a user can do and see in the first window. */
final class Workbench {
    final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    private final Display display = window.getShell().getDisplay();

    /** Gives the id of the editor that the workbench picks. */
    List<String> open(String file) throws CoreException {
        IEditorPart editor = IDE.openEditorOnFileStore(
                window.getActivePage(), EFS.getStore(Path.of(file).toUri()));
        return List.of(editor.getSite().getId());
    }

    List<String> showPerspective(String id) throws CoreException {
        return List.of(PlatformUI.getWorkbench()
                .showPerspective(id, window)
                .getPerspective()
                .getLabel());
    }

    /** Gives the view's title. */
    List<String> focus(String view) throws CoreException {
        return List.of(window.getActivePage().showView(view).getTitle());
    }

    List<String> outline() {
        return all(window.getShell())
                .filter(control -> "outline".equals(control.getData("org.patchbench.id")))
                .flatMap(tree -> Arrays.stream(((Tree) tree).getItems()))
                .map(TreeItem::getText)
                .toList();
    }

    /** Picks a menu entry, such as "Help/About", and gives the texts of the other windows. */
    List<String> choose(String entry) {
        menuEntries().get(entry).notifyListeners(SWT.Selection, new Event());
        return Arrays.stream(display.getShells())
                .filter(shell -> shell != window.getShell() && shell.isVisible())
                .flatMap(Workbench::all)
                .flatMap(control -> control instanceof StyledText text ? Stream.of(text.getText()) : Stream.empty())
                .toList();
    }

    /** Waits for figures in the Results view, and then until all is painted. */
    List<String> results() {
        while (resultRows().stream().noneMatch(row -> row.contains("Hz"))) {
            display.timerExec(10, () -> {});
            display.sleep();
            dispatchAll();
        }
        return resultRows();
    }

    private void dispatchAll() {
        while (display.readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    List<String> resultRows() {
        return all(window.getShell())
                .filter(control -> "results".equals(control.getData("org.patchbench.id")))
                .flatMap(table -> Arrays.stream(((Table) table).getItems()))
                .map(row -> row.getText(0) + " " + row.getText(1))
                .toList();
    }

    Map<String, MenuItem> menuEntries() {
        Map<String, MenuItem> entries = new LinkedHashMap<>();
        for (MenuItem title : window.getShell().getMenuBar().getItems()) {
            Menu menu = title.getMenu();
            menu.notifyListeners(SWT.Show, new Event());
            for (MenuItem item : menu.getItems()) {
                entries.put((title.getText() + "/" + item.getText()).replaceAll("&|\t.*", ""), item);
            }
        }
        return entries;
    }

    static Stream<Control> all(Control root) {
        Stream<Control> children =
                root instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(root), children.flatMap(Workbench::all));
    }
}
