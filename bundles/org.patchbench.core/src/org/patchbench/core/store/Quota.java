package org.patchbench.core.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps a store within its limit by dropping what was used longest ago. Listing all entries is slow, so each writer adds
 * a byte to a tally for each block that it takes, and whoever finds an eighth of the limit there makes room for the next.
 */
final class Quota {
    private static final int BLOCK = 4096;
    private static final int SHARES = 8;

    /** A shelf holds what cannot be solved again, such as a history, so it counts as this much younger. */
    private static final Duration SHELF_LIFE = Duration.ofDays(180);

    /** A small entry, such as the figures of a sweep's point, counts as a week younger, and so outlasts its solution. */
    private static final int SMALL = 4 * BLOCK;

    private static final Duration SMALL_LIFE = Duration.ofDays(7);

    /** A draft as old as this was left by a process that was killed. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** Nothing of any other name is ever deleted, since the folder may be anybody's. */
    private static final Pattern FOLDER = Pattern.compile("[0-9a-f]{2}|[0-9a-f]{64}");

    private static final Pattern FILE =
            Pattern.compile("[0-9a-f]{64}\\" + EntryFiles.ENDING + "|[0-9a-f]{16}\\" + EntryFiles.DRAFT);

    private final Path root;
    private final long limit;

    private record Entry(File file, long bytes, long used) {}

    Quota(Path root, long limit) {
        this.root = root;
        this.limit = limit;
    }

    long limit() {
        return limit;
    }

    /** An entry is read in one piece. */
    long largestEntry() {
        return Math.min(limit / 2, 1L << 30);
    }

    long used() {
        return entries().stream().mapToLong(Entry::bytes).sum();
    }

    synchronized void took(long bytes) throws IOException {
        Path tally = root.resolve("patchbench.tally");
        Files.write(tally, new byte[(int) blocks(bytes)], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        if (tally.toFile().length() * BLOCK > limit / SHARES) {
            Files.deleteIfExists(tally);
            trim();
        }
    }

    private void trim() {
        long room = limit - limit / SHARES;
        for (Entry entry : entries()) {
            boolean draft = entry.file.getName().endsWith(EntryFiles.DRAFT);
            room -= draft ? 0 : entry.bytes;
            if (draft ? entry.file.lastModified() < System.currentTimeMillis() - ABANDONED.toMillis() : room < 0) {
                entry.file.delete();
            }
        }
    }

    /** The one to keep longest comes first. */
    private List<Entry> entries() {
        return named(root.toFile(), FOLDER)
                .flatMap(folder -> named(folder, FILE)
                        .map(file -> new Entry(
                                file,
                                blocks(file.length()) * BLOCK,
                                file.lastModified() + grace(file).toMillis())))
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList();
    }

    private static Duration grace(File entry) {
        return entry.getParentFile().getName().length() > 2
                ? SHELF_LIFE
                : entry.length() <= SMALL ? SMALL_LIFE : Duration.ZERO;
    }

    static Stream<File> named(File folder, Pattern name) {
        return Stream.ofNullable(
                        folder.listFiles((parent, it) -> name.matcher(it).matches()))
                .flatMap(Arrays::stream);
    }

    private static long blocks(long bytes) {
        return Math.ceilDiv(bytes, BLOCK);
    }
}
