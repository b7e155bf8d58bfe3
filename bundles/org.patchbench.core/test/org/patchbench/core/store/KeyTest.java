package org.patchbench.core.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

class KeyTest {
    private record Pair(double x, double y) {}

    @Test
    void valuesThatLookAlikeDiffer() {
        assertThat(Stream.<Object>of(
                                1,
                                1L,
                                1.0,
                                "1",
                                true,
                                "true",
                                List.of(),
                                Set.of(),
                                Map.of(),
                                Optional.empty(),
                                OptionalDouble.empty(),
                                List.of(1.0),
                                Optional.of(1.0),
                                List.of("a", "b"),
                                List.of("ab", ""),
                                List.of(List.of("a"), "b"),
                                List.of(List.of("a", "b")),
                                Map.of("a", 1, "b", 2),
                                Map.of("a", 2, "b", 1),
                                new Pair(1, 2),
                                new Point(1, 2),
                                new Complex(1, 2),
                                new double[] {1, 2},
                                Region.of(Box.centred(1, 2)),
                                Region.of(Box.centred(2, 1)),
                                Region.of(Box.centred(2, 1)).minus(Region.of(Box.centred(0.1, 0.1))))
                        .map(Key::of))
                .doesNotHaveDuplicates();
    }

    @Test
    void equalValuesHaveOneKey() {
        assertThat(Key.of(new LinkedHashSet<>(List.of(1, 2)), Region.of(Box.centred(1, 2))))
                .isEqualTo(Key.of(new LinkedHashSet<>(List.of(2, 1)), Region.of(Box.centred(1, 2))));
    }

    @Test
    void whatCannotBeWalkedIsRefused() {
        Supplier<String> closure = () -> "";
        for (Object opaque : List.of(closure, new StringBuilder(), new int[] {1})) {
            assertThatThrownBy(() -> Key.of(List.of(opaque))).hasMessageContaining("make it a record, or Keyed");
        }
    }

    @Test
    void theVersionFollowsTheCodeAndNotTheTimeOfItsBuild(@TempDir Path work) throws IOException {
        Key first = Code.of(jar(work.resolve("a.jar"), "Monday", "x + y"));
        assertThat(Code.of(jar(work.resolve("b.jar"), "Tuesday", "x + y"))).isEqualTo(first);
        assertThat(Code.of(jar(work.resolve("c.jar"), "Monday", "x - y"))).isNotEqualTo(first);

        Path solver = Files.createDirectories(work.resolve("classes/org")).resolve("Solver.class");
        Files.writeString(solver, "x + y");
        assertThat(Code.of(work.resolve("classes"))).isEqualTo(first);
        assertThat(Key.of(new Code(Key.class))).isNotEqualTo(Key.of(new Code(Complex.class)));
    }

    private static Path jar(Path file, String built, String code) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            jar.write(built.getBytes(StandardCharsets.UTF_8));
            jar.putNextEntry(new ZipEntry("org/Solver.class"));
            jar.write(code.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }
}
