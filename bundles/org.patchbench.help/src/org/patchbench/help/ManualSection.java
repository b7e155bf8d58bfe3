package org.patchbench.help;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/**
 * A heading of a page, with the blocks up to the next one.
 *
 * @param anchor as GitHub makes it from the heading
 */
record ManualSection(Path file, String anchor, List<Node> blocks) {
    ManualSection {
        blocks = List.copyOf(blocks);
    }

    String title() {
        return blocks.getFirst() instanceof Heading heading
                ? Markdown.text(heading)
                : String.valueOf(file.getFileName());
    }

    /** Whether each word occurs here, in any letter case. */
    boolean mentions(String words) {
        String text = blocks.stream()
                .map(Markdown::text)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
