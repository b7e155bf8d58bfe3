package org.patchbench.exchange.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Limits;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;

/** Reads the cuts of a table: a column of angles and one of levels for each cut, or θ and φ and their level. */
final class PatternTable {
    private final Lines lines;
    private final PatternFile.Options options;
    private final PatternRows table;
    private final List<PatternHeading> headings;
    private final List<String> notices = new ArrayList<>();

    PatternTable(Lines lines, PatternFile.Options options) throws IOException {
        this.lines = lines;
        this.options = options;
        table = PatternRows.read(lines);
        headings = table.headings();
    }

    PatternFile read(String name) throws UnreadableException {
        boolean named = headings.stream().anyMatch(it -> !it.text().isEmpty());
        List<Integer> angles = find(PatternHeading::isAngle);
        List<Integer> azimuths = find(PatternHeading::isAzimuth);
        if (angles.size() > 1 || azimuths.size() > 1 || named && angles.isEmpty() && azimuths.isEmpty()) {
            throw lines.fault(
                    0,
                    "One column must hold the angle, under a heading such as \"Angle (deg)\" or \"Theta (deg)\"; another may hold \"Phi (deg)\".");
        }
        int angle =
                Stream.concat(angles.stream(), azimuths.stream()).findFirst().orElse(0);
        Optional<Integer> azimuth = azimuths.stream().filter(it -> it != angle).findFirst();
        OptionalDouble frequency = frequency();
        List<Integer> columns = levels(angle, named);
        Map<String, Integer> taken = new HashMap<>();
        List<MeasuredCut> cuts = new ArrayList<>();
        for (int column : columns) {
            requireDecibels(column);
            for (MeasuredCut cut : cuts(column, angle, azimuth)) {
                if (taken.put(cut.label(), column) != null) {
                    throw lines.choice(
                            "Several columns could each be the cut \"" + cut.label() + "\": " + labels(columns) + ".",
                            columns.stream().map(this::label).toList());
                }
                cuts.add(cut);
            }
        }
        long absolute =
                columns.stream().filter(it -> headings.get(it).isAbsolute()).count();
        if (absolute > 0 && absolute < columns.size()) {
            throw lines.choice(
                    "Some levels are gains and some are not: " + labels(columns) + ".",
                    columns.stream().map(this::label).toList());
        }
        return new PatternFile("Table", new MeasuredPattern(name, frequency, absolute == 0, cuts), notices);
    }

    private List<Integer> levels(int angle, boolean named) throws UnreadableException {
        List<Integer> others = find(it -> !it.isAzimuth() && !it.isFrequency()).stream()
                .filter(it -> it != angle && table.column(it).findAny().isPresent())
                .toList();
        if (options.column().isPresent()) {
            String wanted = options.column().get().strip();
            return List.of(others.stream()
                    .filter(it -> wanted.equalsIgnoreCase(label(it)) || wanted.equals(String.valueOf(it + 1)))
                    .findFirst()
                    .orElseThrow(() -> lines.choice(
                            "There is no column " + UnreadableException.quote(wanted) + " of levels: the table has "
                                    + labels(others) + ".",
                            others.stream().map(this::label).toList())));
        }
        List<Integer> levels = others.stream()
                .filter(it -> !named
                        || headings.get(it).isLevel() && !headings.get(it).isOblique())
                .toList();
        if (levels.isEmpty()) {
            throw lines.choice(
                    "No heading names a level in the E, H, xz or yz plane, as \"Gain (dBi)\" or \"E plane (dB)\" does.",
                    others.stream().map(this::label).toList());
        }
        List<Integer> ignored =
                others.stream().filter(it -> !levels.contains(it)).toList();
        if (!ignored.isEmpty()) {
            notices.add("These columns are ignored: " + labels(ignored) + ".");
        }
        return levels;
    }

    private void requireDecibels(int column) throws UnreadableException {
        PatternHeading heading = headings.get(column);
        if (heading.isLinear() || !heading.inDecibels() && table.column(column).allMatch(value -> value >= 0)) {
            throw lines.fault(
                    0,
                    "The column " + UnreadableException.quote(label(column))
                            + (heading.isLinear()
                                    ? " is linear"
                                    : " has no unit and no value under 0, so it may be linear")
                            + ". Give levels in dB, and say so in the heading, as in \"Gain (dBi)\".");
        }
        if (!heading.inDecibels()) {
            notices.add("The column " + UnreadableException.quote(label(column))
                    + " has no unit, and is taken as a relative level in dB.");
        }
    }

