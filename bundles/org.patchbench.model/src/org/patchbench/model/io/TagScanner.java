package org.patchbench.model.io;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the parser through the text to find where tags and attributes begin; SAX tells only where a tag ends. */
final class TagScanner {
    private static final Pattern MARKUP =
            Pattern.compile("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<([^/\\s>]++)", Pattern.DOTALL);
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s++([^\\s=>]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

    private final String text;
    private final Matcher markup;
    private int position;
    private int line = 1;

    TagScanner(String text) {
        this.text = text;
        markup = MARKUP.matcher(text);
    }

    /** Moves to the next start tag, which the parser has accepted, and gives its line. */
    int nextTag() {
        boolean found;
        do {
            found = markup.find();
        } while (found && markup.group(1) == null);
        return lineAt(markup.start());
    }

    /** Of the current tag, by qualified name. */
    Map<String, Integer> attributeLines() {
        Map<String, Integer> lines = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(text).region(markup.end(), text.length());
        while (attribute.lookingAt()) {
            lines.put(attribute.group(1), lineAt(attribute.start(1)));
            attribute.region(attribute.end(), text.length());
        }
        return lines;
    }

    private int lineAt(int offset) {
        while (position < offset) {
            if (text.charAt(position++) == '\n') {
                line++;
            }
        }
        return line;
    }
}
