package org.patchbench.model.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.ToleranceStudy;
import org.patchbench.model.study.TolerancePlan;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.tolerance.Cause;

/** The measured boards of an antenna, taken together. */
public final class Lots {
    /** Of boards that name no lot. */
    private static final String UNNAMED = "Single boards";

    private Lots() {}

    /** A lot, and the elements that its sweeps were read from. */
    public record Kept(Lot lot, List<MeasuredBoard> boards) {}

    /** Boards with one lot's name and one design as built, in the order of the file. A damaged one is left out, and reported. */
    public static List<Kept> of(Subject antenna, Consumer<ModelProblem> damaged) {
        Map<List<Object>, List<MeasuredBoard>> groups = new LinkedHashMap<>();
        for (MeasuredBoard board : antenna.getMeasurements()) {
            try {
                MeasuredBoards.measurement(board);
                Design built = MeasuredBoards.known(board)
                        .withName("")
                        .withSweep(Optional.empty())
                        .withFrequency(OptionalDouble.empty());
                groups.computeIfAbsent(List.of(MeasuredBoards.lotOf(board), built), key -> new ArrayList<>())
                        .add(board);
            } catch (IllegalArgumentException e) {
                damaged.accept(MeasuredBoards.leftOut(board, board.getName(), e));
            }
        }
        List<Kept> lots = new ArrayList<>();
        for (List<MeasuredBoard> boards : groups.values()) {
            String own = MeasuredBoards.lotOf(boards.getFirst());
            String name = !own.isEmpty()
                    ? own
                    : boards.size() == 1 ? String.valueOf(boards.getFirst().getName()) : UNNAMED;
            lots.add(new Kept(
                    new Lot(
                            Projects.unusedName(
                                    name, lots.stream().map(it -> it.lot.name()).toList()),
                            MeasuredBoards.known(boards.getLast()),
                            boards.stream()
                                    .map(board -> new Lot.Sweep(
                                            String.valueOf(board.getName()), MeasuredBoards.measurement(board)))
                                    .toList()),
                    List.copyOf(boards)));
        }
        return lots;
    }

    /** For boards that were made from the antenna as it is now, under a name that no lot has yet. They are not yet added to it. */
    public static List<MeasuredBoard> create(String name, List<Lot.Sweep> sweeps, Subject antenna) {
        String lot = Projects.unusedName(
                name,
                antenna.getMeasurements().stream().map(MeasuredBoards::lotOf).toList());
        List<String> taken = new ArrayList<>(
                antenna.getMeasurements().stream().map(MeasuredBoard::getName).toList());
        List<MeasuredBoard> boards = new ArrayList<>();
        for (Lot.Sweep sweep : sweeps) {
            MeasuredBoard board =
                    MeasuredBoards.create(Projects.unusedName(sweep.name(), taken), sweep.measurement(), antenna);
            board.setLot(lot);
            taken.add(board.getName());
            boards.add(board);
        }
        return boards;
    }

    /** After the folder, or that of the first file. */
    public static String nameFor(Path first) {
        Path whole = first.toAbsolutePath().normalize();
        Path folder = Files.isDirectory(whole) ? whole : whole.resolveSibling("");
        String name = Objects.toString(folder.getFileName(), "")
                .replaceAll("\\p{C}", " ")
                .strip();
        return name.isEmpty() ? "Lot" : name;
    }

    /** Gives the antenna's tolerance study a lot's scatter, and sets one up if it has none. */
    public static Command scatter(EditingDomain domain, Subject antenna, Map<Cause, Double> shares) {
        ToleranceStudy study = antenna.getTolerance() == null
                ? ProjectFactory.eINSTANCE.createToleranceStudy()
                : EcoreUtil.copy(antenna.getTolerance());
        shares.forEach((cause, share) -> study.eSet(
                TolerancePlan.feature(cause),
                cause == Cause.ETCHING
                        ? "0 µm"
                        : Quantity.display(Rounding.toDigits(100 * share, 3), Kind.NUMBER) + " %"));
        study.unsetDistribution();
        return EcoreUtil.equals(study, antenna.getTolerance())
                ? UnexecutableCommand.INSTANCE
                : SetCommand.create(domain, antenna, ProjectPackage.Literals.SUBJECT__TOLERANCE, study);
    }
}
