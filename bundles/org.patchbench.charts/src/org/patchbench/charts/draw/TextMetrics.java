package org.patchbench.charts.draw;

import java.util.ArrayList;
import java.util.List;

/** The size of text in a surface's one font, in points. */
public interface TextMetrics {
    double width(String text);

    double lineHeight();

    default Rect box(String text, Spot spot, Anchor anchor) {
        return anchor.place(spot, width(text), lineHeight());
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    default String fitted(String text, double room) {
        double width = width(text);
        if (width <= room) {
            return text;
        }
        int length = (int) (text.length() * Math.max(0, room) / width);
        while (length > 0
                && (Character.isLowSurrogate(text.charAt(length)) || width(text.substring(0, length) + "…") > room)) {
            length--;
        }
        return text.substring(0, length) + "…";
    }

    /** Lines broken at spaces. */
    default List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split("\\s+")) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && width(longer) > room) {
                lines.add(line);
                longer = word;
            }
            line = longer;
        }
        lines.add(line);
        return lines;
    }
}