    private List<MeasuredCut> cuts(int column, int angle, Optional<Integer> azimuth) throws UnreadableException {
        PatternHeading heading = headings.get(column);
        double unit = degrees(angle);
        Map<MeasuredCut.Plane, CutLevels> planes = new EnumMap<>(MeasuredCut.Plane.class);
        MeasuredCut.Plane own = azimuth.isPresent() ? MeasuredCut.Plane.XZ : plane(heading);
        double azimuthUnit = azimuth.filter(it -> headings.get(it).inRadians()).isPresent() ? Math.toDegrees(1) : 1;
        for (PatternRows.Row row : table.rows()) {
            double phi = azimuth.isPresent() ? row.values()[azimuth.get()] * azimuthUnit : 0;
            if (Double.isNaN(row.values()[angle] + phi)) {
                throw lines.fault(row.line(), "The angle is missing.");
            }
            int quarter = Math.floorMod(Math.round(phi / 90), 4);
            if (!Double.isNaN(row.values()[column]) && Math.abs(Math.IEEEremainder(phi, 90)) < 0.05) {
                planes.computeIfAbsent(quarter % 2 == 0 ? own : MeasuredCut.Plane.YZ, it -> new CutLevels(lines))
                        .add(
                                row.line(),
                                (quarter < 2 ? 1 : -1) * unit * row.values()[angle],
                                heading.level(row.values()[column]));
            }
        }
        if (planes.isEmpty()) {
            throw lines.fault(0, "No row lies at φ = 0°, 90°, 180° or 270°, the planes that are shown.");
        }
        List<MeasuredCut> cuts = new ArrayList<>();
        for (Map.Entry<MeasuredCut.Plane, CutLevels> plane : planes.entrySet()) {
            cuts.add(plane.getValue().cut(plane.getKey(), heading.isCross()));
        }
        return cuts;
    }

    private MeasuredCut.Plane plane(PatternHeading heading) throws UnreadableException {
        return heading.plane()
                .or(options::plane)
                .orElseThrow(() -> lines.fault(
                        0,
                        "The headings do not say in which plane the pattern was measured.",
                        UnreadableException.Remedy.PLANE));
    }

    /** In one unit of the angle. */
    private double degrees(int angle) throws UnreadableException {
        PatternHeading heading = headings.get(angle);
        if (!heading.inRadians()
                && !heading.inDegrees()
                && table.column(angle).allMatch(value -> Math.abs(value) < 6.3)) {
            throw lines.fault(
                    0, "The angles could be radians or degrees. Say which in the heading, as in \"Angle (rad)\".");
        }
        return heading.inRadians() ? Math.toDegrees(1) : 1;
    }

    private OptionalDouble frequency() throws UnreadableException {
        List<Integer> columns = find(PatternHeading::isFrequency);
        if (columns.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (table.column(columns.getFirst()).distinct().count() > 1) {
            throw lines.fault(0, "The table holds several frequencies. A pattern needs the rows of one.");
        }
        OptionalDouble frequency = table.column(columns.getFirst())
                .map(value -> value * headings.get(columns.getFirst()).hertz())
                .filter(hertz -> hertz >= PatternFile.LEAST_FREQUENCY && hertz <= Limits.MAX_FREQUENCY)
                .findFirst();
        if (frequency.isEmpty()) {
            notices.add("The column " + UnreadableException.quote(label(columns.getFirst()))
                    + " has no unit, or no frequency from 10 MHz to 1000 GHz, and is left out.");
        }
        return frequency;
    }

    private List<Integer> find(Predicate<PatternHeading> kind) {
        return IntStream.range(0, headings.size())
                .filter(i -> kind.test(headings.get(i)))
                .boxed()
                .toList();
    }

    private String label(int column) {
        return headings.get(column).text().isEmpty()
                ? String.valueOf(column + 1)
                : headings.get(column).text();
    }

    private String labels(List<Integer> columns) {
        return columns.stream()
                .limit(8)
                .map(it -> UnreadableException.quote(label(it)))
                .collect(Collectors.joining(", ", "", columns.size() > 8 ? " and more" : ""));
    }
}
