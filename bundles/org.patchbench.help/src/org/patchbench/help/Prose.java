package org.patchbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Makes a wrapping, selectable text of one block, with its emphasis, code and links. */
final class Prose {
    private final Function<String, Optional<Runnable>> links;

    /** @param links what a click on a link does; one that can do nothing is shown as plain text */
    Prose(Function<String, Optional<Runnable>> links) {
        this.links = links;
    }

    StyledText create(Composite parent, Node block) {
        StyledText text = PageStyle.tint(new StyledText(parent, SWT.WRAP | SWT.READ_ONLY));
        text.setCaret(null);
        text.setLineSpacing(2);
        StringBuilder words = new StringBuilder();
        List<StyleRange> styles = new ArrayList<>();
        append(text, block, new StyleRange(), words, styles);
        text.setText(words.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
            if (event.button == 1
                    && text.getSelectionCount() == 0
                    && style != null
                    && style.data instanceof Runnable follow) {
                // Following it disposes of this widget, which has listeners still to run.
                text.getDisplay().asyncExec(follow);
            }
        });
        return text;
    }

    private void append(StyledText text, Node node, StyleRange outer, StringBuilder words, List<StyleRange> styles) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof Emphasis) {
            style.fontStyle |= SWT.ITALIC;
        } else if (node instanceof StrongEmphasis) {
            style.fontStyle |= SWT.BOLD;
        } else if (node instanceof Code) {
            style.font = PageStyle.fixedFont(text);
            style.background = PageStyle.current().shade();
        } else if (node instanceof Link link) {
            links.apply(link.getDestination()).ifPresent(follow -> {
                style.data = follow;
                style.foreground = PageStyle.current().link();
                style.underline = true;
                style.underlineStyle = SWT.UNDERLINE_LINK;
            });
        }
        style.start = words.length();
        style.length = words.append(Markdown.ownText(node)).length() - style.start;
        if (style.length > 0 && !style.isUnstyled()) {
            styles.add(style);
        }
        Markdown.children(node).forEach(child -> append(text, child, style, words, styles));
    }
}
