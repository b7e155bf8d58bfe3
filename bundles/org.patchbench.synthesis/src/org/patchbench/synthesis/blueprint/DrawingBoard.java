package org.patchbench.synthesis.blueprint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.need.Catalogue;
import org.patchbench.synthesis.need.Lid;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

/** Collects a family's layout from the bottom up, and adds the lid, the fence and the board that a need asks for. */
public final class DrawingBoard {
    public static final String GROUND = "ground";
    /** The lowest layer that resonates. A coplanar ground lies on it. */
    public static final String PATCH = "patch";

    public static final String FEED = "feed";
    public static final String PIN = "pin";

    /** The measure of a feed line's width. */
    public static final String LINE = "line";

    /** The measure from the centre to each of the {@link #probes}. */
    public static final String OFFSET = "offset";

    /** The factor by which tuning may change a length that sets a resonance. */
    private static final double RESONANT_REACH = 1.15;

    /** In wavelengths: the ground round the copper, and that for the most gain. */
    private static final double MARGIN = 0.15;

    private static final double WIDE_MARGIN = 0.27;

    /** In metres: a smaller board would not take a connector. */
    private static final double SMALLEST = 15e-3;

    /** The share of a patch's band that is left inside a fence, which takes some of its fringing field. */
    private static final double FENCED = 0.8;

    private final Need need;
    private final List<Passband> resonances;
    private final List<Measure> measures = new ArrayList<>();
    private final Map<Substrate, Substrate> substrates = new LinkedHashMap<>();
    private final List<LayoutItem> items = new ArrayList<>();
    private Blueprint.Coupler coupler = Blueprint.Coupler.NONE;
    private int port;
    private double height;
    private double effort;

    /** For one resonance, or several close ones, over all bands. */
    public DrawingBoard(Need need) {
        this(need, List.of(need.span()));
    }

    public DrawingBoard(Need need, List<Passband> resonances) {
        this.need = need;
        this.resonances = List.copyOf(resonances);
    }

    /** A length that sets the frequency of a resonance, counted from the lowest. */
    public void resonant(String name, String description, double guess, int resonance) {
        measures.add(new Measure(name, description, guess, RESONANT_REACH, 0, List.of(resonance), port));
    }

    /** A length that is scaled with the patch, and that tuning may then change by a factor. */
    public void tuned(String name, String description, double guess, double reach) {
        double least = need.materials().finest();
        measures.add(new Measure(
                name,
                description,
                Math.max(guess, least),
                reach,
                least,
                IntStream.range(0, resonances.size()).boxed().toList(),
                port));
    }

    public void fixed(String name, String description, double value) {
        measures.add(new Measure(name, description, value, 1, 0, List.of(), port));
    }

    /** The measures that follow are tuned for the second port, whose feed is not the first one's image. */
    public void turnToSecondPort() {
        port = 1;
    }

    /** The width of a slot or a track: as wanted, or else the finest that can be etched. */
    public void etched(String name, String description, double wanted) {
        fixed(name, description, Math.max(need.materials().finest(), Rounding.toDigits(wanted, 3)));
    }

    public void ground(LayoutItem... cuts) {
        items.add(LayoutItem.of(Literals.COPPER_LAYER, "name", GROUND, "plane", "true")
                .holding(List.of(cuts)));
    }

    public void copper(String name, List<LayoutItem> shapes) {
        items.add(LayoutItem.of(Literals.COPPER_LAYER, "name", name).holding(shapes));
    }

    /** A part that is cut from sheet metal. */
    public void sheet(String name, List<LayoutItem> shapes) {
        items.add(LayoutItem.of(Literals.COPPER_LAYER, "name", name, "foil", named(Catalogue.SHEET_METAL))
                .holding(shapes));
        height += Catalogue.SHEET_METAL.thickness();
        effort += 0.5;
    }

    public void laminate(Substrate substrate) {
        items.add(LayoutItem.of(Literals.DIELECTRIC_LAYER, "substrate", named(substrate)));
        height += substrate.thickness();
        // Glass epoxy is cheapest, then filled hydrocarbons, then PTFE.
        effort += substrate.lossTangent() >= PermittivityTolerance.EPOXY_LOSS_TANGENT
                ? 1
                : substrate.lossTangent() > 0.0025 ? 1.4 : 1.8;
    }

