package org.patchbench.charts.swt;

/** Hears what the user does to the dimensions of a drawing. Fields are paths such as {@code shape.length}. */
public interface DimensionListener {
    void selected(String field);

    /** Called for each new value during a drag; the value is in metres and may be impossible. */
    void dragged(String field, double metres);

    /** Ends a drag. */
    void dropped(String field);
}
