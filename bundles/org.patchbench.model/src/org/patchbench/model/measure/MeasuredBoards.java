package org.patchbench.model.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Lazy;
import org.patchbench.model.field.Field;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Values;

/** Keeps measurements in a project and reads them back. Readers throw IllegalArgumentException for a damaged one. */
public final class MeasuredBoards {
    /** A longer sweep is thinned, so that a dozen fit in a project. */
    public static final int MOST_POINTS = 20_001;

    /** About what an element of a design takes in its file. */
    private static final int ELEMENT_BYTES = 100;

    private static final double PICOSECOND = 1e-12;

    /** Plots are rebuilt at every step of a drag, and must not parse the data each time. */
    private static final Map<MeasuredBoard, Parsed> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    /** Nor check the design of each board of a lot. A snapshot is replaced, and never edited. */
    private static final Map<Project, Design> BUILT = Collections.synchronizedMap(new WeakHashMap<>());

    private record Parsed(String data, double reference, double extension, Measurement raw, Measurement extended) {}

    private MeasuredBoards() {}

    /** For a board that was made from the antenna as it is now. It is not yet added to it. */
    public static MeasuredBoard create(String name, Measurement measurement, Subject antenna) {
        MeasuredBoard board = ProjectFactory.eINSTANCE.createMeasuredBoard();
        board.setName(Projects.unusedName(
                name,
                antenna.getMeasurements().stream().map(MeasuredBoard::getName).toList()));
        if (measurement.network().reference() != Values.si(board, ProjectPackage.Literals.MEASURED_BOARD__REFERENCE)) {
            board.setReference(Quantity.of(measurement.network().reference(), Kind.IMPEDANCE));
        }
        board.setBuilt(snapshot(antenna));
        board.setData(SweepText.of(measurement.of(Designs.of(antenna)).thinned(MOST_POINTS)));
        return board;
    }

    /** The name of a file without its ending, and without what a project cannot hold. */
    public static String nameFor(Path file) {
        String name = String.valueOf(file.getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("\\p{C}", " ")
                .strip();
        return name.isEmpty() ? "Measured" : name;
    }

    /** The antenna as it is now, with its substrates, variables and drive, but no notes, studies or measurements. */
    public static Project snapshot(Subject antenna) {
        Project project = Projects.extract(antenna);
        for (Subject copy : Projects.subjects(project)) {
            Field.inFile(copy.eClass()).stream()
                    .filter(field -> !Field.of(copy.eClass()).contains(field)
                            && field.feature() != ProjectPackage.Literals.SUBJECT__VARIABLES
                            && field.feature() != ProjectPackage.Literals.SUBJECT__DRIVE)
                    .forEach(field -> copy.eUnset(field.feature()));
            copy.eUnset(ProjectPackage.Literals.SUBJECT__NOTES);
        }
        return project;
    }

    /** As the analyser saved it. */
    public static Measurement measurement(MeasuredBoard board) {
        return parsed(board).raw;
    }

    /** The design from which the board was made. */
    public static Design built(MeasuredBoard board) {
        if (board.getBuilt() == null
                || board.getBuilt().getAntennas().size()
                                + board.getBuilt().getLayouts().size()
                        != 1) {
            throw new IllegalArgumentException("It must hold one antenna as built.");
        }
        Subject antenna = Projects.subjects(board.getBuilt()).getLast();
        for (ModelProblem problem : ModelChecks.of(antenna)) {
            if (problem.isError()) {
                throw new IllegalArgumentException("As built: " + problem.message());
            }
        }
        return Designs.of(antenna);
    }

    public static Quantity extension(double seconds) {
        return Quantity.of(Rounding.toStep(seconds / PICOSECOND, 0.1), Kind.NUMBER);
    }

    public static MeasuredCurve curve(MeasuredBoard board, boolean asDesigned) {
        Parsed parsed = parsed(board);
        return new MeasuredCurve(
                Objects.requireNonNullElse(board.getName(), "Measured"),
                parsed.extended,
                parsed.extension,
                asDesigned,
                lotOf(board));
    }

    /** Those that are not hidden. A damaged one is left out, and reported. */
    public static List<MeasuredCurve> curves(Subject antenna, Consumer<ModelProblem> damaged) {
        List<MeasuredCurve> curves = new ArrayList<>();
        Supplier<Object> present = new Lazy<>(() -> Designs.of(antenna).dimensions());
        Map<Design, Boolean> alike = new HashMap<>();
        for (MeasuredBoard board : antenna.getMeasurements()) {
            try {
                if (!board.isHidden()) {
                    curves.add(curve(
                            board,
                            alike.computeIfAbsent(
                                    known(board), built -> built.dimensions().equals(present.get()))));
                }
            } catch (IllegalArgumentException e) {
                damaged.accept(leftOut(board, board.getName(), e));
            }
        }
        return curves;
    }

    /** Whether a project with more boards can still be saved. */
    public static boolean haveRoom(Project project, List<MeasuredBoard> more) {
        long used = Stream.concat(
                        Projects.subjects(project).stream().flatMap(one -> one.getMeasurements().stream()),
                        more.stream())
                .mapToLong(one -> String.valueOf(one.getData()).length()
                        + ELEMENT_BYTES
                                * Stream.ofNullable(one.getBuilt())
                                        .mapToLong(built -> Field.parts(built).size())
                                        .sum())
                .sum();
        return used < 0.9 * ProjectFiles.MAX_BYTES;
    }

    static String lotOf(MeasuredBoard board) {
        return Objects.requireNonNullElse(board.getLot(), "").strip();
    }

    /** As {@link #built}, but worked out once. */
    static Design known(MeasuredBoard board) {
        return BUILT.computeIfAbsent(board.getBuilt(), snapshot -> built(board));
    }

    static ModelProblem leftOut(EObject item, @Nullable String name, IllegalArgumentException damage) {
        return new ModelProblem(
                Problem.Severity.WARNING, item, null, "\"" + name + "\" is left out. " + damage.getMessage());
    }

    private static Parsed parsed(MeasuredBoard board) {
        String data = Objects.requireNonNullElse(board.getData(), "");
        double reference = Values.require(board, ProjectPackage.Literals.MEASURED_BOARD__REFERENCE)
                .si();
        double extension = Values.require(board, ProjectPackage.Literals.MEASURED_BOARD__EXTENSION_PS)
                        .si()
                * PICOSECOND;
        if (!(reference > 0)) {
            throw new IllegalArgumentException("Its reference is " + board.getReference() + "; it must be above zero.");
        }
        Parsed known = PARSED.get(board);
        if (known == null || !known.data.equals(data) || known.reference != reference || known.extension != extension) {
            Measurement raw = SweepText.parse(data, reference);
            known = new Parsed(data, reference, extension, raw, raw.extended(extension));
            PARSED.put(board, known);
        }
        return known;
    }
}
