package org.patchbench.benchmarks.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A Markdown table. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    public Table(List<String> headings) {
        add(headings);
        text.append("|---".repeat(headings.size())).append("|\n");
    }

    /** A dash for NaN. */
    public static String cell(String format, double value) {
        return Double.isNaN(value)
                ? "–"
                : String.format(Locale.ROOT, format, value).replace('-', '−');
    }

    public void add(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** Puts this table between its two comment lines in a page of the manual, and prints it. */
    public void publish(String page, String name) throws IOException {
        System.out.println(text);
        Path file = Repository.ROOT.resolve("docs").resolve(page);
        String old = Files.readString(file);
        String start = "<!-- " + name + " -->\n";
        int from = old.indexOf(start);
        int to = old.indexOf("<!-- end -->", from);
        if (from < 0 || to < 0) {
            throw new IOException(file + " has no place for the table " + name);
        }
        Files.writeString(file, old.substring(0, from) + start + "\n" + text + "\n" + old.substring(to));
    }
}
