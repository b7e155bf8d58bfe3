package org.patchbench.rcp;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.util.Util;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** The menu bar and tool bar. Other bundles add theirs at "additions". */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(windowMenu());
        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(command("&Welcome", "org.patchbench.start.welcome"));
        help.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        addUnlessMac(help, command("&About Patchbench", IWorkbenchCommandConstants.HELP_ABOUT));
        bar.add(help);
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(command("&New Project...", WizardOpener.NEW_PROJECT));
        menu.add(command("&Open...", FileOpener.COMMAND));
        MenuManager recent = new MenuManager("Open &Recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        menu.add(command("Open &Example...", WizardOpener.EXAMPLES));
        addGroup(menu, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        addGroup(menu, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(new Separator());
        addUnlessMac(menu, new ActionContributionItem(action(ActionFactory.QUIT)));
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        addGroup(menu, ActionFactory.UNDO, ActionFactory.REDO);
        addGroup(menu, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        addGroup(menu, ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        MenuManager views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        IAction reset = action(ActionFactory.RESET_PERSPECTIVE);
        reset.setText("&Reset Layout...");
        menu.add(reset);
        menu.add(new Separator());
        addUnlessMac(menu, new ActionContributionItem(action(ActionFactory.PREFERENCES)));
        return menu;
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager();
        tools.add(command("New Project", WizardOpener.NEW_PROJECT));
        tools.add(command("Open", FileOpener.COMMAND));
        tools.add(action(ActionFactory.SAVE));
        tools.add(new Separator());
        // As actions these two would be hidden: Eclipse leaves their ids out of every new perspective's tool bar.
        tools.add(command("Undo", IWorkbenchCommandConstants.EDIT_UNDO));
        tools.add(command("Redo", IWorkbenchCommandConstants.EDIT_REDO));
        bar.add(new ToolBarContributionItem(tools, "org.patchbench.rcp.tools"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    private void addGroup(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            menu.add(action(factory));
        }
    }

    /** macOS has these in the application menu, whose entries run Eclipse's commands of the same names. */
    private static void addUnlessMac(MenuManager menu, IContributionItem item) {
        item.setVisible(!Util.isMac());
        menu.add(item);
    }

    private IAction action(ActionFactory factory) {
        if (getAction(factory.getId()) == null) {
            register(factory.create(window));
        }
        return getAction(factory.getId());
    }

    private IContributionItem command(String label, String id) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                window, "org.patchbench.rcp.item." + id, id, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        return new CommandContributionItem(item);
    }
}
