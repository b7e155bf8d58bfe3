package org.patchbench.editor.study;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.fit.Correction;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.UnknownLayer;

/** What the fit of a board or of a lot is asked. */
final class FitForm {
    /** It holds for one sweep or lot only. */
    private static final String TRUST = "trust";

    private final Runnable changed;
    private final Set<String> ticked = new HashSet<>();
    private final Set<String> unknown = new HashSet<>();
    private String target = "";

    FitForm(Runnable changed) {
        this.changed = changed;
    }

    /** For another sweep or lot. */
    void distrust() {
        ticked.remove(TRUST);
    }

    void reset() {
        distrust();
        target = "";
    }

    FitOptions options(Design built) {
        return new FitOptions(
                ticked.contains("parasitics"),
                ticked.contains("etching"),
                ticked.contains("magnitude"),
                ticked.contains(TRUST),
                Laminate.tolerancesOf(built),
                UnknownLayer.of(built).stream()
                        .map(UnknownLayer::name)
                        .filter(unknown::contains)
                        .toList());
    }

    /** @throws IllegalArgumentException if what was typed is no frequency */
    OptionalDouble target(Subject antenna) {
        if (target.isBlank()) {
            return Designs.of(antenna).frequency();
        }
        double hertz = Quantity.parse(target, Kind.FREQUENCY).si();
        if (hertz <= 0) {
            throw new IllegalArgumentException("The target must be more than zero.");
        }
        return OptionalDouble.of(hertz);
    }

    /** What a correction makes of the selected antenna; empty once the antenna is that. */
    Optional<Design> corrected(Correction correction, Session session) {
        Document document = session.document();
        Subject antenna = document.antenna().orElseThrow();
        return session.analysis()
                .design()
                .map(correction::inPlaceOf)
                // A target that nobody chose is not written down, or undoing the correction would outdate the fit.
                .map(design -> target(antenna).isPresent() ? design : design.withFrequency(OptionalDouble.empty()))
                .filter(design ->
                        Edits.apply(document.domain(), antenna, design, "").canExecute());
    }

    /** @param layers of the design as built */
    void build(SettingsPane form, List<UnknownLayer> layers) {
        form.heading("Fit and correct");
        Composite line = form.line(2);
        new Label(line, SWT.NONE).setText("Target");
        Text field = Widgets.named(new Text(line, SWT.BORDER), "target");
        field.setLayoutData(Widgets.wrapping(1));
        field.setText(target);
        field.setMessage("as designed");
        field.setToolTipText("The frequency of the next board. If empty, the antenna's operating frequency.");
        for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
            field.addListener(type, event -> {
                if (!target.equals(field.getText())) {
                    target = field.getText();
                    changed.run();
                }
            });
        }
        option(form, "parasitics", "Fit the connector's L and C");
        option(form, "etching", "Fit the etch offset");
        option(form, "magnitude", "Ignore the phase");
        option(form, TRUST, "Trust an unlikely sweep");
        if (layers.size() > 1) {
            form.heading("Unknown layers");
            form.hint("With none ticked, the substrate that holds the resonance is fitted.");
            for (UnknownLayer layer : layers) {
                String text = layer.isLaminate()
                        ? layer.name()
                        : (layer.isAir() ? "Height of " : "Permittivity of ") + layer.name();
                tick(form, "layer:" + layer.name(), text, unknown, layer.name());
            }
        }
    }

    private void option(SettingsPane form, String id, String text) {
        tick(form, id, text, ticked, id);
    }

    private void tick(SettingsPane form, String id, String text, Set<String> chosen, String member) {
        form.check(id, text, on -> {
                    if (!chosen.remove(member)) {
                        chosen.add(member);
                    }
                    changed.run();
                })
                .setSelection(chosen.contains(member));
    }
}
