package org.patchbench.editor.wizards;

import static org.patchbench.editor.support.FieldText.labelled;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.library.Stock;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.FieldText;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.mapping.Designs;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Lid;
import org.patchbench.synthesis.need.Materials;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;
import org.patchbench.synthesis.need.Sizes;

/** The fields that say which bands an antenna is to cover, within what room and of what materials. */
final class NeedForm {
    private final Composite grid;
    private final Runnable changed;
    private final List<Stock> own;
    private final BandField bands;
    private final Chooser<Polarizing> hand;
    private final Text room;
    private final Text returnLoss;
    private final Text gain;
    private final Text axialRatio;
    private final Text isolation;
    private final Text laminates;
    private final Text lid;
    private final Text lidGap;
    private final Text lidPermittivity;
    private final Text lidLoss;
    private final Text track;
    private final Text gap;
    private final Button fence;
    private Polarizing polarization = Polarizing.LINEAR;
    private Optional<Family> family = Optional.empty();

    /** @param own substrates of the project, which may be named among the laminates */
    NeedForm(Composite parent, List<Stock> own, Runnable changed) {
        this.changed = changed;
        this.own = own;
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(grid);
        label("&Bands");
        bands = new BandField(grid, changed, this::preferRightHand);
        place(
                bands.control(),
                "bands",
                3,
                "Ranges, frequencies or names, such as 2400 to 2483.5 MHz, 868/915 MHz or L1 + L5.");
        label("&Polarisation");
        hand = new Chooser<>(grid, NeedForm::name, this::polarize);
        hand.show(List.of(Polarizing.values()), polarization);
        place(hand.control(), "polarization", 3, "");
        room = text(
                "Greatest &size",
                "size",
                3,
                "any",
                "Length, width and height without the lid, such as 80 x 80 x 12 mm.");
        returnLoss = text("&Return loss", "returnLoss", 1, "10 dB", "The least in every band.");
        gain = text("&Gain", "gain", 1, "any", "The least at broadside, such as 7 dBi.");
        axialRatio = text("A&xial ratio", "axialRatio", 1, "3 dB", "The greatest at broadside.");
        isolation = text("&Isolation", "isolation", 1, "15 dB", "The least between the two ports.");
        lid = text("Li&d thickness", "lid", 1, "no lid", "Of a flat lid or radome over the whole board.");
        lidGap = text("Air &under it", "lidGap", 1, "0 mm", "From the antenna to the lid.");
        lidPermittivity =
                text("Lid p&ermittivity", "lidPermittivity", 1, String.valueOf(Lid.USUAL_PERMITTIVITY), "Of the lid.");
        lidLoss = text("Loss tangent", "lidLoss", 1, String.valueOf(Lid.USUAL_LOSS_TANGENT), "Of the lid.");
        laminates = text(
                "&Laminates",
                "laminates",
                3,
                "the usual",
                "Those that may be used, such as FR-4; RO4003C; air; ceramic. A substrate of the project can be named too.");
        track = text("Finest &track", "track", 1, "0.15 mm", "What the board house can etch.");
        gap = text("Finest g&ap", "gap", 1, "0.15 mm", "What the board house can etch.");
        label("Fa&mily");
        Chooser<Optional<Family>> kind =
                new Chooser<>(grid, it -> it.map(Family::title).orElse("Any that can work"), chosen -> {
                    family = chosen;
                    changed.run();
                });
        kind.show(
                Stream.concat(Stream.of(family), Family.all().stream().map(Optional::of))
                        .toList(),
                family);
        place(kind.control(), "family", 3, "");
        fence = place(new Button(grid, SWT.CHECK), "fence", 4, "A frame of ground round the patch, on vias.");
        fence.setText("&Coplanar ground with a via fence");
        fence.addListener(SWT.Selection, event -> changed.run());
        axialRatio.setEnabled(false);
        isolation.setEnabled(false);
    }

    Composite control() {
        return grid;
    }

    List<Family> families() {
        return family.map(List::of).orElseGet(Family::usual);
    }

    /** Of the family that is chosen, or else on the search. */
    String advice() {
        return family.map(Family::advice)
                .orElse(
                        "Search tunes the families that can work, and confirms each with the full-wave solver. Each takes from a few seconds to a few minutes.");
    }

