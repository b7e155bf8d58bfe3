package org.patchbench.editor.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.mapping.ModelProblem;

/** The tree of a layout's parts under its tool bar. It shares its selection with the document. */
public final class PartTree {
    /** A layout with more nodes opens with its lists folded. */
    private static final int MOST_UNFOLDED = 60;

    private final Document document;
    private final PartContent content = new PartContent();
    private final PartActions actions;
    private final Composite whole;
    private final TreeViewer viewer;
    private final PartLabels labels;
    private Object listed = "";
    private boolean following;

    public PartTree(Document document, FormToolkit toolkit, Composite parent) {
        this.document = document;
        actions = new PartActions(document);
        whole = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(whole);

        createToolBar();
        Tree tree = Widgets.named(toolkit.createTree(whole, SWT.MULTI | SWT.BORDER), "parts");
        tree.setLayoutData(Widgets.filling());
        tree.addListener(SWT.KeyDown, actions::keyPressed);
        tree.setMenu(menu(this::fillContextMenu).createContextMenu(tree));
        viewer = new TreeViewer(tree);
        viewer.setUseHashlookup(true);
        labels = new PartLabels(content, tree);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(labels);
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.addSelectionChangedListener(event -> {
            if (!following && !chosen().isEmpty()) {
                document.select(chosen());
            }
        });
    }

    private void createToolBar() {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        Menu offers = menu(new AddMenu(document)::fill).createContextMenu(whole);
        Action add = Widgets.action(() -> {
            offers.setLocation(whole.toDisplay(0, tools.getControl().getSize().y));
            offers.setVisible(true);
        });
        add.setText("Add");
        add.setToolTipText("Add a shape, a layer, a port or another part");
        add.setImageDescriptor(Icons.descriptor("add"));
        tools.add(add);
        actions.all().forEach(tools::add);
        ToolBar bar = Widgets.named(tools.createControl(whole), "parts:tools");
        bar.setBackground(whole.getBackground());
        bar.addDisposeListener(event -> Arrays.stream(tools.getItems()).forEach(item -> item.dispose()));
    }

    private void fillContextMenu(IMenuManager menu) {
        MenuManager add = new MenuManager("&Add");
        new AddMenu(document).fill(add);
        menu.add(add);
        actions.all().forEach(menu::add);
    }

    private MenuManager menu(Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler::accept);
        whole.addDisposeListener(event -> menu.dispose());
        return menu;
    }

    /** A folder stands for its layout. */
    private List<EObject> chosen() {
        return Arrays.stream(viewer.getStructuredSelection().toArray())
                .map(node -> node instanceof Folder folder ? folder.layout() : (EObject) node)
                .distinct()
                .toList();
    }

    public Control control() {
        return whole;
    }

    public void show(Optional<? extends EObject> layout, List<ModelProblem> problems) {
        following = true;
        List<? extends EObject> input = layout.stream().toList();
        List<Object> nodes =
                Arrays.stream(content.getElements(input)).flatMap(content::all).toList();
        Object now = List.of(nodes, nodes.stream().map(labels::getText).toList(), labels.mark(problems));
        if (!input.equals(viewer.getInput())) {
            viewer.setInput(input);
            viewer.expandToLevel(nodes.size() > MOST_UNFOLDED ? 0 : TreeViewer.ALL_LEVELS);
        } else if (!now.equals(listed)) {
            viewer.refresh();
        }
        listed = now;
        List<EObject> parts = document.picked().stream()
                .filter(any -> layout.isPresent())
                .map(Branches::nodeOf)
                .distinct()
                .toList();
        if (!Set.copyOf(parts).equals(Set.copyOf(chosen()))) {
            if (parts.size() == 1) {
                viewer.expandToLevel(parts.getFirst(), 1);
            }
            viewer.setSelection(new StructuredSelection(parts), true);
        }
        actions.refresh();
        following = false;
    }
}
