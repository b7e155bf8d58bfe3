package org.patchbench.editor.boards;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.support.FieldText;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.imports.Choices;
import org.patchbench.exchange.imports.Imported;

/** Asks which part of the board is the antenna, where it is fed, and where the layout goes. */
final class AntennaChoicePage extends BoardPage {
    private static final int TABLE_LINES = 3;
    private static final int MOST_NETS = 200;

    private final Optional<String> openProject;
    private Table nets;
    private Table ports;
    private Text crop;
    private Text probe;
    private Combo destination;

    /** @param openProject the name of its file */
    AntennaChoicePage(BoardImport board, Optional<String> openProject) {
        super(
                "Antenna and port",
                "Check the port. To keep only a part, tick its nets or drag a box over the picture. A double click places a probe.",
                board);
        this.openProject = openProject;
    }

    boolean addsToOpenProject() {
        return openProject.isPresent() && destination.getSelectionIndex() == 0;
    }

    @Override
    @Initializer
    void create(Composite form, Preview preview) {
        heading(form, "Nets: all are kept unless you tick some");
        nets = table(form, "nets", this::netsTicked);
        crop = field(form, "crop", "&Crop", text -> {
            board.crop = points(text, 2).map(Box::around);
            board.copperChanged();
        });
        crop.setMessage("x1, y1, x2, y2 in mm from the centre");
        heading(form, "Ports");
        ports = table(form, "ports", () -> {
            // The user's own probe is the last line, and goes by its field.
            board.ports = Optional.of(ticked(ports)
                    .filter(i -> board.probe.isEmpty() || i < ports.getItemCount() - 1)
                    .boxed()
                    .toList());
            if (board.probe.isPresent()
                    && !ports.getItem(ports.getItemCount() - 1).getChecked()) {
                probe.setText("");
            }
            board.update();
        });
        probe = field(form, "probe", "&Probe at", text -> {
            board.probe = points(text, 1).map(List::getFirst);
            board.copperChanged();
        });
        probe.setMessage("x, y in mm from the centre");
        heading(form, "Layout");
        Text tolerance = field(form, "tolerance", "&Outlines to", text -> {
            board.tolerance = text.isEmpty()
                    ? Choices.USUAL_TOLERANCE
                    : FieldText.within(
                            Quantity.parse(text, Unit.MICROMETRE), Choices.LEAST_TOLERANCE, Choices.MOST_TOLERANCE);
            board.copperChanged();
        });
        tolerance.setMessage(
                Quantity.of(Choices.USUAL_TOLERANCE, Unit.MICROMETRE).toString());
        option(form, Choices.Option.DETAILS, "Keep &lettering, lone pads and reliefs");
        option(form, Choices.Option.INFINITE, "&Infinite board, which solves far quicker");
        new Label(form, SWT.NONE).setText("&Add to:");
        destination = Widgets.named(new Combo(form, SWT.READ_ONLY), "destination");
        destination.setItems(
                Stream.concat(openProject.stream(), Stream.of("A new project")).toArray(String[]::new));
        destination.select(0);
        destination.setLayoutData(Widgets.wrapping(1));
        preview.pick(
                box -> crop.setText(text(box.minX(), box.minY(), box.maxX(), box.maxY())),
                at -> probe.setText(text(at.x(), at.y())));
    }

    @Override
    void show() {
        if (board.imported().isEmpty()) {
            crop.setText("");
            probe.setText("");
        }
        if (!board.isBusy()) {
            List<Imported.Net> all = shownNets();
            fill(
                    nets,
                    all.stream()
                            .map(net ->
                                    (net.name().matches("\\d+") ? "Net " : "") + net.name() + ", " + net.description())
                            .toList(),
                    i -> board.nets.contains(all.get(i).name()));
            List<Imported.Port> places = board.imported().map(Imported::ports).orElse(List.of());
            fill(
                    ports,
                    IntStream.range(0, places.size())
                            .mapToObj(i -> i + 1 + "  " + places.get(i).description())
                            .toList(),
                    i -> places.get(i).used());
        }
    }

    private List<Imported.Net> shownNets() {
        return board.imported().stream()
                .flatMap(it -> it.nets().stream())
                .limit(MOST_NETS)
                .toList();
    }

    private void netsTicked() {
        List<Imported.Net> all = shownNets();

        board.nets.clear();
        ticked(nets).forEach(i -> board.nets.add(all.get(i).name()));
        board.copperChanged();
    }

    private static Table table(Composite form, String id, Runnable ticked) {
        Table table = Widgets.named(new Table(form, SWT.CHECK | SWT.BORDER), id);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, TABLE_LINES * Widgets.metrics(table).getHeight())
                .applyTo(table);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                ticked.run();
            }
        });
        return table;
    }

    private static void fill(Table table, List<String> lines, IntPredicate checked) {
        table.setItemCount(lines.size());
        for (int i = 0; i < lines.size(); i++) {
            TableItem item = table.getItem(i);
            item.setText(lines.get(i));
            item.setChecked(checked.test(i));
        }
    }

    private static IntStream ticked(Table table) {
        return IntStream.range(0, table.getItemCount())
                .filter(i -> table.getItem(i).getChecked());
    }

    private static String text(double... metres) {
        return DoubleStream.of(metres)
                .mapToObj(
                        value -> BigDecimal.valueOf(Math.round(value * 1e4), 1).toPlainString())
                .collect(Collectors.joining(", "));
    }

    private static Optional<List<Point>> points(String text, int count) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String[] parts = text.split("[,;]");
        if (parts.length != 2 * count) {
            throw new IllegalArgumentException("Give " + 2 * count + " lengths with commas between them.");
        }
        double[] values = Stream.of(parts)
                .mapToDouble(part ->
                        FieldText.within(Quantity.parse(part, Unit.MILLIMETRE), -Limits.MAX_LENGTH, Limits.MAX_LENGTH))
                .toArray();
        return Optional.of(IntStream.range(0, count)
                .mapToObj(i -> new Point(values[2 * i], values[2 * i + 1]))
                .toList());
    }
}
