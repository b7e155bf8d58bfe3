package org.patchbench.editor.support;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.Section;

/** Ways to make the controls that recur. */
public final class Widgets {
    /** The key of the data that names a control, for revealing it and for tests. */
    public static final String ID = "org.patchbench.id";

    /** The key of the data that holds what a control paints as text. */
    public static final String WORDS = "org.patchbench.words";

    private Widgets() {}

    public static <T extends Widget> T named(T widget, String id) {
        widget.setData(ID, id);
        return widget;
    }

    /** The key's code with the bits of its modifiers. Backspace counts as Delete, which is its name on a Mac. */
    public static int key(Event event) {
        return (event.keyCode == SWT.BS ? SWT.DEL : event.keyCode) | event.stateMask & SWT.MODIFIER_MASK;
    }

    /** The first control of that name at or under the root. */
    public static Optional<Control> find(Control root, String id) {
        if (id.equals(root.getData(ID))) {
            return Optional.of(root);
        }
        Stream<Control> children =
                root instanceof Composite composite ? Arrays.stream(composite.getChildren()) : Stream.empty();
        return children.flatMap(child -> find(child, id).stream()).findFirst();
    }

    /** Fills its row of a grid, and wraps instead of widening it. */
    public static GridData wrapping(int columns) {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(100, SWT.DEFAULT)
                .create();
    }

    /** Takes what room is left in a grid, and asks for none. */
    public static GridData filling() {
        return GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).create();
    }

    /** Shows a control of a grid, or gives its room to the others. Returns whether that is a change. */
    public static boolean show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** Labels, links and tooltips read an ampersand as a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** Broken into lines that suit a tooltip. */
    public static String wrapped(String text) {
        return text.replaceAll("(.{40,70}) +(?=.{10})", "$1\n");
    }

    /** The width of so many average characters. */
    public static int characters(Control control, int count) {
        return Dialog.convertWidthInCharsToPixels(metrics(control), count);
    }

    public static FontMetrics metrics(Control control) {
        GC gc = new GC(control);
        try {
            return gc.getFontMetrics();
        } finally {
            gc.dispose();
        }
    }

    public static Action action(Runnable work) {
        return new Action() {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static void copy(Display display, String text) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Its title bar is painted only when that is damaged: painting it waits for the display server. */
    public static Section section(FormToolkit toolkit, Composite parent, int style) {
        Section section = toolkit.createSection(parent, style);
        for (Listener painter : section.getListeners(SWT.Paint)) {
            section.removeListener(SWT.Paint, painter);
            section.addListener(SWT.Paint, event -> {
                Control client = section.getClient();
                if (client == null || !section.isExpanded() || event.y < client.getLocation().y) {
                    painter.handleEvent(event);
                }
            });
        }
        return section;
    }

    /** For sentences that may be more than fit, and that can be copied. */
    public static Text notes(Composite parent, String id) {
        return named(new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER), id);
    }

    public static Button button(FormToolkit toolkit, Composite parent, String text, Runnable action) {
        Button button = toolkit.createButton(parent, text, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Hyperlink link(FormToolkit toolkit, Composite parent, String text, Runnable action) {
        Hyperlink link = toolkit.createHyperlink(parent, text, SWT.NONE);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
        return link;
    }

    /** A table that fills its parent, which holds nothing else. */
    public static TableViewer table(Composite parent, int style) {
        parent.setLayout(new FittingColumnLayout());
        TableViewer viewer = new TableViewer(parent, style | SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        return viewer;
    }

    /** Adds a column to a table made by {@link #table}. It is never narrower than its title. */
    public static <T> TableViewerColumn column(
            TableViewer viewer, String title, int weight, Class<T> type, Function<T, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(element -> text.apply(type.cast(element))));
        ((FittingColumnLayout) viewer.getTable().getParent().getLayout()).share(column.getColumn(), weight, 0);
        return column;
    }

    /** The id that {@link #named} gave it. */
    public static Optional<String> name(Control control) {
        return Optional.ofNullable((String) control.getData(ID));
    }
}
