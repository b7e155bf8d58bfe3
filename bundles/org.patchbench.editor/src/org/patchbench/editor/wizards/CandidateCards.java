package org.patchbench.editor.wizards;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Widgets;
import org.patchbench.synthesis.Candidate;
import org.patchbench.synthesis.CandidateWording;
import org.patchbench.synthesis.tuning.Confirmed;

/** The candidates of a search side by side, the best first. One that has been clicked stays chosen. */
final class CandidateCards {
    private static final int CARD_CHARACTERS = 34;

    private final ScrolledComposite scroller;
    private final Composite row;
    private final PlotSession plots;
    private final Runnable changed;
    private final Map<Confirmed, Card> cards = new IdentityHashMap<>();
    private List<Candidate> shown = List.of();
    private Optional<Confirmed> clicked = Optional.empty();

    private record Card(Composite control, Button choice, Label figures) {}

    CandidateCards(Composite parent, PlotSession plots, Runnable changed) {
        this.plots = plots;
        this.changed = changed;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.BORDER);
        row = Widgets.named(new Composite(scroller, SWT.NONE), "candidates");
        GridLayoutFactory.swtDefaults().applyTo(row);
        scroller.setContent(row);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
    }

    Control control() {
        return scroller;
    }

    /** The one that was clicked, or else the simplest that passes. */
    Optional<Candidate> chosen() {
        return shown.stream()
                .filter(it -> clicked.map(own -> Objects.equals(cards.get(own), cards.get(it.confirmed())))
                        .orElse(it.passes()))
                .findFirst();
    }

    /** @param candidates all so far, or none to start again */
    void show(List<Candidate> candidates) {
        if (candidates.isEmpty()) {
            cards.values().forEach(card -> card.control.dispose());
            cards.clear();
            clicked = Optional.empty();
        }
        shown = candidates;
        for (Candidate candidate : candidates) {
            Card card = cards.computeIfAbsent(candidate.confirmed(), key -> card(candidate));
            card.control.moveBelow(null);
            card.figures.setText(Widgets.literal(figures(candidate)));
        }
        mark();
        ((GridLayout) row.getLayout()).numColumns = Math.max(1, candidates.size());
        scroller.setMinWidth(row.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        row.layout(true, true);
    }

    private void mark() {
        Optional<Card> chosen = chosen().map(it -> cards.get(it.confirmed()));
        cards.values()
                .forEach(card ->
                        card.choice.setSelection(chosen.filter(card::equals).isPresent()));
    }

    private Card card(Candidate candidate) {
        Composite card = new Composite(row, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(Widgets.characters(row, CARD_CHARACTERS), 100)
                .applyTo(card);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
        Button choice = Widgets.named(
                new Button(card, SWT.RADIO), "candidate." + candidate.family().id());
        choice.setText(candidate.family().title());
        choice.setToolTipText(Widgets.wrapped(candidate.family().advice()));
        choice.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        choice.addListener(SWT.Selection, event -> {
            clicked = Optional.of(candidate.confirmed());
            mark();
            changed.run();
        });
        PlotWidget drawing = new PlotWidget(card, plots);
        drawing.setLayoutData(Widgets.filling());
        drawing.show(DesignDrawing.thumbnail(candidate.design(), Settings.lengthUnit()));
        Label figures = Widgets.named(
                new Label(card, SWT.WRAP), "figures." + candidate.family().id());
        figures.setLayoutData(Widgets.wrapping(1));
        return new Card(card, choice, figures);
    }

    private static String figures(Candidate candidate) {
        String verdict = candidate.verdict();
        return String.join(
                "\n",
                Character.toUpperCase(verdict.charAt(0))
                        + verdict.substring(1)
                        + CandidateWording.passing(candidate.passing()),
                CandidateWording.margins(candidate.confirmed().asked()).replace(", ", "\n"),
                CandidateWording.size(candidate.size()) + ", " + candidate.layers() + " layers",
                CandidateWording.stack(candidate.design()));
    }
}
