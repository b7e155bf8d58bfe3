package org.patchbench.editor.actions;

import java.util.Arrays;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.patchbench.editor.support.Widgets;

/** The design commands as items for a tool bar or menu that is built in code. Their words and icons are declared once. */
public final class Commands {
    /** Stands for a separator among verbs. */
    public static final String GAP = "";

    private Commands() {}

    public static void addTo(IContributionManager manager, IWorkbenchSite site, String... verbs) {
        for (String verb : verbs) {
            manager.add(GAP.equals(verb) ? new Separator() : item(site, verb));
        }
    }

    public static ToolBar toolBar(Composite parent, IWorkbenchSite site, String... verbs) {
        ToolBarManager manager = new ToolBarManager(SWT.FLAT);
        addTo(manager, site, verbs);
        ToolBar bar = manager.createControl(parent);
        bar.setBackground(parent.getBackground());
        bar.addDisposeListener(event -> Arrays.stream(manager.getItems()).forEach(IContributionItem::dispose));
        return bar;
    }

    /** Binds the commands' keys while the site's part is active, and leaves them to the host otherwise. */
    public static void enableKeys(IWorkbenchSite site) {
        site.getService(IContextService.class).activateContext("org.patchbench.context");
    }

    /** Through the workbench, as if chosen from the menu. */
    public static void run(IWorkbenchSite site, String verb) {
        try {
            site.getService(IHandlerService.class).executeCommand(DesignHandler.PREFIX + verb, null);
        } catch (CommandException failure) {
            ILog.of(Commands.class).error("Cannot run " + verb, failure);
        }
    }

    private static IContributionItem item(IWorkbenchSite site, String verb) {
        String id = DesignHandler.PREFIX + verb;
        Command command = site.getService(ICommandService.class).getCommand(id);
        Action action = Widgets.action(() -> run(site, verb));
        action.setId(id);
        action.setImageDescriptor(site.getService(ICommandImageService.class).getImageDescriptor(id));
        try {
            action.setText(command.getName());
            action.setToolTipText(command.getDescription());
        } catch (NotDefinedException undeclared) {
            throw new IllegalArgumentException(id, undeclared);
        }
        return new ActionContributionItem(action);
    }
}
