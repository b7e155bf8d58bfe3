package org.patchbench.editor.forms;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A drop-down list of values that change with the model. */
public final class Chooser<T> {
    private final Combo combo;
    private final Function<T, String> label;
    private List<T> choices = List.of();

    public Chooser(Composite parent, Function<T, String> label, Consumer<T> chosen) {
        this.label = label;
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(choices.get(combo.getSelectionIndex()));
            }
        });
        // Scrolling a form must not change what happens to pass under the pointer.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    }

    public Combo control() {
        return combo;
    }

    public void show(List<? extends T> values, @Nullable T selected) {
        choices = List.copyOf(values);
        String[] labels = choices.stream().map(label).toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        int index = selected == null ? -1 : choices.indexOf(selected);
        if (index < 0) {
            combo.deselectAll();
        } else if (index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }
}
