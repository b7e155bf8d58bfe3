package org.patchbench.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.core.design.Problem;

class ResultStoreTest {
    private static final int MEGABYTE = 1 << 20;
    private static final Codec<Figures> FIGURES = Codec.of(Figures.class);
    private static final Figures SOME = new Figures(
            "Ω µ",
            List.of(Double.NaN, -0.0, 1e-300),
            Map.of(Problem.Severity.WARNING, OptionalDouble.of(2)),
            Optional.of(Problem.error("feed.x", "It is off the patch.")),
            true,
            -7);

    @TempDir
    Path folder;

    private record Figures(
            String name,
            List<Double> values,
            Map<Problem.Severity, OptionalDouble> byKind,
            Optional<Problem> problem,
            boolean passes,
            int count) {}

    private record Holder(Object anything) {}

    private ResultStore store() {
        return ResultStore.at(folder, MEGABYTE);
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".result")).toList();
        }
    }

    @Test
    void anotherProcessFindsAResultByItsInputsAlone() {
        AtomicInteger solves = new AtomicInteger();
        for (double input : new double[] {1, 1, Math.nextUp(1.0), 1}) {
            assertThat(store().under("patch", input).get(FIGURES, () -> {
                        solves.incrementAndGet();
                        return SOME;
                    }))
                    .isEqualTo(SOME);
        }
        assertThat(solves).hasValue(2);
        assertThat(store().under("patch", 1.0).find(Codec.TEXT)).isEmpty();
        assertThat(store().under("other").under("patch", 1.0).find(FIGURES)).isEmpty();
    }

    @Test
    void recallingWorksNothingOut() {
        store().under(1).put(Codec.TEXT, "kept");
        assertThat(NotStored.caught(() -> store().recalling().under(1).get(Codec.TEXT, () -> "new")))
                .hasValue("kept");
        assertThat(NotStored.caught(() -> store().recalling().under(2).get(Codec.TEXT, () -> "new")))
                .isEmpty();
    }

    @Test
    void noDamagedByteAndNoShortFileIsTrusted() throws IOException {
        store().put(FIGURES, SOME);
        Path file = entries().getFirst();
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= (byte) (1 << i % 8);
            Files.write(file, damaged);
            assertThat(store().find(FIGURES)).as("byte %d", i).isEmpty();
            Files.write(file, Arrays.copyOf(whole, i));
            assertThat(store().find(FIGURES)).as("%d bytes", i).isEmpty();
        }
        assertThat(store().get(FIGURES, () -> SOME)).isEqualTo(SOME);
        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void anotherEntryUnderItsNameIsNotTrusted() throws IOException {
        store().under(1).put(Codec.TEXT, "one");
        Path first = entries().getFirst();
        store().under(2).put(Codec.TEXT, "two");
        for (Path file : entries()) {
            Files.copy(first, file, StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(store().under(1).find(Codec.TEXT)).hasValue("one");
        assertThat(store().under(2).find(Codec.TEXT)).isEmpty();
    }

    @Test
    void bytesThatAreNoValueAreRefusedWhateverTheyHold() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = new byte[random.nextInt(30)];
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] = (byte) (random.nextInt(4) == 0 ? random.nextInt() : 0);
            }
            assertThatThrownBy(() -> Codec.of(Problem.class).list().list().read(ByteBuffer.wrap(padded(bytes))))
                    .isInstanceOf(IOException.class);
        }
        assertThatThrownBy(() -> Codec.of(Holder.class)).hasMessage("java.lang.Object cannot be stored.");
    }

    /** Claims more lists than the bytes can fill. */
    private static byte[] padded(byte[] bytes) {
        return ByteBuffer.allocate(4 + bytes.length).putInt(8).put(bytes).array();
    }

    @Test
    void aCancelledReadIsNoDamage() {
        store().put(Codec.TEXT, "kept");
        Codec<String> slow = Codec.TEXT.as(
                text -> {
                    throw new CancellationException();
                },
                text -> text);
        assertThatThrownBy(() -> store().find(slow)).isInstanceOf(CancellationException.class);
    }

    @Test
    void itStaysWithinItsLimitAndDropsWhatWasUsedLongestAgo() throws IOException {
        Path foreign =
                Files.writeString(Files.createDirectories(folder.resolve("ab")).resolve("notes.result"), "not ours");
        Path abandoned = Files.writeString(folder.resolve("ab/0123456789abcdef.draft"), "of a killed process");
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
        store().shelf(Codec.TEXT).put("history", "kept");
        store().under("point").put(Codec.TEXT, "small");
        for (int i = 0; i < 40; i++) {
            for (Path file : entries()) {
                Files.setLastModifiedTime(
                        file,
                        FileTime.fromMillis(Files.getLastModifiedTime(file).toMillis() - 10_000));
            }
            store().under(i).put(Codec.NUMBERS, new double[10_000]);
            assertThat(store().under(0).find(Codec.NUMBERS)).isPresent();
            assertThat(store().usage().orElseThrow().used()).isLessThanOrEqualTo(MEGABYTE);
        }
        assertThat(store().under(1).find(Codec.NUMBERS)).isEmpty();
        assertThat(store().under(35).find(Codec.NUMBERS)).isPresent();
        assertThat(store().shelf(Codec.TEXT).all()).containsExactly("kept");
        assertThat(store().under("point").find(Codec.TEXT)).isPresent();
        assertThat(foreign).exists();
        assertThat(abandoned).doesNotExist();
    }

    @Test
    void severalWritersAndADeleterNeverShowAWrongValue() {
        IntStream.range(0, 6).parallel().forEach(writer -> {
            ResultStore own = ResultStore.at(folder, 100_000);
            for (int i = 0; i < 150; i++) {
                double[] expected = new double[1000];
                Arrays.fill(expected, i % 20);
                assertThat(own.under(i % 20).get(Codec.NUMBERS, expected::clone))
                        .isEqualTo(expected);
                own.under(i % 20).put(Codec.NUMBERS, expected);
            }
            assertThat(own.trouble()).isEmpty();
        });
    }

    @Test
    void aFolderThatTakesNothingCostsNoResult() throws IOException {
        ResultStore blocked = ResultStore.at(Files.createFile(folder.resolve("file")), MEGABYTE);
        assertThat(blocked.get(Codec.TEXT, () -> "solved")).isEqualTo("solved");
        assertThat(blocked.trouble().orElseThrow()).startsWith("Results could not be stored in " + folder);

        ResultStore small = store();
        assertThat(small.put(Codec.NUMBERS, new double[MEGABYTE / 4])).isFalse();
        assertThat(small.trouble().orElseThrow()).contains("2 MB is too large", "PATCHBENCH_RESULTS_MB");
        assertThat(small.usage().orElseThrow().used()).isZero();
    }

    @Test
    void theEnvironmentNamesTheFolderAndTheLimit() {
        assertThat(ResultStore.of(Map.of("PATCHBENCH_RESULTS", folder.toString(), "PATCHBENCH_RESULTS_MB", "3"))
                        .usage())
                .hasValue(new ResultStore.Usage(folder, 0, 3 * MEGABYTE));
        assertThat(ResultStore.of(Map.of("XDG_CACHE_HOME", folder.toString())).usage())
                .hasValue(new ResultStore.Usage(folder.resolve("patchbench/results"), 0, 2000L * MEGABYTE));
        assertThat(ResultStore.of(Map.of("PATCHBENCH_RESULTS", "off")).isOn()).isFalse();
        assertThat(ResultStore.of(Map.of("PATCHBENCH_RESULTS", "")).isOn()).isFalse();
        ResultStore mistyped = ResultStore.of(Map.of("PATCHBENCH_RESULTS_MB", "50 GB"));
        assertThat(mistyped.isOn()).isFalse();
        assertThat(mistyped.trouble().orElseThrow()).contains("PATCHBENCH_RESULTS_MB is \"50 GB\"");
    }
}
