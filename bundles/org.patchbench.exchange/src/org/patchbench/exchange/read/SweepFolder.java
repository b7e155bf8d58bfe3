package org.patchbench.exchange.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;

/**
 * The sweeps of some files and folders, one for each board.
 *
 * @param faults a sentence for each file that is named like a sweep, but cannot be read
 * @param notices whole sentences on what was untidy or had to be assumed, each after its files' names
 */
public record SweepFolder(List<Entry> entries, List<String> faults, List<String> notices) {
    private static final int NAMED = 3;

    /** @param measurement as {@link MeasurementFile#whole} gives it */
    public record Entry(Path file, Measurement measurement) {}

    /** The files, and of each folder those that are named like sweeps, in the order of their numbers. Folders within are left alone. */
    public static List<Path> files(List<Path> paths) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                try (Stream<Path> inside = Files.list(path)) {
                    inside.filter(file -> Files.isRegularFile(file)
                                    && MeasurementFile.isNamedLikeOne(file.toString())
                                    && !String.valueOf(file.getFileName()).startsWith("."))
                            .sorted(Comparator.comparing(SweepFolder::order).thenComparing(Comparator.naturalOrder()))
                            .forEach(files::add);
                }
            } else {
                files.add(path);
            }
        }
        return files.stream().distinct().toList();
    }

    /** @param mostPoints to which each sweep is thinned */
    public static SweepFolder read(List<Path> files, ReadOptions options, int mostPoints, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Map<String, List<Path>> notices = new LinkedHashMap<>();
        Map<List<Complex>, Path> seen = new HashMap<>();
        for (Path file : files) {
            progress.checkCancelled();
            progress.report("Reading", (double) (entries.size() + faults.size()) / files.size());
            try {
                MeasurementFile read = MeasurementFile.read(file, options);
                Measurement sweep = read.whole().thinned(mostPoints);
                if (sweep.isFiller()) {
                    faults.add(file + ": " + String.join(" ", read.remarks()));
                    continue;
                }
                entries.add(new Entry(file, sweep));
                Network some = sweep.thinned(64).network();
                Path twin = seen.putIfAbsent(
                        IntStream.range(0, some.size()).mapToObj(some::s11).toList(), file);
                Stream.concat(
                                read.notices().stream(),
                                Stream.ofNullable(twin)
                                        .map(it -> "The sweep is the same as that of " + it.getFileName()
                                                + ", and counts again."))
                        .forEach(notice -> notices.computeIfAbsent(notice, key -> new ArrayList<>())
                                .add(file));
            } catch (UnreadableException e) {
                faults.add(
                        PatternFile.isOne(file)
                                ? file + ": This is a pattern, and no sweep."
                                : String.valueOf(e.getMessage()));
            } catch (IOException e) {
                faults.add(file
                        + (e instanceof NoSuchFileException
                                ? ": There is no such file."
                                : ": The file cannot be opened."));
            }
        }
        return new SweepFolder(
                List.copyOf(entries),
                List.copyOf(faults),
                notices.entrySet().stream()
                        .map(it -> names(it.getValue()) + ": " + it.getKey())
                        .toList());
    }

    /** Board 2 comes before board 10. */
    private static String order(Path file) {
        return Pattern.compile("\\d{1,18}")
                .matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }

    private static String names(List<Path> files) {
        return files.stream()
                        .limit(NAMED)
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", "))
                + (files.size() > NAMED ? " and " + (files.size() - NAMED) + " more" : "");
    }
}
