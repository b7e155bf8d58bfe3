package org.patchbench.editor.views;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.editor.session.ActiveSession;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;

/** Shows the plots that its declaration lists; several get a tab each. */
public final class PlotView extends SessionView {
    private List<PlotKind> kinds = List.of();
    private Supplier<PlotWidget> front;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        super.setInitializationData(element, property, data);
        kinds = Arrays.stream(((String) data).split(",")).map(PlotKind::valueOf).toList();
    }

    @Override
    @Initializer
    void create(Composite parent, ActiveSession active) {
        if (kinds.size() == 1) {
            PlotWidget only = widget(parent, active, kinds.getFirst());
            front = () -> only;
        } else {
            CTabFolder tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
            for (PlotKind kind : kinds) {
                CTabItem tab = new CTabItem(tabs, SWT.NONE);
                tab.setText(kind.title());
                tab.setControl(widget(tabs, active, kind));
            }
            tabs.setSelection(0);
            front = () -> (PlotWidget) tabs.getSelection().getControl();
        }
        onCopy(() -> front.get().copy());
    }

    private static PlotWidget widget(Composite parent, ActiveSession active, PlotKind kind) {
        PlotWidget widget = Widgets.named(new PlotWidget(parent, active.plots()), kind.name());
        widget.follow(kind);
        return widget;
    }

    @Override
    public void setFocus() {
        front.get().setFocus();
    }
}
