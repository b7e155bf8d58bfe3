package org.patchbench.exchange.artwork;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** A file, or an entry of a zip archive. */
public record SourceFile(String path, byte[] bytes) {
    /** A file shows its kind within this many bytes. */
    public static final int HEAD = 1 << 16;

    /** Without its folders. */
    public String name() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Without its ending too. */
    public String stem() {
        return name().replaceFirst("(?s)(?<=.)\\.[^.]*$", "");
    }

    /** UTF-8 unless a byte-order mark says otherwise. It is decoded as it is read, so that no large file is held twice. */
    public LineNumberReader reader() throws IOException {
        BOMInputStream stream = BOMInputStream.builder()
                .setInputStream(new ByteArrayInputStream(bytes))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return new LineNumberReader(
                new InputStreamReader(stream, Objects.requireNonNullElse(stream.getBOMCharsetName(), "UTF-8")));
    }

    /** Every line ends in a line feed. */
    public String text() {
        try (LineNumberReader reader = reader()) {
            return reader.lines().map(line -> line + "\n").collect(Collectors.joining());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The text of its first {@link #HEAD} bytes. */
    public String head() {
        return new SourceFile(path, Arrays.copyOf(bytes, Math.min(bytes.length, HEAD))).text();
    }
}