    public void block(Substrate substrate, String length, String width) {
        laminate(substrate);
        items.add(items.removeLast().with("length", length, "width", width));
        effort += 3;
    }

    /** Air, whose height is a variable of this name. */
    public void spacers(String name, double gap) {
        air(name, "Height of the spacers", gap);
        effort += 1.5;
    }

    public void air(String name, String description, double gap) {
        fixed(name, description, gap);
        items.add(LayoutItem.of(Literals.AIR_LAYER, "thickness", name));
        height += gap;
    }

    /** For what makes it harder to build or to tune than its parts tell, in units of one board of glass epoxy. */
    public void needsCare(double amount) {
        effort += amount;
    }

    /** @param gap names the height of the bed's spacers, if it has any */
    public void patch(String name, Bed bed, String gap, List<LayoutItem> shapes) {
        if (bed.gap() > 0) {
            spacers(gap, bed.gap());
        }
        onTop(name, bed, shapes);
    }

    /** On spacers that also span the air which is drawn already, and has this name. */
    public void patchOver(Bed bed, String drawn, LayoutItem shape) {
        spacers("gap", bed.gap());
        items.add(items.removeLast().with("thickness", "gap - " + drawn));
        height = bed.gap();
        onTop(PATCH, bed, List.of(shape));
    }

    public void patch(Bed bed, LayoutItem... shapes) {
        patch(PATCH, bed, "gap", List.of(shapes));
    }

    /** A via or a wall. */
    public void add(LayoutItem item) {
        items.add(item);
    }

    /** One probe from the ground. */
    public void probe(String x, String y, String to, double pin) {
        fixed(PIN, "Diameter of the probe", pin);
        items.add(probe(to).at(x, y));
    }

    /** A probe on the −x axis; and for two polarisations or a circular one, another on the −y axis. */
    public void probes(String to, double pin) {
        probe("-" + OFFSET, LayoutItem.ZERO, to, pin);
        if (need.polarization() != Polarizing.LINEAR) {
            items.add(items.removeLast().with("name", "X"));
            items.add(image(probe(to).with("name", "Y").at(LayoutItem.ZERO, "-" + OFFSET)));
        }
        if (need.polarization().isCircular()) {
            String phase = need.polarization() == Polarizing.RHCP ? "-90 deg" : "90 deg";
            items.add(image(LayoutItem.of(Literals.PORT_DRIVE)
                    .holding(List.of(LayoutItem.of(Literals.HYBRID_COUPLER, "phase", phase)))));
            coupler = Blueprint.Coupler.BOUGHT;
            effort += 2;
        }
    }

    /** A shape under each of those probes, drawn about its own origin. */
    public List<LayoutItem> atProbes(LayoutItem shape) {
        LayoutItem first = shape.at("-" + OFFSET, LayoutItem.ZERO);
        return need.polarization() == Polarizing.LINEAR
                ? List.of(first)
                : List.of(first, image(shape.at(LayoutItem.ZERO, "-" + OFFSET)));
    }

    /** Says that the second port is the isolated one of a coupler which is drawn, and ends it in a matched load. */
    public void printedHybrid() {
        String matched = Quantity.of(need.reference(), Kind.IMPEDANCE).toString();
        items.add(LayoutItem.of(Literals.PORT_DRIVE)
                .holding(List.of(LayoutItem.of(Literals.PORT_TERMINATION, "port", "2", "resistance", matched)
                        .ownedBy(LayoutItem.Owner.COUPLER)))
                .ownedBy(LayoutItem.Owner.COUPLER));
        coupler = Blueprint.Coupler.PRINTED;
        effort += 4;
    }

