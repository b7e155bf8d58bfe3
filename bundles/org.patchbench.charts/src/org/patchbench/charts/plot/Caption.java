package org.patchbench.charts.plot;

import java.util.List;

/**
 * The words that go with a plot.
 *
 * @param title shown in exports; on screen the view's tab stands for it
 * @param notes short figures read from the plot, the most important first
 * @param stale whether the whole picture belongs to an earlier state of the design
 */
public record Caption(String title, List<String> notes, boolean stale) {
    public Caption {
        notes = List.copyOf(notes);
    }
}
