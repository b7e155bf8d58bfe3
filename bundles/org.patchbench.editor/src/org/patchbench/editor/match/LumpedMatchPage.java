package org.patchbench.editor.match;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.compute.Stage;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.support.FieldText;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.lumped.LadderTopology;
import org.patchbench.studies.lumped.LumpedMatch;
import org.patchbench.studies.lumped.LumpedMatcher;
import org.patchbench.studies.lumped.PartStock;

/** The parts that may be used. The best match of them is found and plotted as they are chosen. */
final class LumpedMatchPage extends WizardPage {
    private static final int ALL_FED = -1;

    private final Design design;
    private final List<BandRequirements> required;
    private final Optional<Double> offered;
    private final Solver solver;
    private Optional<Result> solved;
    private Optional<LumpedMatch> match = Optional.empty();
    private LadderTopology topology = LadderTopology.ANY;
    private PartStock.Series series = PartStock.USUAL.series();
    private Chip chip = PartStock.USUAL.chip();
    private int port = ALL_FED;
    private Text frequency;
    private Text inductorQ;
    private Text capacitorQ;
    private Text summary;
    private PlotWidget preview;
    private LatestJob<LumpedMatch> job;

    /** @param solved a result of that solver, if there is one */
    LumpedMatchPage(
            Design design,
            List<BandRequirements> required,
            Optional<Double> offered,
            Solver solver,
            Optional<Result> solved) {
        super("match", Widgets.literal("Lumped match for " + design.name()), Icons.descriptor("banner"));
        this.design = design;
        this.required = required;
        this.offered = offered;
        this.solver = solver;
        this.solved = solved;
        setDescription("Stock parts are chosen by the " + solver.title()
                + " solver, with their loss and their pads. One Undo takes them back.");
    }

    Optional<LumpedMatch> match() {
        return match;
    }

    @Override
    @Initializer
    public void createControl(Composite parent) {
        job = new LatestJob<>(new UiThread(parent.getDisplay()), LatestJob.Kind.LIVE, this::report);
        WizardForm form = new WizardForm(parent);
        form.control().addDisposeListener(event -> job.drop());
        frequency = form.text("Fre&quency:", "frequency");
        if (required.isEmpty()) {
            offered.ifPresent(hertz -> frequency.setText(Quantity.display(hertz, Kind.FREQUENCY)));
        } else {
            frequency.setMessage("The required bands");
            frequency.setToolTipText("Leave it empty to match over the required bands.");
        }
        int ports = design.layout().ports().size();
        if (ports > 1) {
            this.<Integer>choice(form, "&Port:", "port", LumpedMatchPage::label, chosen -> port = chosen)
                    .show(IntStream.range(ALL_FED, ports).boxed().toList(), port);
        }
        this.<LadderTopology>choice(form, "&Topology:", "topology", LumpedMatchPage::label, chosen -> topology = chosen)
                .show(List.of(LadderTopology.values()), topology);
        this.<PartStock.Series>choice(form, "&Values:", "series", PartStock.Series::name, chosen -> series = chosen)
                .show(List.of(PartStock.Series.values()), series);
        choice(form, "Pac&kage:", "package", Chip::code, chosen -> chip = chosen)
                .show(List.of(Chip.values()), chip);
        inductorQ = form.text("Q of &inductors:", "inductorQ");
        inductorQ.setText(Quantity.display(PartStock.USUAL.inductorQ(), Kind.NUMBER));
        capacitorQ = form.text("Q of &capacitors:", "capacitorQ");
        capacitorQ.setText(Quantity.display(PartStock.USUAL.capacitorQ(), Kind.NUMBER));
        summary = form.notes("summary", 7);
        preview = form.plot("preview");
        setControl(form.control());
        Stream.of(frequency, inductorQ, capacitorQ).forEach(text -> text.addListener(SWT.Modify, event -> search()));
        search();
    }

    private <T> Chooser<T> choice(WizardForm form, String label, String id, Function<T, String> text, Consumer<T> set) {
        return form.chooser(label, id, text, set.andThen(chosen -> search()));
    }

    private void search() {
        job.drop();
        match = Optional.empty();
        setPageComplete(false);
        setMessage(null);
        summary.setText("");
        LumpedMatcher matcher;
        try {
            matcher = new LumpedMatcher(
                    bands(),
                    port == ALL_FED ? OptionalInt.empty() : OptionalInt.of(port),
                    topology,
                    new PartStock(chip, series, q(inductorQ, "Q of inductors"), q(capacitorQ, "Q of capacitors")));
        } catch (IllegalArgumentException invalid) {
            setErrorMessage(invalid.getMessage());
            return;
        }
        setErrorMessage(null);
        Optional<Result> earlier = solved;
        job.submit("Choosing a lumped match", progress -> matcher.match(design, solver, earlier, progress), outcome -> {
            if (outcome instanceof Outcome.Done<LumpedMatch> done) {
                show(done.value(), matcher.bands());
            } else if (outcome instanceof Outcome.Failed<LumpedMatch> failed) {
                summary.setText("");
                setErrorMessage(failed.message());
            }
        });
    }

    private void report(Stage stage) {
        summary.setText(stage.name() + ", " + stage.percent());
    }

    private void show(LumpedMatch found, List<BandRequirements> bands) {
        solved = Optional.of(found.bare());
        match = Optional.of(found);
        summary.setText(String.join("\n", found.lines()));
        setMessage(found.warnings().isEmpty() ? null : String.join(" ", found.warnings()), WARNING);
        Source bare = new Source("Without", found.bare());
        preview.show(PlotKind.S11.build(PlotInput.of(
                        found.ladders().isEmpty()
                                ? List.of(bare)
                                : List.of(new Source("Matched", found.matched()), bare))
                .withRequirements(new Requirements(bands, Map.of()))));
        setPageComplete(!found.ladders().isEmpty());
    }

    private List<BandRequirements> bands() {
        if (!frequency.getText().isBlank()) {
            return LumpedMatcher.at(FieldText.labelled("Frequency", () -> FieldText.frequency(frequency.getText())));
        }
        if (required.isEmpty()) {
            throw new IllegalArgumentException("Give a frequency, since the antenna has no required bands.");
        }
        return required;
    }

    private static double q(Text field, String name) {
        return FieldText.labelled(
                name,
                () -> FieldText.within(
                        Quantity.parse(field.getText(), Kind.NUMBER), PartStock.LEAST_Q, PartStock.MOST_Q));
    }

    private static String label(int port) {
        return port == ALL_FED ? "All that are fed" : "Port " + (port + 1);
    }

    private static String label(LadderTopology topology) {
        return switch (topology) {
            case ANY -> "The fewest parts that will do";
            case L -> "L, with two parts";
            case PI -> "π, with three parts";
        };
    }
}