    /** @param length of the box about the origin that holds all copper but feed lines, in metres */
    public Blueprint finish(double length, double width, Prospect prospect) {
        Size copper = new Size(length, width, height);
        if (need.fence()) {
            copper = fence(copper);
        }
        need.lid().ifPresent(this::lid);
        boolean wide = need.gain().stream().anyMatch(gain -> gain > prospect.gain() - 1);
        double margin =
                2 * (wide ? WIDE_MARGIN : MARGIN) * resonances.getFirst().wavelength();
        double side = Rounding.toDigits(Math.max(Math.max(copper.length(), copper.width()) + margin, SMALLEST), 2);
        Size board = need.board()
                .orElse(need.room()
                        .map(room -> new Size(Math.min(side, room.length()), Math.min(side, room.width()), 0))
                        .orElse(new Size(side, side, 0)));
        fixed(Blueprint.BOARD_LENGTH, "Length of the board", board.length());
        fixed(Blueprint.BOARD_WIDTH, "Width of the board", board.width());
        return new Blueprint(
                need,
                resonances,
                List.copyOf(measures),
                List.copyOf(substrates.values()),
                List.copyOf(items),
                copper,
                board,
                coupler,
                need.fence() ? prospect.narrowed(FENCED) : prospect,
                effort);
    }

    private void onTop(String name, Bed bed, List<LayoutItem> shapes) {
        bed.laminate().ifPresent(this::laminate);
        if (bed.laminate().isPresent()) {
            copper(name, shapes);
        } else {
            sheet(name, shapes);
        }
    }

    /** A frame of ground round the patch. Its vias leave a gap on the −x axis, through which a line can pass. */
    private Size fence(Size patch) {
        double wavelength = need.span().wavelength();
        double gap = Math.clamp(2 * height, wavelength / 20, wavelength / 8);
        double via = Math.clamp(Rounding.toStep(wavelength / 80, 1e-4), 0.3e-3, 3e-3);
        double frame =
                Rounding.toDigits(Math.max(3 * via, via + 4 * need.materials().finest()), 2);
        double length = Rounding.toDigits(patch.length() + 2 * gap + frame, 3);
        double width = Rounding.toDigits(patch.width() + 2 * gap + frame, 3);
        double pitch = Rounding.toDigits(Math.max(wavelength / 12, 3 * via), 2);
        fixed("fenceL", "Length of the via fence", length);
        fixed("fenceW", "Width of the via fence", width);
        fixed("frame", "Width of the coplanar ground", frame);
        fixed("pitch", "From via to via", pitch);
        items.replaceAll(item -> item.type().equals(Literals.COPPER_LAYER)
                        && PATCH.equals(item.texts().get("name"))
                ? item.holding(Stream.concat(
                                Stream.of(
                                        LayoutItem.rectangle("fenceL + frame", "fenceW + frame"),
                                        LayoutItem.rectangle("fenceL - frame", "fenceW - frame")
                                                .cut()),
                                item.children().stream())
                        .toList())
                : item);
        String x = "fenceL / 2";
        String y = "fenceW / 2";
        String door = "0.75 * pitch";
        items.add(LayoutItem.of(
                        Literals.VIA_FENCE,
                        "diameter",
                        Blueprint.length(via),
                        "pitch",
                        "pitch",
                        "from",
                        GROUND,
                        "to",
                        PATCH)
                .holding(LayoutItem.points(
                        "-" + x, door, "-" + x, y, x, y, x, "-" + y, "-" + x, "-" + y, "-" + x, "-" + door)));
        return new Size(length + frame, width + frame, height);
    }

    private void lid(Lid lid) {
        if (lid.gap() > 0) {
            fixed("lidGap", "Air under the lid", lid.gap());
            items.add(LayoutItem.of(Literals.AIR_LAYER, "thickness", "lidGap"));
        }
        items.add(LayoutItem.of(
                Literals.COVER_LAYER,
                "permittivity",
                BigDecimal.valueOf(lid.material().permittivity()).toPlainString(),
                "lossTangent",
                BigDecimal.valueOf(lid.material().lossTangent()).toPlainString(),
                "thickness",
                Blueprint.length(lid.material().thickness())));
    }

    private static LayoutItem image(LayoutItem item) {
        return item.ownedBy(LayoutItem.Owner.SECOND_FEED);
    }

    private static LayoutItem probe(String to) {
        return LayoutItem.of(Literals.PROBE_PORT, "diameter", PIN, "from", GROUND, "to", to);
    }

    /** A second thickness of one laminate has that in its name. */
    private String named(Substrate substrate) {
        boolean taken = substrates.keySet().stream().anyMatch(it -> it.name().equals(substrate.name()));
        return substrates
                .computeIfAbsent(
                        substrate, it -> taken ? it.withName(it.name() + ", " + Blueprint.length(it.thickness())) : it)
                .name();
    }
}
