package org.patchbench.editor.study;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;

/** The sentence above a study's results, and its warnings. */
final class Headline {
    private final Label summary;
    private final Label warnings;

    Headline(FormToolkit toolkit, Composite parent) {
        summary = label(toolkit, parent, "summary");
        warnings = label(toolkit, parent, "warnings");
    }

    void showState(String words) {
        say(summary, words, Colours::plain);
    }

    void showFault(String message) {
        say(summary, message, Colours::error);
    }

    void show(StudyReport report, boolean stale) {
        if (stale) {
            say(summary, "Stale, as the antenna or the settings have changed. " + report.summary(), Colours::warning);
        } else {
            say(
                    summary,
                    report.summary(),
                    label -> TablePanel.colour(report.verdict(), label).orElseGet(() -> Colours.plain(label)));
        }
    }

    void showWarnings(List<String> all) {
        warnings.setToolTipText(Widgets.literal(String.join("\n", all)));
        say(
                warnings,
                all.size() < 2
                        ? String.join("", all)
                        : all.getFirst() + " (Point here for " + (all.size() - 1) + " more.)",
                Colours::warning);
    }

    private static Label label(FormToolkit toolkit, Composite parent, String id) {
        Label label = Widgets.named(toolkit.createLabel(parent, "", SWT.WRAP), id);
        label.setLayoutData(Widgets.wrapping(1));
        return label;
    }

    private static void say(Label label, String words, Function<Control, Color> tone) {
        String text = Widgets.literal(words);
        Colours.setText(label, tone);
        if (Widgets.show(label, !text.isEmpty()) | !text.equals(label.getText())) {
            label.setText(text);
            label.getParent().layout(true);
        }
    }
}
