package org.patchbench.core.store;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Entries of a store that can be listed, such as a project's history. They are the last to be dropped. */
public final class Shelf<T> {
    private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{64}\\" + EntryFiles.ENDING);

    private final Optional<EntryFiles> files;
    private final Codec<T> codec;
    private final String folder;

    Shelf(Optional<EntryFiles> files, Codec<T> codec, String folder) {
        this.files = files;
        this.codec = codec;
        this.folder = folder;
    }

    /** In no order. */
    public List<T> all() {
        return files.stream()
                .flatMap(it -> Quota.named(it.root().resolve(folder).toFile(), ENTRY)
                        .map(File::toPath)
                        .flatMap(file -> it.read(file, codec).stream()))
                .toList();
    }

    public Optional<T> find(Object name) {
        return files.flatMap(it -> it.read(file(it, name), codec));
    }

    /** In place of any of that name. */
    public void put(Object name, T value) {
        files.ifPresent(it -> it.write(file(it, name), codec, value));
    }

    public void remove(Object name) {
        files.ifPresent(it -> file(it, name).toFile().delete());
    }

    private Path file(EntryFiles in, Object name) {
        return in.root().resolve(folder).resolve(Key.of(folder, name).hex() + EntryFiles.ENDING);
    }
}
