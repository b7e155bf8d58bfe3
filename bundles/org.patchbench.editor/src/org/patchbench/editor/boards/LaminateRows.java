package org.patchbench.editor.boards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.library.Stock;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.FieldText;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.mapping.Designs;

/** The laminate between two copper layers. A field that is empty shows the files' value, and keeps it. */
final class LaminateRows {
    private static final String OWN = "As the files say";

    private final Label title;
    private final Combo material;
    private final Text thickness;
    private final Text permittivity;
    private final Text lossTangent;
    private final Map<String, Double> values = new HashMap<>();
    private final List<Stock> stock;
    private final BoardPage page;
    private final Runnable changed;

    LaminateRows(BoardPage page, Composite form, int gap, List<Stock> stock, Runnable changed) {
        this.page = page;
        this.stock = stock;
        this.changed = changed;
        title = BoardPage.heading(form, "");
        new Label(form, SWT.NONE).setText("Material:");
        material = Widgets.named(new Combo(form, SWT.READ_ONLY), "material" + gap);
        material.setItems(
                Stream.concat(Stream.of(OWN), stock.stream().map(Stock::label)).toArray(String[]::new));
        material.select(0);
        material.setLayoutData(Widgets.wrapping(1));
        thickness = field(
                form, "thickness" + gap, "Thickness", Settings.lengthUnit(), Limits.MIN_LENGTH, Limits.MAX_LENGTH);
        permittivity = field(form, "permittivity" + gap, "Permittivity", Unit.ONE, 1, Limits.MAX_PERMITTIVITY);
        lossTangent = field(form, "lossTangent" + gap, "Loss tangent", Unit.ONE, 0, Limits.MAX_LOSS_TANGENT);
        material.addListener(SWT.Selection, page.user(this::takeStock));
    }

    /** With NaN for what is not entered. */
    Substrate value() {
        return new Substrate(
                chosen().map(Stock::name).orElse(""),
                entered(permittivity),
                entered(lossTangent),
                entered(thickness),
                Metal.COPPER);
    }

    /** @param sheets what the layout has there now */
    void show(String heading, List<Substrate> sheets) {
        title.setText(heading);
        if (material.getSelectionIndex() == 0) {
            String own = Double.isNaN(sheets.getFirst().permittivity())
                    ? "Choose…"
                    : sheets.stream().map(Substrate::name).collect(Collectors.joining(" and "))
                            + (permittivity.getText().isBlank() ? ", as the files say" : "");
            if (!own.equals(material.getItem(0))) {
                material.setItem(0, own);
                material.select(0);
            }
        }
        hint(thickness, sheets, Substrate::thickness, Kind.LENGTH);
        hint(permittivity, sheets, Substrate::permittivity, Kind.NUMBER);
        hint(lossTangent, sheets, Substrate::lossTangent, Kind.NUMBER);
    }

    private Text field(Composite form, String id, String label, Unit unit, double low, double high) {
        return page.field(form, id, label, text -> {
            values.put(id, text.isEmpty() ? Double.NaN : FieldText.within(Quantity.parse(text, unit), low, high));
            changed.run();
        });
    }

    private double entered(Text field) {
        return values.getOrDefault(Widgets.name(field).orElseThrow(), Double.NaN);
    }

    private Optional<Stock> chosen() {
        return material.getSelectionIndex() < 1
                ? Optional.empty()
                : Optional.of(stock.get(material.getSelectionIndex() - 1));
    }

    /** The thickness is the user's to give: a usual one would pass for the board's. */
    private void takeStock() {
        Optional<Substrate> laminate = chosen().map(it -> Designs.of(it.template()));
        permittivity.setText(laminate.map(it -> Quantity.display(it.permittivity(), Kind.NUMBER))
                .orElse(""));
        lossTangent.setText(laminate.map(it -> Quantity.display(it.lossTangent(), Kind.NUMBER))
                .orElse(""));
        changed.run();
    }

    private static void hint(Text field, List<Substrate> sheets, ToDoubleFunction<Substrate> value, Kind kind) {
        field.setMessage(sheets.stream()
                .mapToDouble(value)
                .mapToObj(it -> Double.isNaN(it) ? "not in the files" : Quantity.display(it, kind))
                .collect(Collectors.joining(" and ")));
    }
}
