package org.patchbench.exchange.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.patchbench.core.network.Network;

/** Sorts the lines of a Touchstone file, version 1 or 2, into header, comments and data. */
final class TouchstoneReader {
    static final String FORMAT = "Touchstone";

    private enum Section {
        HEAD,
        INFORMATION,
        DATA,
        NOISE,
        END
    }

    private final Lines lines;
    private final TouchstoneHeader header;
    private final TouchstoneRecords records;
    private final Decimals decimals;
    private final List<String> notices = new ArrayList<>();
    private Section section = Section.HEAD;
    private int titleLine;

    TouchstoneReader(Lines lines, String name) {
        this.lines = lines;
        header = new TouchstoneHeader(lines, name);
        records = new TouchstoneRecords(lines, header, notices);
        decimals = new Decimals(lines);
    }

    Traces read(ReadOptions options) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            int mark = line.indexOf('!');
            String content = (mark < 0 ? line : line.substring(0, mark)).strip();
            if (!content.isEmpty()) {
                take(content);
            }
            if (mark >= 0) {
                records.comment(line.substring(mark + 1));
            }
        }
        Rows rows = records.finish();
        int port = options.port().orElse(1);
        if (port < 1 || port > header.ports) {
            throw lines.fault(0, "There is no port " + port + ": the file holds a " + header.ports + "-port.");
        }
        if (titleLine > 0) {
            notices.add("The text on line " + titleLine + ", before the option line, is taken as a comment.");
        }
        if (decimals.hadCommas()) {
            notices.add("Commas are taken as decimal points.");
        }
        Traces traces = new Traces(lines);
        for (Rows run : rows.runs()) {
            traces.add(new ReflectionTrace(
                    "S" + port + "," + port + " from line " + run.line(0), port, false, () -> file(run, port)));
        }
        return traces;
    }

    private MeasurementFile file(Rows run, int port) throws UnreadableException {
        List<String> remarks = new ArrayList<>(notices);
        Network network = records.network(run, remarks);
        if (IntStream.range(0, network.size())
                .allMatch(i -> port > 1 && network.s(i, port - 1, port - 1).isZero())) {
            throw lines.fault(0, "Port " + port + " was not measured: its reflection is zero throughout.");
        }
        List<Double> references =
                IntStream.range(0, network.ports()).mapToObj(header::reference).toList();
        return new MeasurementFile(FORMAT + " " + header.version, network, references, true, port - 1, remarks);
    }

    private void take(String content) throws UnreadableException {
        if (content.charAt(0) == '[') {
            keyword(content);
        } else if (section == Section.END) {
            throw lines.fault("There is more after [End]. Keep one sweep in the file.");
        } else if (section == Section.HEAD || section == Section.DATA) {
            if (content.charAt(0) == '#') {
                options(words(content.substring(1)));
            } else {
                numbers(words(content));
            }
        }
    }

    /** Only the first option line counts; but if another would change the data that follows, files were joined. */
    private void options(List<String> words) throws UnreadableException {
        if (!header.hasOptions) {
            header.options(words);
        } else if (records.hasBegun()) {
            TouchstoneHeader other = new TouchstoneHeader(lines, "");
            other.options(words);
            if (other.hertz != header.hertz
                    || other.kind != header.kind
                    || other.format != header.format
                    || other.reference(0) != header.reference(0)) {
                throw lines.fault("A second option line, among the data, differs from the first.");
            }
        }
    }

    private void keyword(String content) throws UnreadableException {
        int close = content.indexOf(']');
        String name = close < 0
                ? content
                : String.join(" ", words(content.substring(1, close))).toLowerCase(Locale.ROOT);
        if (section == Section.INFORMATION) {
            section = "end information".equals(name) ? Section.HEAD : section;
            return;
        }
        switch (name) {
            case "noise data" -> section = Section.NOISE;
            case "end" -> section = Section.END;
            default -> {
                if (section != Section.HEAD || records.hasBegun()) {
                    throw lines.fault(UnreadableException.quote(content) + " must come before the data.");
                } else if ("begin information".equals(name)) {
                    section = Section.INFORMATION;
                } else if ("network data".equals(name)) {
                    section = Section.DATA;
                } else {
                    header.keyword(name, words(content.substring(close + 1)));
                }
            }
        }
    }

    private void numbers(List<String> words) throws UnreadableException {
        if (words.isEmpty() || section == Section.HEAD && header.takesReferences(words)) {
            return;
        }
        if (!header.hasOptions) {
            if (words.stream().noneMatch(word -> Double.isNaN(Decimals.valueOf(word)))) {
                throw lines.fault("Data comes before an option line such as \"# GHz S MA R 50\", so its unit and"
                        + " format are unknown.");
            }
            titleLine = titleLine == 0 ? lines.number() : titleLine;
            return;
        }
        double[] numbers = new double[words.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = decimals.read(words.get(i));
        }
        records.add(numbers);
    }

    /** Blanks and semicolons separate; so do commas, where they cannot be decimal ones. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        boolean listed =
                text.indexOf('.') >= 0 && text.indexOf(' ') < 0 && text.indexOf('\t') < 0 && text.indexOf(';') < 0;
        for (StringTokenizer tokens = new StringTokenizer(text, listed ? "," : " \t;"); tokens.hasMoreTokens(); ) {
            String word = tokens.nextToken();
            int end = word.length();
            while (end > 0 && word.charAt(end - 1) == ',') {
                end--;
            }
            if (end > 0) {
                words.add(word.substring(0, end));
            }
        }
        return words;
    }
}
