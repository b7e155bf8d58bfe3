package org.patchbench.charts.swt;

import org.eclipse.swt.accessibility.AccessibleListener;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.MessagePlot;

/** Tells a screen reader a plot's title and figures. */
final class PlotSpeech {
    private PlotSpeech() {}

    static void attach(PlotWidget widget) {
        widget.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> {
            Caption caption = widget.plot().caption();
            event.result = widget.plot() instanceof MessagePlot message
                    ? message.message()
                    : caption.title() + ". " + String.join(". ", caption.notes());
        }));
    }
}
