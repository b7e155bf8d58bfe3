package org.patchbench.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Lists all that a plug-in could take over in its host. */
final class Survey {
    private Survey() {}

    static List<String> of(Workbench workbench) {
        List<String> facts = new ArrayList<>();
        facts.add("perspective "
                + workbench.window.getActivePage().getPerspective().getId());
        Arrays.stream(workbench.window.getActivePage().getViewReferences())
                .forEach(view -> facts.add("view " + view.getId()));
        Arrays.stream(workbench.window.getActivePage().getEditorReferences())
                .forEach(editor -> facts.add("open " + editor.getId()));
        // An entry may gain or lose its dots with the part that is active.
        workbench.menuEntries().keySet().forEach(entry -> facts.add("menu " + entry.replace("...", "")));
        Workbench.all(workbench.window.getShell())
                .filter(control -> control instanceof ToolBar && control.isVisible() && !showsProgress(control))
                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                .forEach(tool -> facts.add("tool " + tool.getToolTipText()));
        for (String extension : List.of("txt", "xml", "csv", "s1p", "md", "patchbench")) {
            for (IEditorDescriptor editor :
                    PlatformUI.getWorkbench().getEditorRegistry().getEditors("a." + extension)) {
                facts.add("editor " + extension + " " + editor.getId());
            }
        }
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        for (Binding declared : keys.getBindings()) {
            Binding active = keys.getPerfectMatch(declared.getTriggerSequence());
            if (active != null && active.getParameterizedCommand() != null) {
                facts.add("key " + active.getTriggerSequence() + " "
                        + active.getParameterizedCommand().getId());
            }
        }
        for (Bundle bundle :
                FrameworkUtil.getBundle(PlatformUI.class).getBundleContext().getBundles()) {
            String state = bundle.getState() == Bundle.INSTALLED ? "unresolved " : "bundle ";
            facts.add(state + bundle.getSymbolicName() + " " + bundle.getVersion());
        }
        return facts.stream().distinct().toList();
    }

    /** The button beside the status line's progress bar comes and goes with jobs. */
    private static boolean showsProgress(Control bar) {
        return Arrays.stream(bar.getParent().getChildren()).anyMatch(ProgressBar.class::isInstance);
    }
}
