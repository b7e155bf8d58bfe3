package org.patchbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** README.md and the pages under docs/, in the order in which the README's table lists them. */
final class Manual {
    private final Map<Path, List<ManualSection>> pages = new LinkedHashMap<>();

    private final Path root;

    Manual(Path folder) throws IOException {
        root = folder.toAbsolutePath().normalize();
        Path readme = root.resolve("README.md");
        List<Path> listed = new ArrayList<>();
        if (Files.exists(readme)) {
            pages.put(readme, read(readme));
            links(page(readme)).forEach(link -> listed.add(root.resolve(link).normalize()));
        }
        // The table is at the README's end, so the last mention of a page counts. Unlisted pages come last.
        Comparator<Path> order =
                Comparator.comparing(file -> listed.contains(file) ? listed.lastIndexOf(file) : listed.size());
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            for (Path file : files.filter(any -> any.toString().endsWith(".md"))
                    .sorted()
                    .sorted(order)
                    .toList()) {
                pages.put(file, read(file));
            }
        }
    }

    List<List<ManualSection>> pages() {
        return List.copyOf(pages.values());
    }

    List<ManualSection> page(Path file) {
        return pages.getOrDefault(file, List.of());
    }

    /** Where a link on a page leads. Empty for the web, and for other files of the repository. */
    Optional<ManualSection> follow(Path from, String link) {
        if (isWeb(link)) {
            return Optional.empty();
        }
        String[] parts = link.split("#", 2);
        Path file = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
        return page(file).stream()
                .filter(section -> parts.length == 1 || section.anchor().equals(parts[1]))
                .findFirst();
    }

    /** The same for a link on any page under docs/. */
    Optional<ManualSection> find(String link) {
        return follow(root.resolve("docs/index.md"), link);
    }

    static boolean isWeb(String link) {
        return link.startsWith("https://") || link.startsWith("http://");
    }

    /** Those that stay in the repository. */
    static Stream<String> links(List<ManualSection> page) {
        return page.stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(Markdown::all)
                .flatMap(node -> node instanceof Link link ? Stream.of(link.getDestination()) : Stream.empty())
                .filter(link -> !isWeb(link));
    }

    private static List<ManualSection> read(Path file) throws IOException {
        List<List<Node>> groups = new ArrayList<>();
        for (Node block : Markdown.children(Markdown.parse(Files.readString(file)))) {
            if (groups.isEmpty() || block instanceof Heading) {
                groups.add(new ArrayList<>());
            }
            groups.getLast().add(block);
        }
        IdGenerator anchors = IdGenerator.builder().build();
        return groups.stream()
                .map(blocks -> new ManualSection(file, anchors.generateId(Markdown.text(blocks.getFirst())), blocks))
                .toList();
    }
}
