package org.patchbench.model.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.CutPlane;
import org.patchbench.model.project.CutRecord;
import org.patchbench.model.project.PatternRecord;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Values;

/** Keeps measured patterns in a project and reads them back. */
public final class MeasuredPatterns {
    /** Plots are rebuilt at every step of a drag, and must not parse the data each time. Its keys are the texts. */
    private static final Map<String, List<MeasuredCut.Level>> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    private MeasuredPatterns() {}

    /**
     * It is not yet added to the antenna.
     *
     * @param boresight in degrees
     */
    public static PatternRecord create(MeasuredPattern pattern, double boresight, Subject antenna) {
        PatternRecord kept = ProjectFactory.eINSTANCE.createPatternRecord();
        kept.setName(Projects.unusedName(
                pattern.name(),
                antenna.getPatterns().stream().map(PatternRecord::getName).toList()));
        pattern.frequency().ifPresent(hertz -> kept.setFrequency(Quantity.of(hertz, Kind.FREQUENCY)));
        kept.setRelative(pattern.relative());
        if (boresight != 0) {
            kept.setBoresight(Quantity.of(Math.toRadians(boresight), Kind.ANGLE));
        }
        for (MeasuredCut cut : pattern.cuts()) {
            CutRecord record = ProjectFactory.eINSTANCE.createCutRecord();
            record.setPlane(CutPlane.get(cut.plane().ordinal()));
            record.setCross(cut.cross());
            record.setData(cut.levels().stream()
                    .map(it -> SweepText.part(it.degrees()) + " " + SweepText.part(it.decibels()) + "\n")
                    .collect(Collectors.joining("", "\n", "")));
            kept.getCuts().add(record);
        }
        return kept;
    }

    /** Those that are not hidden, facing along +z. A damaged one is left out, and reported. */
    public static List<MeasuredPattern> shown(Subject antenna, Consumer<ModelProblem> damaged) {
        List<MeasuredPattern> patterns = new ArrayList<>();
        for (PatternRecord kept : antenna.getPatterns()) {
            try {
                if (!kept.isHidden()) {
                    patterns.add(pattern(kept));
                }
            } catch (IllegalArgumentException e) {
                damaged.accept(MeasuredBoards.leftOut(kept, kept.getName(), e));
            }
        }
        return patterns;
    }

    private static MeasuredPattern pattern(PatternRecord kept) {
        if (kept.getCuts().isEmpty()) {
            throw new IllegalArgumentException("It has no cut.");
        }
        OptionalDouble frequency = kept.getFrequency() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Values.require(kept, ProjectPackage.Literals.PATTERN_RECORD__FREQUENCY)
                        .si());
        if (frequency.orElse(1) <= 0) {
            throw new IllegalArgumentException("Its frequency is " + kept.getFrequency() + "; it must be above zero.");
        }
        return new MeasuredPattern(
                        Objects.requireNonNullElse(kept.getName(), "Measured"),
                        frequency,
                        kept.isRelative(),
                        kept.getCuts().stream()
                                .map(cut -> new MeasuredCut(
                                        MeasuredCut.Plane.values()[
                                                cut.getPlane().getValue()],
                                        cut.isCross(),
                                        PARSED.computeIfAbsent(
                                                Objects.requireNonNullElse(cut.getData(), ""),
                                                MeasuredPatterns::levels)))
                                .toList())
                .facing(Math.toDegrees(Values.require(kept, ProjectPackage.Literals.PATTERN_RECORD__BORESIGHT)
                        .si()));
    }

    private static List<MeasuredCut.Level> levels(String data) {
        List<MeasuredCut.Level> levels = new ArrayList<>();
        data.lines().map(String::strip).filter(line -> !line.isEmpty()).forEachOrdered(line -> {
            String[] words = line.split("\\s+", 3);
            if (words.length != 2 || !Arrays.stream(words).allMatch(SweepText.NUMBER.asMatchPredicate())) {
                throw new IllegalArgumentException(
                        "Row " + (levels.size() + 1) + " of a cut is not an angle and a level.");
            }
            levels.add(new MeasuredCut.Level(Double.parseDouble(words[0]), Double.parseDouble(words[1])));
        });
        if (levels.size() < 2 || levels.size() > MeasuredCut.MOST_POINTS) {
            throw new IllegalArgumentException(
                    "A cut has " + levels.size() + " angles; it needs from 2 to " + MeasuredCut.MOST_POINTS + ".");
        }
        return List.copyOf(levels);
    }
}
