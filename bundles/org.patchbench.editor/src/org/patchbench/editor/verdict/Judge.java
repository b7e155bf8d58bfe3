package org.patchbench.editor.verdict;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.patchbench.charts.study.Ruling;
import org.patchbench.charts.study.Verdict;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.session.LiveAnalysis;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.UiThread;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.solvers.Rereader;

/** Holds the session's best answer to the saved requirements, off the UI thread. It starts no full-wave solve. */
final class Judge {
    private static final Ruling CHECKING = new Ruling(Verdict.NONE, "Requirements", "checking…", "");

    private final Session session;
    private final LatestJob<Ruling> job;
    private final Delay patience;
    private final Runnable changed;
    private Object judged = "";
    private Object subject = "";
    private Ruling ruling = CHECKING;

    Judge(Session session, Display display, Runnable changed) {
        this.session = session;
        this.changed = changed;
        job = LatestJob.live(new UiThread(display));
        patience = new Delay(display, LiveAnalysis.PATIENCE_MILLIS, () -> rule(CHECKING));
    }

    /** While the next is worked out, this is for a moment still that of the edit before. */
    Ruling ruling() {
        return ruling;
    }

    /** @param current whether the result is that of the antenna as it is */
    void follow(Optional<Result> result, boolean current) {
        Optional<Subject> antenna = session.document().antenna();
        Checked<Requirements> plan = antenna.map(RequirementPlan::of).orElseGet(Checked::absent);
        List<String> faults =
                plan.problems().stream().map(ModelProblem::message).toList();
        Unit unit = Settings.lengthUnit();
        Object inputs = List.of(result, current, plan.value(), faults, unit);
        if (inputs.equals(judged)) {
            return;
        }
        judged = inputs;
        if (!faults.isEmpty()) {
            settle(unjudged("have an error", faults.getFirst()));
        } else if (plan.value().isEmpty()) {
            settle(new Ruling(
                    Verdict.NONE,
                    "Requirements",
                    "none; click to set",
                    "Say what the antenna must do, and this shows whether it does."));
        } else if (result.isEmpty() || !current) {
            settle(unjudged(
                    result.isEmpty()
                            ? "no result yet"
                            : session.answers().isUnsure() ? "the result is unsure" : "the result is stale",
                    "There is no result of the antenna as it is."));
        } else if ("ideal".equals(result.get().solver())) {
            settle(unjudged(
                    "ideal resonator",
                    "The ideal resonator says too little of a real board. Choose the cavity model."));
        } else {
            if (!antenna.equals(subject)) {
                ruling = CHECKING;
            }
            assess(plan.value().get(), result.get(), unit);
        }
        subject = antenna;
    }

    void dispose() {
        job.drop();
        patience.cancel();
    }

    private void assess(Requirements requirements, Result result, Unit unit) {
        Solver solver = Rereader.of(result);
        if (!job.isBusy()) {
            patience.restart();
        }
        job.submit(
                "Checking the requirements",
                progress -> Ruling.of(Assessment.of(requirements, result, solver, progress), unit),
                outcome -> {
                    patience.cancel();
                    rule(
                            switch (outcome) {
                                case Outcome.Done<Ruling> done -> done.value();
                                case Outcome.Failed<Ruling> failed -> unjudged("cannot be checked", failed.message());
                                case Outcome.Cancelled<Ruling> cancelled ->
                                    unjudged("not checked", "Checking was cancelled.");
                            });
                });
    }

    private void settle(Ruling plain) {
        dispose();
        ruling = plain;
    }

    private void rule(Ruling found) {
        ruling = found;
        changed.run();
    }

    private static Ruling unjudged(String gist, String summary) {
        return new Ruling(Verdict.UNJUDGED, "Requirements", gist, summary);
    }
}
