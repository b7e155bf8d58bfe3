package org.patchbench.core.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A folder of results, each under the {@link Key} of all that it depends on. Whatever is missing or damaged is worked out
 * again, so the folder can be deleted at any time. Any number of threads and processes may share it.
 */
public final class ResultStore {
    /** The variables of the environment that name the folder, and its limit in megabytes. */
    public static final String FOLDER = "PATCHBENCH_RESULTS";

    public static final String LIMIT = "PATCHBENCH_RESULTS_MB";

    /** Holds nothing, and keeps nothing. */
    public static final ResultStore NONE = off("");

    private static final String USUAL_MEGABYTES = "2000";

    private static volatile ResultStore shared = NONE;

    private final Optional<EntryFiles> files;
    private final String fault;
    private final List<Key> scope;
    private final boolean recalling;

    /** In bytes. */
    public record Usage(Path folder, long used, long limit) {}

    private ResultStore(Optional<EntryFiles> files, String fault, List<Key> scope, boolean recalling) {
        this.files = files;
        this.fault = fault;
        this.scope = scope;
        this.recalling = recalling;
    }

    /** @param limit in bytes */
    public static ResultStore at(Path folder, long limit) {
        return new ResultStore(Optional.of(new EntryFiles(folder.toAbsolutePath(), limit)), "", List.of(), false);
    }

    /** The user's. A setting that cannot be read switches it off, and is its {@link #trouble}. */
    public static ResultStore of(Map<String, String> environment) {
        String named = environment.get(FOLDER);
        if (named != null && (named.isBlank() || "off".equalsIgnoreCase(named.strip()))) {
            return NONE;
        }
        String limit = environment.getOrDefault(LIMIT, USUAL_MEGABYTES).strip();
        if (!limit.matches("[1-9][0-9]{0,8}")) {
            return off("No results are stored: " + LIMIT + " is \"" + limit
                    + "\"; it must be a whole number of megabytes, such as " + USUAL_MEGABYTES + ".");
        }
        try {
            Path cache = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                    .map(name -> environment.getOrDefault(name, ""))
                    .filter(path -> !path.isBlank())
                    .findFirst()
                    .map(Path::of)
                    .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"));
            return at(
                    named == null ? cache.resolve("patchbench/results") : Path.of(named), Long.parseLong(limit) << 20);
        } catch (InvalidPathException e) {
            return off("No results are stored: \"" + e.getInput() + "\" is no name of a folder. Set " + FOLDER + ".");
        }
    }

    /** That of this process. It is {@link #NONE} unless the workbench or the command line has started it. */
    public static ResultStore shared() {
        return shared;
    }

    public static void share(ResultStore store) {
        shared = store;
    }

    private static ResultStore off(String fault) {
        return new ResultStore(Optional.empty(), fault, List.of(), false);
    }

    public boolean isOn() {
        return files.isPresent();
    }

    /** Lists every entry. */
    public Optional<Usage> usage() {
        return files.map(it -> new Usage(it.root(), it.room().used(), it.room().limit()));
    }

    /** For the user: why something was not stored, such as a full disk. */
    public Optional<String> trouble() {
        return Optional.of(files.map(EntryFiles::trouble).orElse(fault)).filter(message -> !message.isEmpty());
    }

    /** The part for results that depend on these inputs, besides those of this part. */
    public ResultStore under(Object... inputs) {
        return isOn() ? new ResultStore(files, fault, List.of(Key.of(scope, List.of(inputs))), recalling) : this;
    }

    /** The same entries, but {@link #get} throws {@link NotStored} instead of working one out. */
    public ResultStore recalling() {
        return new ResultStore(files, fault, scope, true);
    }

    /** The other way round. */
    public ResultStore solving() {
        return new ResultStore(files, fault, scope, false);
    }

    public boolean isRecalling() {
        return recalling;
    }

    /** The entry of this part; or else what the work gives, which then becomes that. */
    public <T> T get(Codec<T> codec, Supplier<T> work) {
        return find(codec).orElseGet(() -> {
            requireSolving();
            T value = work.get();
            put(codec, value);
            return value;
        });
    }

    /** @throws NotStored if it is only to recall */
    public void requireSolving() {
        if (recalling) {
            throw new NotStored();
        }
    }

    public <T> Optional<T> find(Codec<T> codec) {
        return files.flatMap(it -> it.read(file(it, codec), codec));
    }

    /** @return whether it is stored now */
    public <T> boolean put(Codec<T> codec, T value) {
        return files.isPresent() && files.get().write(file(files.get(), codec), codec, value);
    }

    public <T> Shelf<T> shelf(Codec<T> codec) {
        return new Shelf<>(files, codec, isOn() ? name(codec) : "");
    }

    private Path file(EntryFiles in, Codec<?> codec) {
        String name = name(codec);
        return in.root().resolve(name.substring(0, 2)).resolve(name + EntryFiles.ENDING);
    }

    private String name(Codec<?> codec) {
        return Key.of(scope, codec.shape()).hex();
    }
}
