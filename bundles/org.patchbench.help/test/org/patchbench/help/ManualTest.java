package org.patchbench.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final Path REPOSITORY = Path.of("../..");

    @Test
    void everyLinkInTheDocsLeadsSomewhere() throws IOException {
        Manual manual = new Manual(REPOSITORY);
        List<String> broken = new ArrayList<>();
        for (List<ManualSection> page : manual.pages()) {
            Path file = page.getFirst().file();
            Manual.links(page)
                    .filter(link -> manual.follow(file, link).isEmpty() && !Files.exists(file.resolveSibling(link)))
                    .forEach(link -> broken.add(file.getFileName() + ": " + link));
        }
        assertThat(manual.pages()).hasSizeGreaterThan(5);
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPlaceThatTheWorkbenchNamesIsInTheManual() throws IOException {
        Manual manual = new Manual(REPOSITORY);
        List<String> places = new ArrayList<>();
        for (String bundle : List.of("editor", "rcp")) {
            try (Stream<Path> files = Files.walk(REPOSITORY.resolve("bundles/org.patchbench." + bundle + "/src"))) {
                for (Path source : files.filter(Files::isRegularFile).toList()) {
                    Pattern.compile("\"([\\w-]+\\.md(#[\\w-]*)?)\"")
                            .matcher(Files.readString(source))
                            .results()
                            .forEach(match -> places.add(match.group(1)));
                }
            }
        }
        assertThat(places)
                .hasSizeGreaterThan(20)
                .allSatisfy(place -> assertThat(manual.find(place)).as(place).isPresent());
    }

    @Test
    void everyPictureIsPackedWithThePages() throws IOException {
        Path docs = REPOSITORY.resolve("docs").toAbsolutePath().normalize();
        Stream<Path> pictures = new Manual(REPOSITORY)
                .pages().stream()
                        .flatMap(List::stream)
                        .flatMap(section -> section.blocks().stream()
                                .flatMap(Markdown::all)
                                .filter(Image.class::isInstance)
                                .map(image -> section.file()
                                        .resolveSibling(((Image) image).getDestination())
                                        .normalize()));
        assertThat(pictures)
                .isNotEmpty()
                .allSatisfy(picture -> assertThat(picture).startsWith(docs).isRegularFile());
    }

    @Test
    void ordersLinksAndSearchesAsTheMarkdownSays(@TempDir Path root) throws IOException {
        Files.createDirectory(root.resolve("docs"));
        Files.writeString(root.resolve("README.md"), "# Start\nSee [a](docs/a.md).\n\n[z](docs/z.md) [a](docs/a.md)");
        Path first = Files.writeString(
                root.resolve("docs/a.md"), "# A\n## The `fit` command\nLoss\ntangent\n## Notes\n## Notes\nx");
        Files.writeString(root.resolve("docs/b.md"), "# Unlisted");
        Path last = Files.writeString(root.resolve("docs/z.md"), "# Z");
        Manual manual = new Manual(root);

        assertThat(manual.pages()).map(page -> page.getFirst().title()).containsExactly("Start", "Z", "A", "Unlisted");
        assertThat(manual.follow(last, "a.md#the-fit-command"))
                .map(ManualSection::title)
                .contains("The fit command");
        assertThat(manual.follow(first, "#notes-1")).contains(manual.page(first).getLast());
        assertThat(manual.follow(first, "../README.md"))
                .map(ManualSection::title)
                .contains("Start");
        assertThat(manual.follow(first, "#absent")).isEmpty();
        assertThat(manual.page(first))
                .filteredOn(section -> section.mentions("TANGENT loss"))
                .map(ManualSection::title)
                .containsExactly("The fit command");
    }
}
