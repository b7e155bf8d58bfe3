package org.patchbench.studies.solvers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.FullWaveSolver;

/**
 * A quick solver whose messages send the user only to a solver that takes the design. The quick solvers cannot tell
 * that themselves, since they do not know the full-wave solver.
 */
public record Referrals(Solver solver) implements Solver {
    /** The last clause of a message. */
    private static final Pattern REFERRAL = Pattern.compile(
            "; (?:check it with|use) the (?<named>cavity|full-wave|cavity or the full-wave) solver[^.]*\\.$");

    /** For where the advice has been followed. */
    public static String without(String message) {
        return REFERRAL.matcher(message).replaceFirst(".");
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public String title() {
        return solver.title();
    }

    @Override
    public List<Problem> check(Design design) {
        return amended(solver.check(design), design);
    }

    @Override
    public Result solve(Design design, Request request, Progress progress) {
        return amended(solver.solve(design, request, progress));
    }

    @Override
    public Optional<Curves> curves(Design design, Progress progress) {
        return solver.curves(design, progress);
    }

    @Override
    public Result again(Result earlier, Design design, Request request, Progress progress) {
        return amended(solver.again(earlier, design, request, progress));
    }

    private static Result amended(Result result) {
        return result.warnings().isEmpty() ? result : result.withWarnings(amended(result.warnings(), result.design()));
    }

    private static List<Problem> amended(List<Problem> problems, Design design) {
        return problems.stream()
                .map(problem -> new Problem(
                        problem.severity(), problem.field(), amended(problem.message(), design), problem.where()))
                .toList();
    }

    private static String amended(String message, Design design) {
        Matcher referral = REFERRAL.matcher(message);
        if (!referral.find()) {
            return message;
        }
        List<String> limits = FullWaveSolver.needs(design);
        boolean cavity = referral.group("named").contains("cavity") && new CavitySolver().accepts(design);
        if (!cavity && !limits.isEmpty()) {
            return message.substring(0, referral.start())
                    + limits.stream().collect(Collectors.joining(" and ", "; a full-wave run would need ", "."));
        }
        String able = cavity ? limits.isEmpty() ? referral.group("named") : "cavity" : "full-wave";
        return message.substring(0, referral.start("named")) + able + message.substring(referral.end("named"));
    }
}
