package org.patchbench.exchange.artwork;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** A file, or an entry of a zip archive. */
public record SourceFile(String path, byte[] bytes) {
    /** Without its folders. */
    public String name() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Without its ending too. */
    public String stem() {
        return name().replaceFirst("(?s)(?<=.)\\.[^.]*$", "");
    }

    /** UTF-8 unless a byte-order mark says otherwise. Every line ends in a line feed. */
    public String text() {
        try (BOMInputStream stream = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            Charset charset = Charset.forName(Objects.requireNonNullElse(stream.getBOMCharsetName(), "UTF-8"));
            return new String(stream.readAllBytes(), charset)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
