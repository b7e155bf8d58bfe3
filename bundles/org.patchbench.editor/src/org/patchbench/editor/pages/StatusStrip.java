package org.patchbench.editor.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.compute.Stage;
import org.patchbench.editor.actions.Commands;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Answers;
import org.patchbench.editor.session.LiveAnalysis;
import org.patchbench.editor.session.LongRuns;
import org.patchbench.editor.session.MeshNames;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.session.Verification;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.mapping.ModelProblem;

/** Says what is running or what the full-wave solver found, and offers the next steps. */
final class StatusStrip {
    private static final String IDEAL =
            "The live solver is the ideal resonator. Do not order a board from its figures.";

    private final Session session;
    private final Composite strip;
    private final Label text;
    private final ProgressBar progress;
    private final Hyperlink cancel;
    private final Hyperlink show;
    private final Map<String, Hyperlink> offers = new LinkedHashMap<>();
    private boolean layoutDue;

    /** @param labels of the commands to offer, by their verbs */
    StatusStrip(SessionPage page, Composite parent, List<Map.Entry<String, String>> labels) {
        session = page.session();
        FormToolkit toolkit = page.getManagedForm().getToolkit();
        int columns = labels.size() + 3;
        strip = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(4, 0)
                .spacing(14, 2)
                .applyTo(strip);
        text = Widgets.named(toolkit.createLabel(strip, "", SWT.WRAP), "status");
        text.setLayoutData(Widgets.wrapping(columns));
        progress = Widgets.named(new ProgressBar(strip, SWT.SMOOTH), "progress");
        progress.setLayoutData(Widgets.wrapping(1));
        cancel = link(toolkit, "cancel", "Cancel", session::cancel);
        show = link(
                toolkit,
                "show",
                "Go to the value",
                () -> firstError()
                        .ifPresent(problem ->
                                page.goTo(new Place(problem.object(), Optional.ofNullable(problem.feature())))));
        labels.forEach(offer -> offers.put(
                offer.getKey(),
                link(toolkit, offer.getKey(), offer.getValue(), () -> Commands.run(page.getSite(), offer.getKey()))));
    }

    Control control() {
        return strip;
    }

    void refresh() {
        Optional<Stage> running = session.runs().running();
        Optional<Stage> busy = session.progress();
        Optional<LongRuns.Report> report = session.runs().report();
        boolean solvable = session.analysis().design().isPresent();
        String message = Widgets.literal(running.map(Stage::name)
                .orElseGet(() -> Stream.concat(Stream.of(message(report)), busy.map(Stage::name).stream())
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n"))));
        boolean changed = !message.equals(text.getText());
        if (changed) {
            text.setText(message);
        }
        boolean failure = running.isEmpty()
                && (firstError().isPresent()
                        || report.filter(LongRuns.Report::failure).isPresent());
        Colours.setText(text, failure ? Colours::error : Colours::plain);
        busy.ifPresent(stage -> progress.setSelection((int) (100 * stage.fraction())));
        changed |= Widgets.show(text, !message.isEmpty());
        changed |= Widgets.show(progress, busy.isPresent());
        changed |= Widgets.show(cancel, busy.isPresent());
        changed |= Widgets.show(show, running.isEmpty() && firstError().isPresent());
        for (Map.Entry<String, Hyperlink> offer : offers.entrySet()) {
            boolean needsCavity = Set.of("match", "refine").contains(offer.getKey());
            changed |= Widgets.show(
                    offer.getValue(),
                    running.isEmpty()
                            && solvable
                            && !(needsCavity
                                    && session.analysis()
                                            .design()
                                            .flatMap(MatchRefinement::obstacle)
                                            .isPresent()));
        }
        // The drawing above must not change its size under a dragged handle.
        layoutDue |= changed;
        if (layoutDue && !session.analysis().isTuning()) {
            layoutDue = false;
            strip.getParent().layout(true, true);
        }
    }

    private String message(Optional<LongRuns.Report> report) {
        if (session.analysis().design().isEmpty()) {
            return firstError().map(ModelProblem::message).orElse(session.reason());
        }
        if (session.analysis().isLive() && !session.answers().isVerified()) {
            return report.map(LongRuns.Report::message).orElseGet(this::unconfirmed);
        }
        Optional<String> verdict = session.runs().verification().map(this::verdict);
        Optional<String> refusal = Optional.of(session.reason())
                .filter(reason -> session.analysis().isBeyondSolver());
        return report.map(LongRuns.Report::message)
                .or(() -> verdict)
                .or(() -> refusal)
                .orElse(session.analysis().isIdeal() ? IDEAL : "");
    }

    private String unconfirmed() {
        Answers answers = session.answers();
        if (answers.live().isEmpty() || !session.learner().failure().isEmpty()) {
            boolean repeats = session.progress().isPresent() && LiveAnalysis.SOLVING.equals(session.reason());
            return repeats ? "" : session.reason();
        }
        return answers.isUnsure()
                ? "Past the range that the live model knows; it is learning."
                : "Live model, within " + Numbers.fixed(answers.doubt(), 3) + " in S.";
    }

    private String verdict(Verification verification) {
        Answers answers = session.answers();
        if (answers.standing() == Verification.Standing.STALE) {
            return "The full-wave result is stale: the antenna has changed since."
                    + (session.analysis().isCorrected() ? " It still corrects the live curves." : "")
                    + (answers.live().isEmpty() ? " Press F9 to solve it again." : "");
        }
        return "Full wave, " + MeshNames.mesh(verification.level()) + ": "
                + SolverAgreement.of(verification.result(), answers.live())
                + (answers.standing() == Verification.Standing.FRESH
                        ? ""
                        : ". Its patterns are of another frequency; solve again for new ones")
                + otherMesh();
    }

    private String otherMesh() {
        if (!session.runs().isRemeshed() || session.learner().isSolving()) {
            return "";
        }
        String failure = session.learner().failure();
        return ". "
                + (failure.isEmpty()
                        ? "Press F9 to solve on the "
                                + MeshNames.mesh(session.runs().level()) + "."
                        : failure);
    }

    private Optional<ModelProblem> firstError() {
        return session.analysis().problems().stream()
                .filter(ModelProblem::isError)
                .findFirst();
    }

    private Hyperlink link(FormToolkit toolkit, String id, String label, Runnable action) {
        Hyperlink link = Widgets.named(Widgets.link(toolkit, strip, label, action), id);
        link.setLayoutData(new GridData());
        return link;
    }
}
