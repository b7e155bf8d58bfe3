package org.patchbench.editor.wizards;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.editor.library.Stock;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.UiThread;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Substrate;

/**
 * Designs a plain patch while its specification is typed, and shows it or the reason why there is none. Its second tab
 * searches all families.
 */
final class SpecificationPage extends WizardPage {
    private final List<Stock> own;
    private LatestJob<Preview> job;
    private SpecificationForm form;
    private PlotWidget drawing;
    private PlotWidget match;
    private Text notes;
    private TabFolder tabs;
    private SearchPane search;
    private Optional<Project> project = Optional.empty();
    private Optional<String> fault = Optional.empty();

    private record Preview(
            Proposal<PatchDesign> proposal, List<String> obstacles, Result result, Plot drawing, Plot match) {}

    SpecificationPage(List<Stock> own) {
        super("specification", "What should the antenna do?", Icons.descriptor("banner"));
        this.own = own;
    }

    /** The matched antenna with its substrate. */
    Project project() {
        return (isSearching() ? search.project() : project).orElseThrow();
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        job = LatestJob.live(new UiThread(parent.getDisplay()));
        tabs = Widgets.named(new TabFolder(parent, SWT.NONE), "ways");
        Composite page = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(14, 0).applyTo(page);
        form = new SpecificationForm(page, own, this::design);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(form.control());
        Composite preview = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(105), convertHeightInCharsToPixels(27))
                .applyTo(preview);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(preview);
        PlotSession plots = PlotJobs.newSession();
        drawing = Widgets.named(new PlotWidget(preview, plots), "drawing");
        drawing.setLayoutData(Widgets.filling());
        match = Widgets.named(new PlotWidget(preview, plots), "match");
        match.setLayoutData(Widgets.filling());
        notes = Widgets.notes(preview, "notes");
        GridDataFactory.createFrom(Widgets.wrapping(2))
                .hint(100, convertHeightInCharsToPixels(5))
                .applyTo(notes);
        page.addDisposeListener(event -> job.drop());
        Help.attach(parent.getShell(), "workbench.md#a-new-antenna");
        search = new SearchPane(tabs, own, this::update);
        tab("One plain patch", page);
        tab("From bands and a size", search.control());
        tabs.addListener(SWT.Selection, event -> update());
        setControl(tabs);
        design();
    }

    private void tab(String title, Control content) {
        TabItem item = new TabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(content);
    }

    private boolean isSearching() {
        return tabs.getSelectionIndex() == 1;
    }

    private void update() {
        setDescription(
                isSearching()
                        ? "The simplest antenna that passes comes first. You can finish before the search does."
                        : "The dimensions are worked out and matched as you type. Everything can be changed afterwards.");
        setErrorMessage((isSearching() ? search.fault() : fault).orElse(null));
        setPageComplete((isSearching() ? search.project() : project).isPresent());
    }

    private void design() {
        project = Optional.empty();
        update();
        SpecificationForm.Entry entry;
        try {
            entry = form.read();
        } catch (IllegalArgumentException invalid) {
            job.drop();
            refuse(String.valueOf(invalid.getMessage()), "");
            return;
        }
        Specification specification = entry.specification();
        Unit unit = Settings.lengthUnit();
        job.submit("Designing", progress -> preview(specification, unit, progress), outcome -> {
            switch (outcome) {
                case Outcome.Done<Preview> done -> show(done.value(), entry.substrate(), unit);
                case Outcome.Failed<Preview> failed ->
                    refuse(
                            "This specification cannot be met; the reason is below.",
                            failed.message()
                                    + "\nThe next tab also tries wide-band and stacked antennas, of stock materials.");
                case Outcome.Cancelled<Preview> cancelled -> refuse("Designing was cancelled.", "");
            }
        });
    }

    private static Preview preview(Specification specification, Unit unit, Progress progress) {
        Proposal<PatchDesign> proposal = Synthesis.design(specification);
        Design design =
                proposal.design().withName(Quantity.display(specification.frequency(), Kind.FREQUENCY) + " patch");
        Result result = new CavitySolver().solve(design, Request.DEFAULT, progress);
        return new Preview(
                proposal,
                Fabrication.obstacles(design),
                result,
                DesignDrawing.of(design, unit),
                PlotKind.S11.build(PlotInput.of(new Source(result))));
    }

    private void show(Preview preview, Substrate substrate, Unit unit) {
        Result result = preview.result();
        Project made = Projects.of(unit, result.design());
        // The substrate keeps the units, name and source with which it was chosen.
        Substrate generated = made.getAntennas().getFirst().getSubstrate();
        EcoreUtil.UsageCrossReferencer.find(generated, made).forEach(use -> use.set(substrate));
        EcoreUtil.replace(generated, substrate);
        project = Optional.of(made);
        drawing.show(preview.drawing());
        match.show(preview.match());
        notes.setText(Stream.of(
                        Stream.of(Summary.of(result)),
                        preview.obstacles().stream(),
                        preview.proposal().notes().stream(),
                        result.warnings().stream().map(Problem::message))
                .flatMap(Function.identity())
                .distinct()
                .collect(Collectors.joining("\n")));
        fault = Optional.empty();
        update();
    }

    private void refuse(String message, String reason) {
        fault = Optional.of(message);
        update();
        notes.setText(reason);
        drawing.show(new MessagePlot("No design"));
        match.show(new MessagePlot(""));
    }
}
