package org.patchbench.model.history;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.ResultStore;
import org.patchbench.core.store.Shelf;
import org.patchbench.model.io.AtomicFile;
import org.patchbench.model.mapping.Projects;
import org.patchbench.studies.history.Run;

/**
 * The runs of one project file. The latest lie in the store, and go when that is deleted. One that is given a name gets a
 * file in a folder beside the project, and stays.
 */
public final class RunHistory {
    public static final int MOST_UNNAMED = 100;

    private static final String ENDING = ".json";
    private static final int LONGEST_NAME = 60;
    private static final int MOST_BYTES = 32 << 20;

    private final Path folder;
    private final Shelf<Entry> latest;

    /** By their texts; a history is listed again after every solve. */
    private final Map<String, Run> parsed = new ConcurrentHashMap<>();

    /** @param date in milliseconds since 1970 */
    private record Entry(String id, double date, String text) {}

    public RunHistory(Path project, ResultStore store) {
        folder = project.resolveSibling(String.valueOf(project.getFileName()).replaceFirst("\\.[^.]*$", "") + ".runs");
        latest = part(store, project).under("history").shelf(Codec.of(Entry.class));
    }

    /** The part of a store that belongs to a project file. */
    public static ResultStore part(ResultStore store, Path project) {
        return store.under(project.toAbsolutePath().normalize().toString());
    }

    /** Where runs are kept; it need not exist. */
    public Path folder() {
        return folder;
    }

    /**
     * The newest first.
     *
     * @param damaged hears a sentence on each kept file that cannot be read
     */
    public List<Run> runs(Consumer<String> damaged) {
        List<Run> runs = new ArrayList<>(kept(damaged));
        List<String> named = runs.stream().map(Run::id).toList();
        List<Entry> entries = latest.all();
        parsed.keySet().retainAll(entries.stream().map(Entry::text).collect(Collectors.toSet()));
        entries.stream()
                .filter(entry -> !named.contains(entry.id))
                .forEach(entry -> Optional.ofNullable(parsed.get(entry.text))
                        .or(() -> read(entry.text))
                        .ifPresent(run -> {
                            parsed.put(entry.text, run);
                            runs.add(run);
                        }));
        runs.sort(Comparator.comparing(Run::date).reversed());
        return List.copyOf(runs);
    }

    /** Those that have a name, the oldest first. */
    public List<Run> kept(Consumer<String> damaged) {
        return files(damaged).values().stream()
                .sorted(Comparator.comparing(Run::date))
                .toList();
    }

    /** One that is there already keeps its date. */
    public void add(Run run) {
        String id = run.id();
        if (latest.find(id).isEmpty()) {
            latest.put(id, new Entry(id, run.date().toEpochMilli(), RunText.of(run)));
            latest.all().stream()
                    .sorted(Comparator.comparingDouble(Entry::date).reversed())
                    .skip(MOST_UNNAMED)
                    .forEach(old -> latest.remove(old.id));
        }
    }

    /**
     * Keeps a run under a name, in place of any that it had.
     *
     * @throws IOException with a message for the user, also if the name will not do
     */
    public Run keep(Run run, String name) throws IOException {
        Map<Path, Run> before = files(damaged -> {});
        Optional<String> fault = faultOfName(name, run);
        if (fault.isPresent()) {
            throw new IOException(fault.get());
        }
        Run named = run.named(name.strip());
        List<String> taken = listed().map(file -> file.getName().replaceFirst("\\.json$", ""))
                .toList();
        // Letters that every file system takes, and that no two of them tell apart differently.
        String plain = "run-" + named.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        Files.createDirectories(folder);
        AtomicFile.write(
                folder.resolve(Projects.unusedName(plain, taken) + ENDING),
                RunText.of(named).getBytes(StandardCharsets.UTF_8));
        delete(run, before);
        return named;
    }

    /** Why a run cannot have a name, beside some others. */
    public static Optional<String> faultOfName(String name, List<Run> others) {
        String wanted = name.strip();
        if (wanted.isEmpty() || wanted.length() > LONGEST_NAME || wanted.matches("(?s).*\\p{Cc}.*|\\d+")) {
            return Optional.of(
                    "A run's name is one line of 1 to " + LONGEST_NAME + " characters, and not a bare number.");
        }
        return others.stream()
                .filter(other -> other.name().equalsIgnoreCase(wanted))
                .findFirst()
                .map(other -> "Another run is called \"" + other.name() + "\" already.");
    }

    /** The same beside the other runs that are kept. */
    public Optional<String> faultOfName(String name, Run run) {
        String id = run.id();
        return faultOfName(
                name,
                kept(damaged -> {}).stream()
                        .filter(other -> !other.id().equals(id))
                        .toList());
    }

    /** From the store, and from beside the project. */
    public void forget(Run run) throws IOException {
        delete(run, files(damaged -> {}));
        latest.remove(run.id());
    }

    private static void delete(Run run, Map<Path, Run> files) throws IOException {
        for (Map.Entry<Path, Run> file : files.entrySet()) {
            if (file.getValue().id().equals(run.id())) {
                Files.deleteIfExists(file.getKey());
            }
        }
    }

    private Map<Path, Run> files(Consumer<String> damaged) {
        Map<Path, Run> runs = new LinkedHashMap<>();
        for (File file : listed().toList()) {
            try {
                if (file.length() > MOST_BYTES) {
                    throw new IOException("It is larger than " + (MOST_BYTES >> 20) + " MB.");
                }
                Run run = RunText.read(new String(Files.readAllBytes(file.toPath()), StandardCharsets.UTF_8));
                runs.put(file.toPath(), run.isKept() ? run : run.named(file.getName()));
            } catch (IOException e) {
                damaged.accept("The run " + file + " cannot be read. " + e.getMessage());
            }
        }
        return runs;
    }

    private Stream<File> listed() {
        return Stream.ofNullable(folder.toFile()
                        .listFiles(file -> file.isFile() && file.getName().endsWith(ENDING)))
                .flatMap(Arrays::stream)
                .sorted();
    }

    /** Empty for the text of a later version that shares the store. */
    public static Optional<Run> read(String stored) {
        try {
            return Optional.of(RunText.read(stored));
        } catch (IOException foreign) {
            return Optional.empty();
        }
    }
}
