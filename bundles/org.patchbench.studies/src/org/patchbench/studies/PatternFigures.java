package org.patchbench.studies;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.patchbench.antennas.array.pattern.HalfSpacePattern;
import org.patchbench.antennas.array.pattern.Lobes;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;

/**
 * What a band requires of the whole pattern, at a few frequencies. Each figure is kept as the amplitude of what is
 * unwanted over that of what is wanted, which changes smoothly where its decibels would not.
 *
 * @param ratios at each frequency; NaN where there is no such figure
 */
public record PatternFigures(FrequencyGrid grid, Map<Criterion, List<Double>> ratios) {
    /** The side-lobe level, in dB, of a pattern that has none. */
    public static final double NO_LOBE = -60;

    /** Between the directions that are tried in a cone. */
    private static final double STEP = Math.toRadians(5);

    /** @param patterns at any frequency of the grid */
    public static PatternFigures of(
            BandRequirements band, FrequencyGrid grid, Design design, DoubleFunction<FieldSolution> patterns) {
        List<Criterion> wanted =
                band.limits().keySet().stream().filter(Criterion::needsPattern).toList();
        Map<Criterion, List<Double>> ratios = new EnumMap<>(Criterion.class);
        for (int i = 0; i < grid.points() && !wanted.isEmpty(); i++) {
            FieldSolution fields = patterns.apply(grid.at(i));
            for (Criterion criterion : wanted) {
                ratios.computeIfAbsent(criterion, key -> new ArrayList<>())
                        .add(ratio(criterion, fields, design, band.cone()));
            }
        }
        return new PatternFigures(grid, ratios);
    }

    /** By a straight line between samples. */
    public double ratio(Criterion criterion, double frequency) {
        return grid.bracket(frequency).of(Objects.requireNonNull(ratios.get(criterion))::get);
    }

    /** In dB. */
    double value(Criterion criterion, double frequency) {
        double ratio = Math.max(0, ratio(criterion, frequency));
        return switch (criterion) {
            case SIDE_LOBES -> Math.max(NO_LOBE, Decibels.ofAmplitude(ratio));
            case FRONT_TO_BACK -> -Decibels.ofAmplitude(ratio);
            default ->
                Math.min(FieldVector.LINEAR_AXIAL_RATIO, Decibels.ofAmplitude((1 + ratio) / Math.max(0, 1 - ratio)));
        };
    }

    private static double ratio(Criterion criterion, FieldSolution fields, Design design, double cone) {
        return switch (criterion) {
            case SIDE_LOBES -> Math.sqrt(sideLobe(fields, design).orElse(0));
            case FRONT_TO_BACK -> 1 / Math.sqrt(fields.beam().frontToBack().orElse(Double.NaN));
            default -> {
                double axes = Decibels.toAmplitude(worstAxialRatio(fields.farField(), design.aim(), cone));
                yield (axes - 1) / (axes + 1);
            }
        };
    }

    private static OptionalDouble sideLobe(FieldSolution fields, Design design) {
        return fields.array().map(ArraySolution::sideLobe).orElseGet(() -> {
            Box box = design.layout().bounds();
            Point waves = new Point(box.length(), box.width()).times(fields.frequency() / Physics.C0);
            return Lobes.of(
                            new HalfSpacePattern(
                                    (u, v) -> fields.farField()
                                            .towards(new Point(u, v))
                                            .power(),
                                    waves),
                            design.aim())
                    .sideLobe();
        });
    }

    /** @param aim the cone's axis, as direction cosines */
    private static double worstAxialRatio(FarField field, Point aim, double cone) {
        double tilt = Math.asin(Math.min(1, aim.length()));
        double azimuth = Math.atan2(aim.y(), aim.x());
        double worst = field.at(tilt, azimuth).axialRatio();
        int rings = (int) Math.ceil(cone / STEP - 1e-9);
        for (int ring = 1; ring <= rings; ring++) {
            double off = cone * ring / rings;
            for (int n = 0; n < Math.round(2 * Math.PI / STEP); n++) {
                double along = Math.sin(off) * Math.cos(n * STEP);
                double x = along * Math.cos(tilt) + Math.cos(off) * Math.sin(tilt);
                double y = Math.sin(off) * Math.sin(n * STEP);
                double z = Math.cos(off) * Math.cos(tilt) - along * Math.sin(tilt);
                worst = Math.max(
                        worst,
                        field.at(Math.atan2(Math.hypot(x, y), z), azimuth + Math.atan2(y, x))
                                .axialRatio());
            }
        }
        return worst;
    }
}
