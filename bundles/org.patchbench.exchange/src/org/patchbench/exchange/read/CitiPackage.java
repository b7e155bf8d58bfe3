package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.exchange.read.Heading.Meaning;

/** One package of a CITIfile: variables, and arrays over all their combinations, the last variable running fastest. */
final class CitiPackage {
    private static final Map<String, Columns> FORMS = Map.of(
            "RI", Columns.REAL_IMAGINARY,
            "MAGANGLE", Columns.LINEAR_PHASE,
            "MA", Columns.LINEAR_PHASE,
            "DBANGLE", Columns.DB_PHASE,
            "DB", Columns.DB_PHASE,
            "MAG", Columns.LINEAR_PHASE);

    final List<Variable> variables = new ArrayList<>();
    final List<Declaration> declarations = new ArrayList<>();

    /** In the order of the variables, and of the declarations. */
    final List<double[]> lists = new ArrayList<>();

    final List<Block> blocks = new ArrayList<>();
    String name = "";

    record Variable(String name, int count) {}

    record Declaration(String name, String format) {}

    /** @param values the rows in turn, each of that width */
    record Block(int line, int width, double[] values) {}

    /** One table for each combination of the variables other than frequency. */
    void addTo(Traces traces, Lines lines, ReadOptions options) throws UnreadableException {
        int axis = variables.stream()
                .map(one -> one.name.toLowerCase(Locale.ROOT).startsWith("freq"))
                .toList()
                .indexOf(true);
        if (axis < 0) {
            return;
        }
        check(lines);
        List<Heading> headings = new ArrayList<>(List.of(Heading.of("Hz")));
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            headings.addAll(headings(declarations.get(i)).subList(0, block.width));
            IntStream.range(0, block.width).forEach(part -> columns.add(new Column(block, part)));
        }
        int points = variables.get(axis).count;
        int stride = (int) size(axis + 1);
        for (int run = 0; run < size(0) / points; run++) {
            int start = run / stride * stride * points + run % stride;
            Table table = new Table(
                    "CITIfile",
                    new TableHead(headings, label(axis, start), Design.DEFAULT_REFERENCE, List.of()),
                    lines,
                    options,
                    traces);
            if (!table.holdsReflection()) {
                return;
            }
            for (int i = 0; i < points; i++) {
                double frequency = lists.get(axis)[i];
                int index = start + i * stride;
                table.add(
                        blocks.getFirst().line + 1 + index,
                        column -> column == 0
                                ? frequency
                                : columns.get(column - 1).at(index));
            }
            table.close();
        }
    }

    private record Column(Block block, int part) {
        double at(int index) {
            return block.values[index * block.width + part];
        }
    }

    private void check(Lines lines) throws UnreadableException {
        if (lists.size() != variables.size() || blocks.size() != declarations.size()) {
            throw lines.fault(
                    "The package that ends here declares " + variables.size() + " VAR and " + declarations.size()
                            + " DATA, but has the values of " + lists.size() + " and " + blocks.size() + ".");
        }
        for (int i = 0; i < lists.size(); i++) {
            if (lists.get(i).length != variables.get(i).count) {
                throw lines.fault(
                        0,
                        "The variable " + UnreadableException.quote(variables.get(i).name) + " should have "
                                + variables.get(i).count + " values, but has " + lists.get(i).length + ".");
            }
        }
        for (Block block : blocks) {
            if (block.values.length != size(0) * block.width) {
                throw lines.fault(
                        block.line,
                        "The block should have " + (long) size(0) + " rows, but has "
                                + block.values.length / block.width + ".");
            }
        }
    }

    /** Two, of which a block of single numbers uses the first. */
    private static List<Heading> headings(Declaration data) {

        Columns form = FORMS.get(data.format.toUpperCase(Locale.ROOT));

        return form == null
                ? Collections.nCopies(2, new Heading(data.name, Meaning.UNKNOWN, Heading.OTHER_PARAMETER))
                : Heading.ofVariable("S".equalsIgnoreCase(data.name) ? "S[1,1]" : data.name, form);
    }

    private String label(int axis, int index) {
        return Stream.concat(
                        Stream.of(name),
                        IntStream.range(0, variables.size())
                                .filter(i -> i != axis)
                                .mapToObj(i -> variables.get(i).name + "="
                                        + lists.get(i)[index / (int) size(i + 1) % variables.get(i).count]))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The number of combinations of the variables from this one on. */
    private double size(int from) {
        return variables.stream().skip(from).mapToDouble(Variable::count).reduce(1, (a, b) -> a * b);
    }
}
