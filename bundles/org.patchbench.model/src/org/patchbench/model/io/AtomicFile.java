package org.patchbench.model.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a crash or a full disk leaves the old content. */
public final class AtomicFile {
    private static final int MOVE_TRIES = 20;
    private static final Duration MOVE_PAUSE = Duration.ofMillis(50);

    private AtomicFile() {}

    /** Keeps the file's permissions, and writes through a symbolic link. */
    public static void write(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(file.toString(), null, "It is not an ordinary file.");
        }
        Optional<Set<PosixFilePermission>> permissions = exists ? permissions(target) : Optional.empty();
        boolean marked = permissions.isPresent()
                && !PosixFilePermissions.toString(permissions.get()).contains("w");
        if (marked || exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString(), null, "The file is read-only.");
        }
        // Files.createTempFile would make a new file private to its owner.
        Path draft = target.resolveSibling(
                ".patchbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (permissions.isPresent()) {
                    Files.setPosixFilePermissions(draft, permissions.get());
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            move(draft, target);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Windows refuses while a virus scanner or an indexer has either file open, so this keeps trying for a second. */
    static void move(Path draft, Path target) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException refused) {
                if (tries == MOVE_TRIES) {
                    throw refused;
                }
                pause();
            }
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(MOVE_PAUSE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (InterruptedIOException) new InterruptedIOException("Saving was interrupted.").initCause(e);
        }
    }

    private static Optional<Set<PosixFilePermission>> permissions(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view == null
                ? Optional.empty()
                : Optional.of(view.readAttributes().permissions());
    }
}
