package org.patchbench.exchange.dxf;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;

/** Splits a DXF file into its items. Only those of the sections that draw are kept. */
final class Groups {
    static final String BINARY = "AutoCAD Binary DXF";

    private static final int SENTINEL = 22;

    /** A vertex of an old polyline takes about eight. */
    private static final int MAX_GROUPS = 4 * Budget.MAX_VERTICES;

    private static final Set<String> WANTED = Set.of("HEADER", "TABLES", "BLOCKS", "ENTITIES");

    private final Map<String, List<Entity>> sections = new HashMap<>();
    private final boolean keeping;
    private Entity item = new Entity("", new ArrayList<>(), 0);
    private String section = "";
    private int line;
    private int kept;

    private int points;

    private Groups(boolean keeping) {
        this.keeping = keeping;
    }

    /** By their names. Each starts with the item SECTION itself. A binary file has no lines, so they are zero. */
    static Map<String, List<Entity>> sections(SourceFile source) throws IOException {
        // Counted first, since holding a drawing that is past the limits would fill the memory.
        read(source, new Groups(false));
        return read(source, new Groups(true));
    }

    private static Map<String, List<Entity>> read(SourceFile source, Groups groups) throws IOException {
        try {
            if (new String(
                            source.bytes(),
                            0,
                            Math.min(source.bytes().length, BINARY.length()),
                            StandardCharsets.US_ASCII)
                    .equals(BINARY)) {
                groups.binary(ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN));
            } else {
                try (LineNumberReader text = source.reader()) {
                    groups.text(text.lines().iterator());
                }
            }
            if (!groups.section.isEmpty() || !groups.sections.containsKey("ENTITIES")) {
                throw new Refusal("The file ends before its entities do, so it has been cut short.");
            }
            return groups.sections;
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(source.path(), groups.line, refusal);
        }
    }

    private void text(Iterator<String> lines) {
        while (lines.hasNext() && !"EOF".equals(item.type())) {
            String code = lines.next().strip();
            line++;
            if (code.isEmpty() && (item.line() == 0 || section.isEmpty())) {
                continue;
            }
            if (code.isEmpty() || code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                throw new Refusal(Refusal.quote(code) + " is not a group code.");
            }
            if (lines.hasNext()) {
                line++;
                add(Integer.parseInt(code), lines.next().strip());
            }
        }
    }

    /** Up to R12 a code takes one byte, and later two. */
    private void binary(ByteBuffer bytes) {
        try {
            bytes.get(new byte[SENTINEL]);
            boolean wide = bytes.remaining() > 1 && bytes.get(SENTINEL + 1) == 0;
            while (bytes.hasRemaining() && !"EOF".equals(item.type())) {
                int code = wide ? bytes.getShort() : Byte.toUnsignedInt(bytes.get());
                code = code == 255 && !wide ? bytes.getShort() : code;
                add(code, value(code, bytes));
            }
        } catch (BufferUnderflowException end) {
            throw new Refusal("The file ends inside a group, so it has been cut short.", end);
        }
    }

    private static String value(int code, ByteBuffer bytes) {
        if (isIn(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            return Double.toString(bytes.getDouble());
        } else if (isIn(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            return Short.toString(bytes.getShort());
        } else if (isIn(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
            return Integer.toString(bytes.getInt());
        } else if (isIn(code, 160, 169)) {
            return Long.toString(bytes.getLong());
        } else if (isIn(code, 290, 299)) {
            return Byte.toString(bytes.get());
        } else if (isIn(code, 310, 319, 1004, 1004)) {
            bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
            return "";
        }
        int start = bytes.position();
        int length = 0;
        while (bytes.get() != 0) {
            length++;
        }
        return new String(bytes.array(), start, length, StandardCharsets.UTF_8);
    }

    /** @param ranges the first and the last code of each */
    private static boolean isIn(int code, int... ranges) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (code >= ranges[i] && code <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }

    private void add(int code, String value) {
        if (code == 0) {
            item = new Entity(value.toUpperCase(Locale.ROOT), new ArrayList<>(), line);
            section = "ENDSEC".equals(item.type()) ? "" : section;
            keep();
        } else if (code == 2 && "SECTION".equals(item.type()) && section.isEmpty()) {
            section = value.toUpperCase(Locale.ROOT);
            keep();
        } else if (WANTED.contains(section) && (code < 100 && code != 5 || isIn(code, 210, 230))) {
            count();
            Entity.Group group = new Entity.Group(code, value);
            if (!keeping) {
                points += code == 10 ? 1 : 0;
                Budget.require(points);
                return;
            }
            if (isIn(code, 10, 39)
                    && "ENTITIES".equals(section)
                    && item.type().matches("LINE|CIRCLE|ARC|VERTEX|LWPOLYLINE")) {
                // Refused here, so that the line is the value's own.
                group.number();
            }
            item.groups().add(group);
        }
    }

    private void keep() {
        if (WANTED.contains(section)) {
            count();
            sections.computeIfAbsent(section, key -> new ArrayList<>()).addAll(keeping ? List.of(item) : List.of());
        }
    }

    private void count() {
        if (++kept > MAX_GROUPS) {
            throw new Refusal(
                    "The drawing has more than 4,000,000 groups, which is the limit. Export only the antenna's layers.");
        }
    }
}
