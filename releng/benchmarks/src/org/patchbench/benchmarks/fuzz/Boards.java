package org.patchbench.benchmarks.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.exchange.artwork.UnreadableBoardException;
import org.patchbench.exchange.imports.CadFiles;
import org.patchbench.exchange.imports.Choices;
import org.patchbench.exchange.imports.Imported;
import org.patchbench.model.edit.ImportEdits;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Project;

/** A board must be refused with the readers' own message, or give a finite layout that survives a save. */
public final class Boards {
    /** Parts the files of one input. Each starts with a line that has its name. */
    private static final String NEXT_FILE = "\f";

    private static final Substrate LAMINATE = new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER);

    private Boards() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        SequencedMap<String, byte[]> files = new LinkedHashMap<>();
        for (String file : new String(input, StandardCharsets.ISO_8859_1).split(NEXT_FILE, 8)) {
            int end = file.indexOf('\n');
            files.put(
                    file.substring(0, Math.clamp(end, 0, 40)),
                    file.substring(end + 1).getBytes(StandardCharsets.ISO_8859_1));
        }
        Imported imported;
        try {
            imported = CadFiles.read(files).layout(Choices.NONE.withLaminates(List.of(LAMINATE)));
        } catch (UnreadableBoardException refused) {
            return;
        }
        if (!imported.coppers().stream()
                .allMatch(copper ->
                        Double.isFinite(copper.area() + copper.bounds().diagonal()))) {
            throw new IllegalStateException("The copper is not finite.");
        }
        if (imported.obstacle().isEmpty()) {
            Project project = ImportEdits.project(imported.design(), imported.warnings());
            Project again = ProjectFiles.read(new ByteArrayInputStream(ProjectFiles.toBytes(project)), "saved");
            if (!Designs.of(again.getLayouts().getFirst())
                    .equals(Designs.of(project.getLayouts().getFirst()))) {
                throw new IllegalStateException("A save changed the layout.");
            }
        }
    }

    /** The readers' own samples: each folder is one board. */
    static List<byte[]> seeds(String reader) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Path board : listing(Repository.ROOT.resolve(
                "bundles/org.patchbench.exchange/test/org/patchbench/exchange/imports/samples"))) {
            List<String> files = new ArrayList<>();
            for (Path file :
                    String.valueOf(board.getFileName()).startsWith(reader) ? listing(board) : List.<Path>of()) {
                files.add(file.getFileName() + "\n" + Files.readString(file, StandardCharsets.ISO_8859_1));
            }
            if (!files.isEmpty()) {
                seeds.add(String.join(NEXT_FILE, files).getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return seeds;
    }

    private static List<Path> listing(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
