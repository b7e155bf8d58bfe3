package org.patchbench.editor.verdict;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.patchbench.editor.support.Colours;

/**
 * A value under its caption.
 *
 * @param caption empty for a badge, which has its value in bold on a patch of its colour
 * @param tip whole sentences
 */
record VerdictTile(String caption, String value, String tip, Tone tone) {

    /** What a colour says. */
    enum Tone {
        PLAIN,
        MUTED,
        GOOD,
        DOUBTFUL,
        BAD;

        Color on(Control control) {
            return switch (this) {
                case PLAIN -> Colours.ink(control);
                case MUTED -> Colours.muted(control);
                case GOOD -> Colours.success(control);
                case DOUBTFUL -> Colours.warning(control);
                case BAD -> Colours.error(control);
            };
        }
    }

    boolean isBadge() {
        return caption.isEmpty();
    }

    /** As it is read out or copied. */
    String words() {
        return isBadge() ? value : caption + ": " + value;
    }
}
