package org.patchbench.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder in the target's place refuses a move on every system, as an open file does on Windows. */
class BusyFileTest {
    @Test
    void aMoveWaitsForTheWayToClearButNotForEver(@TempDir Path folder) throws IOException {
        Path draft = Files.writeString(folder.resolve("draft"), "new");
        Path target = Files.createDirectory(folder.resolve("target"));

        assertThatThrownBy(() -> AtomicFile.move(draft, target)).isInstanceOf(FileSystemException.class);
        CompletableFuture.delayedExecutor(60, TimeUnit.MILLISECONDS).execute(target.toFile()::delete);
        AtomicFile.move(draft, target);

        assertThat(target).hasContent("new");
    }
}
