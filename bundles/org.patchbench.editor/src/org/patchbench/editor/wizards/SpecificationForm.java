package org.patchbench.editor.wizards;

import static org.patchbench.editor.support.FieldText.labelled;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patchbench.antennas.patch.Board;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Specification.FeedType;
import org.patchbench.cavity.synthesis.Specification.Outline;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Polarization;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.library.Library;
import org.patchbench.editor.library.LibraryDialog;
import org.patchbench.editor.library.Stock;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Substrate;

/** The fields that say what an antenna is to do and what it is built on. */
final class SpecificationForm {
    private final Composite grid;
    private final Runnable changed;
    private final Library library;
    private final Text frequency;
    private final Chooser<Stock> laminate;
    private final Text permittivity;
    private final Text lossTangent;
    private final Combo thickness;
    private final Text reference;
    private final Text bandwidth;
    private final Text board;
    private Stock stock;
    private Outline outline = Outline.RECTANGLE;
    private FeedType feed = FeedType.INSET;
    private Polarization polarization = Polarization.LINEAR;

    /** @param substrate as it was typed, for the project */
    record Entry(Specification specification, Substrate substrate) {}

    /** @param own substrates of the project, which are offered first */
    SpecificationForm(Composite parent, List<Stock> own, Runnable changed) {
        this.changed = changed;
        Library loaded = Library.load();
        library =
                new Library(Stream.concat(own.stream(), loaded.stock().stream()).toList(), loaded.fault());
        stock = library.stock().getFirst();
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).applyTo(grid);
        frequency = text("&Frequency", "frequency", "2.45 GHz", "Where the antenna is to be matched.");
        label("&Laminate");
        laminate = new Chooser<>(grid, Stock::label, chosen -> choose(chosen, chosen.usualThickness()));
        place(laminate.control(), "laminate", 1, "Fills in the figures below, which you can then change.");
        Button search = Widgets.named(new Button(grid, SWT.PUSH), "library");
        search.setImage(Icons.image(search, "search"));
        search.setToolTipText("Search the library");
        permittivity = text(
                "P&ermittivity", "permittivity", "", Field.tooltip(ProjectPackage.Literals.SUBSTRATE__PERMITTIVITY));
        lossTangent = text(
                "L&oss tangent", "lossTangent", "", Field.tooltip(ProjectPackage.Literals.SUBSTRATE__LOSS_TANGENT));
        label("&Thickness");
        thickness = place(
                new Combo(grid, SWT.DROP_DOWN),
                "thickness",
                2,
                Field.tooltip(ProjectPackage.Literals.SUBSTRATE__THICKNESS));
        choice("&Shape", "shape", outline, SpecificationForm::name, value -> outline = value);
        choice("Fee&d", "feed", feed, SpecificationForm::name, value -> feed = value);
        choice("&Polarisation", "polarization", polarization, SpecificationForm::name, value -> polarization = value);
        reference =
                text("&Impedance", "reference", "50 ohm", Field.tooltip(ProjectPackage.Literals.SUBJECT__REFERENCE));
        bandwidth = text("Band&width", "bandwidth", "", "The least width of the −10 dB band, such as 80 MHz.");
        bandwidth.setMessage("any");
        board = text("Bo&ard", "board", "", "Its length and width, such as 70 x 60 mm, or the side of a square.");
        board.setMessage("infinite");
        fill(stock.usualThickness());
        search.addListener(
                SWT.Selection,
                event -> LibraryDialog.ask(grid.getShell(), library)
                        .ifPresent(picked -> choose(picked.stock(), picked.thickness())));
        Stream.of(frequency, permittivity, lossTangent, thickness, reference, bandwidth, board)
                .forEach(field -> field.addListener(SWT.Modify, event -> changed.run()));
    }

    Control control() {
        return grid;
    }

    /** @throws IllegalArgumentException with a message for the user that names the field */
    Entry read() {
        double hertz = labelled("Frequency", () -> Quantity.parse(frequency.getText(), Kind.FREQUENCY))
                .si();
        Substrate substrate = stock.substrate(
                labelled("Thickness", () -> Quantity.parse(thickness.getText(), Settings.lengthUnit())));
        substrate.setPermittivity(labelled("Permittivity", () -> Quantity.parse(permittivity.getText(), Kind.NUMBER)));
        substrate.setLossTangent(labelled("Loss tangent", () -> Quantity.parse(lossTangent.getText(), Kind.NUMBER)));
        if (Designs.of(substrate).permittivity() != Designs.of(stock.template()).permittivity()
                || Designs.of(substrate).lossTangent()
                        != Designs.of(stock.template()).lossTangent()) {
            // The library's name and source no longer vouch for these figures.
            substrate.setName("Custom εr " + substrate.getPermittivity());
            substrate.setSource(null);
        }
        OptionalDouble width = bandwidth.getText().isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(labelled("Bandwidth", () -> Quantity.parse(bandwidth.getText(), Kind.FREQUENCY))
                        .si());
        Specification specification = Specification.of(hertz, Designs.of(substrate), outline, feed)
                .withPolarization(polarization)
                .withReference(labelled("Impedance", () -> Quantity.parse(reference.getText(), Kind.IMPEDANCE))
                        .si())
                .withBandwidth(width)
                .withBoard(readBoard());
        return new Entry(specification, substrate);
    }

    private Optional<Board> readBoard() {
        if (board.getText().isBlank()) {
            return Optional.empty();
        }
        String[] sides = board.getText().split("[xX×*]", 2);
        Quantity width = labelled("Board", () -> Quantity.parse(sides[sides.length - 1], Settings.lengthUnit()));
        Quantity length = labelled("Board", () -> Quantity.parse(sides[0], width.unit()));
        return Optional.of(new Board(length.si(), width.si()));
    }

    private void choose(Stock chosen, Quantity height) {
        stock = chosen;
        fill(height);
    }

    private void fill(Quantity height) {
        laminate.show(
                library.stock().stream()
                        .map(listed -> listed.detailed().equals(stock.detailed()) ? stock : listed)
                        .toList(),
                stock);
        permittivity.setText(stock.template().getPermittivity().toString());
        lossTangent.setText(stock.template().getLossTangent().toString());
        thickness.setItems(stock.thicknesses().stream().map(Quantity::toString).toArray(String[]::new));
        thickness.setText(height.toString());
    }

    private void label(String text) {
        new Label(grid, SWT.NONE).setText(text);
    }

    private Text text(String label, String id, String value, String tooltip) {
        label(label);
        Text text = place(new Text(grid, SWT.BORDER), id, 2, tooltip);
        text.setText(value);
        return text;
    }

    private <T extends Enum<T>> void choice(
            String label, String id, T first, Function<T, String> name, Consumer<T> chosen) {
        label(label);
        Chooser<T> chooser = new Chooser<>(grid, name, chosen.andThen(value -> changed.run()));
        chooser.show(List.of(first.getDeclaringClass().getEnumConstants()), first);
        place(chooser.control(), id, 2, "");
    }

    private <T extends Control> T place(T control, String id, int columns, String tooltip) {
        GridDataFactory.createFrom(Widgets.wrapping(columns))
                .hint(160, SWT.DEFAULT)
                .applyTo(control);
        control.setToolTipText(tooltip);
        return Widgets.named(control, id);
    }

    private static String name(Outline outline) {
        return switch (outline) {
            case RECTANGLE -> "Rectangle";
            case CIRCLE -> "Circle";
            case NEARLY_SQUARE -> "Nearly square";
            case SHORTED -> "Shorted quarter-wave";
        };
    }

    private static String name(FeedType feed) {
        return switch (feed) {
            case PROBE -> "Coaxial probe";
            case INSET -> "Inset line";
            case EDGE -> "Edge line, transformer";
            case APERTURE -> "Aperture-coupled";
        };
    }

    private static String name(Polarization polarization) {
        return switch (polarization) {
            case LINEAR -> "Linear";
            case RHCP -> "Right-hand circular";
            case LHCP -> "Left-hand circular";
        };
    }
}
