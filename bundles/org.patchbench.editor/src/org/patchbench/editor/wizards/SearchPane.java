package org.patchbench.editor.wizards;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.solver.Progress;
import org.patchbench.editor.library.Stock;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.project.Project;
import org.patchbench.synthesis.FamilySearch;
import org.patchbench.synthesis.UnmetException;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Need;

/** Searches the families for the bands that are typed, and shows the candidates as they arrive. */
final class SearchPane {
    private final Composite control;
    private final UiThread ui;
    private final LatestJob<Ending> job;
    private final NeedForm form;
    private final Button search;
    private final Label stage;
    private final CandidateCards cards;
    private final PlotWidget match;
    private final Text notes;
    private final Runnable changed;
    private Optional<String> fault = Optional.empty();

    /** Counts the searches, so that what a dropped one still sends is not shown. */
    private int turn;

    /** @param words whole sentences, if no candidate passes or some could not be solved */
    private record Ending(boolean met, String words) {}

    /** @param changed hears when the choice or the fault has */
    SearchPane(Composite parent, List<Stock> own, Runnable changed) {
        this.changed = changed;
        ui = new UiThread(parent.getDisplay());
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(14, 0).applyTo(control);
        Composite left = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(left);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(left);
        form = new NeedForm(left, own, this::reset);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(form.control());
        search = Widgets.named(new Button(left, SWT.PUSH), "need.search");
        GridDataFactory.swtDefaults()
                .hint(Widgets.characters(search, 14), SWT.DEFAULT)
                .applyTo(search);
        stage = new Label(left, SWT.NONE);
        stage.setLayoutData(Widgets.wrapping(1));
        job = new LatestJob<>(ui, LatestJob.Kind.LONG, now -> stage.setText(now.percent() + "  " + now.name()));

        Composite right = new Composite(control, SWT.NONE);
        right.setLayoutData(Widgets.filling());
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(right);
        PlotSession plots = PlotJobs.newSession();
        cards = new CandidateCards(right, plots, this::describe);
        GridDataFactory.createFrom(Widgets.filling()).span(2, 1).applyTo(cards.control());
        int height = 9 * Widgets.metrics(right).getHeight();
        match = Widgets.named(new PlotWidget(right, plots), "need.match");
        GridDataFactory.createFrom(Widgets.wrapping(1)).hint(100, height).applyTo(match);
        notes = Widgets.notes(right, "need.notes");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 40).applyTo(notes);

        search.addListener(SWT.Selection, event -> {
            if (job.isBusy()) {
                stop();
            } else {
                start();
            }
        });
        for (Control field : form.control().getChildren()) {
            // Enter would go to the wizard's Finish, which has nothing to take yet.
            field.addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_RETURN
                        && search.isEnabled()
                        && !job.isBusy()
                        && cards.chosen().isEmpty()) {
                    event.doit = false;
                    start();
                }
            });
        }
        control.addDisposeListener(event -> job.drop());
        clear();
    }

    Control control() {
        return control;
    }

    /** Of the candidate that is chosen. */
    Optional<Project> project() {
        return cards.chosen().map(candidate -> {
            Project project = candidate.project(Settings.lengthUnit());
            BandField.nameOf(candidate.confirmed().blueprint().need().bands())
                    .ifPresent(project.getLayouts().getFirst()::setName);
            return project;
        });
    }

    Optional<String> fault() {
        return fault;
    }

    /** What was found for another need says nothing of this one. */
    private void reset() {
        clear();
        changed.run();
    }

    private void clear() {
        stop();
        cards.show(List.of());
        match.show(new MessagePlot(""));
        notes.setText(form.advice());
        try {
            form.read();
            fault = Optional.empty();
        } catch (IllegalArgumentException invalid) {
            fault = Optional.of(String.valueOf(invalid.getMessage()));
        }
        search.setEnabled(fault.isEmpty());
    }

    private void start() {
        reset();
        Need need = form.read();
        List<Family> families = form.families();
        int own = turn;
        Consumer<FamilySearch> arrivals = sofar -> ui.execute(() -> {
            if (own == turn && !control.isDisposed()) {
                cards.show(sofar.candidates());
                describe();
            }
        });
        search.setText("St&op");
        job.submit("Designing for " + need.span(), progress -> run(need, families, arrivals, progress), outcome -> {
            stop();
            switch (outcome) {
                case Outcome.Done<Ending> done -> end(done.value());
                case Outcome.Failed<Ending> failed -> end(new Ending(false, failed.message()));
                case Outcome.Cancelled<Ending> cancelled -> stage.setText("Cancelled");
            }
        });
    }

    private static Ending run(Need need, List<Family> families, Consumer<FamilySearch> arrivals, Progress progress) {
        try {
            FamilySearch found = FamilySearch.search(need, families, FamilySearch.Extent.ALL, arrivals, progress);
            return found.best().isPresent()
                    ? new Ending(true, String.join("\n", found.failures()))
                    : new Ending(false, found.shortfall());
        } catch (UnmetException e) {
            return new Ending(false, String.valueOf(e.getMessage()));
        }
    }

    private void end(Ending ending) {
        stage.setText("Done");
        if (ending.met) {
            notes.append(ending.words.isEmpty() ? "" : "\n" + ending.words);
        } else {
            notes.setText(ending.words);
            fault = Optional.of("This need is not met; the reason is below.");
        }
        changed.run();
    }

    private void stop() {
        job.drop();
        turn++;
        search.setText("Searc&h");
        stage.setText("");
    }

    private void describe() {
        cards.chosen().ifPresent(candidate -> {
            match.show(PlotKind.S11.build(
                    PlotInput.of(new Source(candidate.confirmed().result()))
                            .withRequirements(candidate.confirmed().asked().requirements())));
            notes.setText(Stream.concat(Stream.of(candidate.family().advice()), candidate.cautions().stream())
                    .collect(Collectors.joining("\n")));
        });
        changed.run();
    }
}
