package org.patchbench.charts.plot;

/** What a picture shows. It is built off the UI thread, so painting it computes no physics. */
public sealed interface Plot
        permits TracePlot, SolidPlot, MapPlot, MeshPlot, DrawingPlot, HeatPlot, BarPlot, MessagePlot {
    Caption caption();
}
