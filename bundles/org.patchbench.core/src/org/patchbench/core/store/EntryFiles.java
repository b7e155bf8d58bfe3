package org.patchbench.core.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The files of a store. Each holds a line with its own name, the data, and a checksum of both. It is written under
 * another name and then renamed, so processes need no locks; and nothing that goes wrong here stops a computation.
 */
final class EntryFiles {
    static final String ENDING = ".result";
    static final String DRAFT = ".draft";

    private final Path root;
    private final Quota room;
    private volatile String trouble = "";

    EntryFiles(Path root, long limit) {
        this.root = root;
        room = new Quota(root, limit);
    }

    Path root() {
        return root;
    }

    Quota room() {
        return room;
    }

    String trouble() {
        return trouble;
    }

    /** Empty if the file is missing, damaged or another's. */
    <T> Optional<T> read(Path file, Codec<T> codec) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > room.largestEntry()) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(file);
            byte[] head = head(file);
            int end = bytes.length - Integer.BYTES;
            if (end < head.length || !Arrays.equals(bytes, 0, head.length, head, 0, head.length)) {
                return Optional.empty();
            }
            CRC32C sum = new CRC32C();
            sum.update(bytes, 0, end);
            if (ByteBuffer.wrap(bytes).getInt(end) != (int) sum.getValue()) {
                return Optional.empty();
            }
            T value = codec.read(ByteBuffer.wrap(bytes, head.length, end - head.length));
            // What is used is dropped last. In another's folder the date may not be ours to set, which costs nothing.
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(value);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** @return whether it is stored now */
    <T> boolean write(Path file, Codec<T> codec, T value) {
        Path draft = file.resolveSibling(
                HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + DRAFT);
        try {
            Files.createDirectories(file.getParent());
            try (OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                CheckedOutputStream summed = new CheckedOutputStream(stream, new CRC32C());
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(summed));
                out.write(head(file));
                codec.write(value, out);
                out.flush();
                out.writeInt((int) summed.getChecksum().getValue());
                out.flush();
            }
            long size = Files.size(draft);
            if (size > room.largestEntry()) {
                throw new IOException("One of " + (size >> 20) + " MB is too large: raise " + ResultStore.LIMIT);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            room.took(size);
            return true;
        } catch (IOException failure) {
            trouble = "Results could not be stored in " + root + ". " + cause(failure) + ".";
            draft.toFile().delete();
            return false;
        }
    }

    private static String cause(IOException failure) {
        return switch (failure) {
            case AccessDeniedException denied -> "Permission is denied";
            case NoSuchFileException gone -> "The folder was removed, or cannot be made";
            case FileAlreadyExistsException file -> file.getFile() + " is not a folder";
            case FileSystemException other -> Objects.requireNonNullElse(other.getReason(), other.toString());
            default -> String.valueOf(failure.getMessage());
        };
    }

    private static byte[] head(Path file) {
        return ("Patchbench " + file.getFileName() + "\n").getBytes(StandardCharsets.US_ASCII);
    }
}
