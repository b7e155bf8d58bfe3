package org.patchbench.core.store;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.hipparchus.complex.Complex;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.locationtech.jts.geom.Geometry;

/**
 * The version of the library that a class belongs to, taken from its compiled classes and resources. Nobody has to raise
 * a number when a solver changes, and building the same sources again changes nothing.
 */
public record Code(Class<?> member) implements Keyed {
    private static final Map<Path, Key> KNOWN = new ConcurrentHashMap<>();

    /** This bundle, and the libraries that it computes with. */
    public static List<Code> core() {
        return Stream.of(Code.class, Complex.class, BrentOptimizer.class, Geometry.class)
                .map(Code::new)
                .toList();
    }

    @Override
    public Object identity() {
        return KNOWN.computeIfAbsent(
                path(member.getProtectionDomain().getCodeSource().getLocation()), Code::of);
    }

    /** Of a jar or a folder, less the manifest, which holds the time of the build. */
    static Key of(Path library) {
        Map<String, Long> sums = new TreeMap<>();
        try {
            if (Files.isDirectory(library)) {
                addFolder(library, sums);
            } else {
                try (ZipFile jar = new ZipFile(library.toFile())) {
                    jar.stream().filter(it -> !it.isDirectory()).forEach(it -> sums.put(it.getName(), it.getCrc()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sums.keySet().removeIf(name -> name.startsWith("META-INF/"));
        return Key.of(sums.toString());
    }

    private static void addFolder(Path folder, Map<String, Long> sums) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                CRC32 sum = new CRC32();
                sum.update(Files.readAllBytes(file));
                sums.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), sum.getValue());
            }
        }
    }

    /** Equinox leaves the path in such an address as it is, and the JDK escapes it. */
    private static Path path(URL location) {
        File plain = new File(location.getPath());
        return plain.exists() ? plain.toPath() : Path.of(URI.create(location.toString()));
    }
}
