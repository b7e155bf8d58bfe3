package org.patchbench.editor.measure;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Spinner;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.read.Columns;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.ReadOptions;

/** The rows that say what an analyser's file may leave unsaid. */
final class SweepChoices {
    private final Spinner port;
    private Optional<Columns> columns = Optional.empty();
    private Optional<Unit> unit = Optional.empty();

    SweepChoices(WizardForm form, Runnable changed) {
        port = Widgets.named(new Spinner(form.labelled("&Port:"), SWT.BORDER), "port");
        port.setValues(1, 1, MeasurementFile.MAX_PORTS, 0, 1, 1);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(port);
        port.addListener(SWT.Modify, event -> changed.run());
        ReadingPage.choice(
                form, "CSV &columns:", "columns", Arrays.stream(Columns.values()), Columns::description, chosen -> {
                    columns = chosen;
                    changed.run();
                });
        ReadingPage.choice(
                form,
                "CSV frequency &unit:",
                "unit",
                Arrays.stream(Unit.values()).filter(one -> one.kind() == Kind.FREQUENCY),
                Unit::symbol,
                chosen -> {
                    unit = chosen;
                    changed.run();
                });
    }

    ReadOptions options(OptionalInt trace) {
        return new ReadOptions(
                port.getSelection() == 1 ? OptionalInt.empty() : OptionalInt.of(port.getSelection()),
                columns,
                unit,
                trace);
    }
}
