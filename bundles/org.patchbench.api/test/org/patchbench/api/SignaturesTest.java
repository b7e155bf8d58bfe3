package org.patchbench.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Released signatures are promised: add lines to signatures.txt, but never change or remove one. */
class SignaturesTest {
    @Test
    void thePublicSignaturesAreThePinnedOnes() throws IOException, ClassNotFoundException {
        List<String> signatures = new ArrayList<>();
        for (String file : new File("src/org/patchbench/api").list((folder, name) -> !name.contains("-"))) {
            Class<?> type = Class.forName("org.patchbench.api." + file.replace(".java", ""));
            if (Modifier.isPublic(type.getModifiers())) {
                signatures.add(type.toGenericString() + " extends "
                        + type.getSuperclass().getName());
                assertThat(type.getFields()).isEmpty();
                assertThat(type.getClasses()).isEmpty();
                assertThat(type.getInterfaces()).isEmpty();
                Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors()))
                        .filter(member -> Modifier.isPublic(member.getModifiers()))
                        .map(Executable::toGenericString)
                        .forEach(signatures::add);
            }
        }

        assertThat(signatures.stream().map(line -> line.replace("org.patchbench.api.", "")))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("test/org/patchbench/api/signatures.txt")))
                .noneMatch(line -> line.contains("org."));
    }
}
