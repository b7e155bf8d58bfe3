package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.layout.Layout;

/** What the full-wave solver cannot do, or does less well. */
final class FullWaveChecks {

    private static final double IMBALANCE = 0.08;
    /** Of the power that leaves, the share that leaks through a whole plane or is left by rounding. */
    private static final double SHUT_IN = 1e-5;

    private FullWaveChecks() {}

    /** @param cavityTakes whether the user can be sent to the cavity model */
    static List<Problem> of(Design design, Predicate<Design> cavityTakes) {
        List<Problem> problems = new ArrayList<>(design.check());
        Optional<Layout> layout =
                problems.stream().anyMatch(Problem::isError) ? Optional.empty() : Optional.of(design.layout());
        FullWaveLimit.brokenBy(design, layout)
                .forEach(limit -> problems.add(limit.error(design, cavityTakes.test(design))));
        layout.map(Refusals::of).ifPresent(problems::addAll);
        return problems;
    }

    /** Warnings that depend on the operating frequency. */
    static List<Problem> at(Design design, double frequency, boolean enclosesBoard) {
        List<Problem> warnings = new ArrayList<>();
        Layout made = design.layout();
        Layout solved = design.layoutToSolve();
        if (solved.stack().layers().size() < made.stack().layers().size()) {
            warnings.add(Problem.warning(
                    "", "The laminates and planes behind its ground are left out, so the back lobes are approximate."));
        }
        if (solved.board().isEmpty() && made.board().isPresent()) {
            warnings.add(
                    Problem.warning(
                            "",
                            "It is solved on an infinite ground, not on its board: there are no back lobes, and the pattern near the horizon and the outermost elements' match are approximate."));
        }
        for (Problem warning : Approximations.of(solved, frequency, enclosesBoard)) {
            // Of the fields that they name, a drawing has only the board.
            boolean known = design.isTemplate() || "board".equals(warning.field());
            warnings.add(known ? warning : Problem.warning("", warning.message()));
        }
        return warnings;
    }

    static Problem outsideSweep(Design design) {
        return Problem.warning(
                "sweep",
                design.isTemplate()
                        ? "The patch's resonance lies outside the sweep."
                        : "The peak of the input resistance lies outside the sweep.");
    }

    /** @param balance the pattern's power over the power that leaves the antenna */
    static List<Problem> ofBalance(Design design, double balance) {
        if (Math.abs(balance) < SHUT_IN) {
            return List.of(
                    Problem.warning(
                            "",
                            "The layout is shut in between planes and radiates nothing, so its pattern and directivity mean nothing."));
        }
        if (Math.abs(balance - 1) <= IMBALANCE || design.layoutToSolve().board().isEmpty()) {
            return List.of();
        }
        return List.of(Approximations.warning(
                "board",
                "The pattern holds %.0f %% of the power that leaves the board: the full-wave solver does not"
                        + " resolve how the board ends, so Q and gain are approximate, and the back lobe can be 3 dB out.",
                100 * balance));
    }
}