    /** @throws IllegalArgumentException with a message for the user */
    Need read() {
        List<Passband> wanted = labelled("Bands", bands::read);
        double highest = wanted.stream().mapToDouble(Passband::stop).max().orElse(0);
        return new Need(
                wanted,
                polarization,
                Math.abs(number("Return loss", returnLoss, Unit.DECIBEL).orElse(Need.USUAL_RETURN_LOSS)),
                number("Gain", gain, Unit.DECIBEL),
                number("Axial ratio", axialRatio, Unit.DECIBEL).orElse(Need.USUAL_AXIAL_RATIO),
                Math.abs(number("Isolation", isolation, Unit.DECIBEL).orElse(Need.USUAL_ISOLATION)),
                Optional.of(room.getText().strip())
                        .filter(text -> !text.isEmpty())
                        .map(text -> text.matches(".*\\d")
                                ? text + " " + Settings.lengthUnit().symbol()
                                : text)
                        .map(text -> labelled("Greatest size", () -> Sizes.parse(text, 3))),
                Optional.empty(),
                lid(),
                fence.getSelection(),
                labelled("Laminates", () -> materials(highest))
                        .withLimits(
                                number("Finest track", track, Settings.lengthUnit())
                                        .orElse(StandardSizes.FINEST_TRACK),
                                number("Finest gap", gap, Settings.lengthUnit()).orElse(StandardSizes.FINEST_TRACK)),
                Design.DEFAULT_REFERENCE);
    }

    private Materials materials(double highest) {
        if (laminates.getText().isBlank()) {
            return Materials.named(Materials.usual(highest));
        }
        List<String> names = FieldText.items(laminates.getText()).toList();
        List<Stock> given = own.stream()
                .filter(it -> names.stream().anyMatch(it.name()::equalsIgnoreCase))
                .toList();
        return Materials.named(names.stream()
                        .filter(name -> given.stream().noneMatch(it -> name.equalsIgnoreCase(it.name())))
                        .toList())
                .and(given.stream()
                        .map(it -> Designs.of(it.substrate(it.usualThickness())))
                        .toList());
    }

    private Optional<Lid> lid() {
        return number("Lid thickness", lid, Settings.lengthUnit()).stream()
                .mapToObj(thickness -> new Lid(
                        new Dielectric(
                                number("Lid permittivity", lidPermittivity, Unit.ONE)
                                        .orElse(Lid.USUAL_PERMITTIVITY),
                                number("Loss tangent", lidLoss, Unit.ONE).orElse(Lid.USUAL_LOSS_TANGENT),
                                thickness),
                        number("Air under it", lidGap, Settings.lengthUnit()).orElse(0)))
                .findFirst();
    }

    private void preferRightHand() {
        if (polarization == Polarizing.LINEAR) {
            hand.show(List.of(Polarizing.values()), Polarizing.RHCP);
            polarize(Polarizing.RHCP);
        }
    }

    private void polarize(Polarizing chosen) {
        polarization = chosen;
        axialRatio.setEnabled(chosen.isCircular());
        isolation.setEnabled(chosen == Polarizing.DUAL);
        changed.run();
    }

    private static OptionalDouble number(String name, Text field, Unit unit) {
        return field.getText().isBlank() || !field.getEnabled()
                ? OptionalDouble.empty()
                : OptionalDouble.of(labelled(name, () -> Quantity.parse(field.getText(), unit))
                        .si());
    }

    private void label(String text) {
        new Label(grid, SWT.NONE).setText(text);
    }

    /** @param unset what an empty field stands for */
    private Text text(String label, String id, int columns, String unset, String tooltip) {
        label(label);
        Text text = place(new Text(grid, SWT.BORDER), id, columns, tooltip);
        text.setMessage(unset);
        text.addListener(SWT.Modify, event -> changed.run());
        return text;
    }

    private <T extends Control> T place(T control, String id, int columns, String tooltip) {
        GridDataFactory.createFrom(Widgets.wrapping(columns))
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        control.setToolTipText(tooltip);
        return Widgets.named(control, "need." + id);
    }

    private static String name(Polarizing polarization) {
        return switch (polarization) {
            case LINEAR -> "Linear";
            case RHCP -> "Right-hand circular";
            case LHCP -> "Left-hand circular";
            case DUAL -> "Dual linear";
        };
    }
}
