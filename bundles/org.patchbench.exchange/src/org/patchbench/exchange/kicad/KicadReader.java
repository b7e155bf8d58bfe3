package org.patchbench.exchange.kicad;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Artwork;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Buildup;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.LayerNames;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;
import org.patchbench.exchange.artwork.Wording;

/** Reads a board or a footprint. */
public final class KicadReader {
    /** Until this version a zone's fill is stroked with its least width, unless the zone says otherwise. */
    private static final int PLAIN_FILLS = 20_250_210;

    /** A zone that was saved without its copper. */
    private record Pour(Role layer, Geometry area, String net, double clearance, double priority) {}

    private final Budget budget = new Budget();
    private final LayerTable layers = new LayerTable();
    private final Map<Role, List<Mark>> marks = new HashMap<>();
    private final Map<Role, List<Geometry>> keepOuts = new HashMap<>();
    private final Map<String, String> nets = new HashMap<>();
    private final List<Pour> pours = new ArrayList<>();
    private final List<Drill> drills = new ArrayList<>();
    private final List<Coordinate> connectors = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Buildup buildup = Buildup.UNKNOWN;
    private double thickness = Double.NaN;
    private double version;

    /** Of the item that is being read; zero while the parser knows better. */
    private int line;

    private KicadReader() {}

    public static Artwork read(SourceFile source) throws IOException {
        KicadReader reader = new KicadReader();
        SExpressionParser parser = new SExpressionParser(source.reader());
        long vertices = new SExpressionParser(source.reader()).count("xy");
        try {
            // Counted first, since holding a zone that is past the limit would fill the memory.
            Budget.require(vertices);
            String kind = parser.open();
            if ("kicad_pcb".equals(kind)) {
                for (Optional<SExpression> item = parser.next(); item.isPresent(); item = parser.next()) {
                    reader.item(item.get());
                    reader.line = 0;
                }
            } else {
                reader.libraryFootprint(parser.whole(kind));
            }
            return reader.artwork(source.stem());
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(source.path(), reader.line > 0 ? reader.line : parser.line(), refusal);
        }
    }

    private void item(SExpression item) {
        line = item.line();
        switch (item.name()) {
            case "version" -> version = item.number(0);
            case "general" -> thickness = item.child("thickness").number(0, Double.NaN);
            case "layers" -> layers.read(item);
            case "setup" -> buildup = StackUps.of(item.child("stackup"));
            case "net" -> nets.put(item.word(0), item.word(1));
            case "footprint", "module" -> footprint(item);
            case "via" -> via(item);
            case "zone" -> zone(item);
            default -> graphic(item, new AffineTransformation());
        }
    }

    /** Patchbench's own has the board's outline as its courtyard. */
    private void libraryFootprint(SExpression footprint) {
        version = footprint.child("version").number(0, 0);
        footprint(footprint);
        if ("patchbench".equals(footprint.child("generator").word(0))) {
            footprint
                    .all("fp_rect")
                    .filter(it -> "F.CrtYd".equals(it.child("layer").word(0)))
                    .forEach(it -> Graphics.of(it).ifPresent(mark -> add(Role.OUTLINE, mark)));
        }
    }

    /** One on the back is stored as it is seen from the top, so it needs no mirroring here. */
    private void footprint(SExpression footprint) {
        AffineTransformation place = footprint.has("at")
                ? placing(footprint.point("at"), footprint.child("at"))
                : new AffineTransformation();
        String reference = Stream.concat(footprint.all("property"), footprint.all("fp_text"))
                .filter(it -> "reference".equalsIgnoreCase(it.word(0)))
                .map(it -> it.word(1))
                .findFirst()
                .orElse("");
        boolean connector =
                LayerNames.isConnector(reference, footprint.word(0)) && !reference.matches("(?i)(AE|ANT).*");
        if (reference.matches("(R|C|L|D|Q|U|FB|FL)\\d+")) {
            parts.add(reference);
        }
        for (SExpression item : footprint.children()) {
            line = item.line();
            if ("pad".equals(item.name())) {
                // A pad's angle is that on the board, whatever its footprint's.
                Coordinate at = place.transform(item.point("at"), new Coordinate());
                pad(item, placing(at, item.child("at")), layers.of(item));
                if (connector) {
                    connectors.add(at);
                }
            } else if ("zone".equals(item.name())) {
                // Its points are the board's.
                zone(item);
            } else {
                graphic(item, place);
            }
        }
    }

    private void via(SExpression via) {
        List<Role> ends = layers.of(via).stream()
                .filter(role -> role.kind() == Role.Kind.COPPER)
                .sorted(Comparator.comparingInt(Role::depth))
                .toList();
        int first = ends.size() > 1 ? ends.getFirst().depth() : 0;
        int last = ends.size() > 1 ? ends.getLast().depth() : Role.LOWEST;
        Coordinate at = via.point("at");
        // Version 5 leaves out a drill that is its net class's, which is half of the pad by default.
        double diameter = via.child("drill").number(0, via.required("size").number(0) / 2);
        drills.add(Drill.through(at, at, diameter, Drill.Plating.PLATED).between(first, last));
        lands(
                via,
                AffineTransformation.translationInstance(at.x, at.y),
                layers.coppers().stream()
                        .filter(role -> role.depth() >= first && role.depth() <= last)
                        .toList());
    }

    private void pad(SExpression pad, AffineTransformation place, List<Role> roles) {
        Optional<Drill> drill = Pads.drill(pad);
        drill.ifPresent(hole -> drills.add(hole.moved(place)));
        budget.spend(1);
        double size =
                Math.min(pad.required("size").number(0), pad.required("size").number(1, Double.MAX_VALUE));
        if (drill.filter(hole -> hole.plating() == Drill.Plating.BARE && hole.diameter() >= size)
                .isEmpty()) {
            lands(pad, place, roles);
        }
    }

    private void lands(SExpression pad, AffineTransformation place, List<Role> roles) {
        for (Role role : roles) {
            // Where such a hole joins an inner layer, the copper there reaches its barrel without a land.
            if (role.depth() % Role.LOWEST == 0 || roles.size() == 1 || !pad.flag("remove_unused_layers")) {
                Pads.on(pad, LayerTable.name(role))
                        .forEach(mark -> add(role, mark.moved(place).on(net(pad))));
            }
        }
    }

    private void graphic(SExpression item, AffineTransformation place) {
        List<Role> roles = layers.of(item);
        if (roles.isEmpty()) {
            return;
        }
        Optional<Mark> drawn = Graphics.of(item);
        drawn.ifPresent(mark ->
                roles.forEach(role -> add(role, mark.moved(place).on(net(item)))));
        boolean writing = item.name().matches(".*text.*|property|dimension|table|barcode|target");
        if (writing && !item.flag("hide") && roles.getFirst().kind() == Role.Kind.COPPER) {
            texts.add(Refusal.quote(item.word(item.name().matches("fp_text|property") ? 1 : 0)));
        }
    }

    private void zone(SExpression zone) {
        List<Role> roles = layers.of(zone);
        if (roles.isEmpty()) {
            return;
        }
        String net = zone.has("net_name") ? zone.child("net_name").word(0) : net(zone);
        boolean stroked = version < PLAIN_FILLS
                && !"no".equals(zone.child("filled_areas_thickness").word(0));
        double width = stroked ? Math.abs(zone.child("min_thickness").number(0, 0)) : 0;
        zone.all("filled_polygon").forEach(fill -> {
            line = fill.line();
            Mark mark = new Mark(Areas.polygon(Graphics.points(fill)), width, Mark.Effect.DARK, net);
            (fill.has("layer") ? layers.of(fill) : roles).forEach(role -> add(role, mark));
        });
        if (zone.has("filled_polygon")
                || zone.has("keepout")
                        && !"not_allowed"
                                .equals(zone.child("keepout")
                                        .child("copperpour")
                                        .word(0))) {
            return;
        }
        Geometry area = Exposure.nested(zone.all("polygon")
                .map(outline -> Areas.polygon(Graphics.points(outline)))
                .toList());
        for (Role role : roles) {
            budget.spend(1 + area.getNumPoints());
            if (zone.has("keepout")) {
                keepOuts.computeIfAbsent(role, key -> new ArrayList<>()).add(area);
            } else {
                pours.add(new Pour(
                        role,
                        area,
                        net,
                        Math.abs(zone.child("connect_pads").child("clearance").number(0, 0)),
                        zone.child("priority").number(0, 0)));
            }
        }
    }

    /** Solidly joined to its own net, and clear of all other copper. */
    private void fill(Pour pour) {
        List<Geometry> open = new ArrayList<>(keepOuts.getOrDefault(pour.layer, List.of()));
        for (Mark mark : marks.getOrDefault(pour.layer, List.of())) {
            if (pour.layer.kind() == Role.Kind.COPPER
                    && (mark.net().isEmpty() || !mark.net().equals(pour.net))) {
                budget.spend(mark.vertices());
                open.add(Areas.stroked(mark.shape(), mark.width() + 2 * pour.clearance));
            }
        }
        add(pour.layer, Mark.of(Areas.minus(pour.area, Areas.union(open))).on(pour.net));
        if (pour.layer.kind() == Role.Kind.COPPER) {
            notes.add(
                    "A zone on " + LayerTable.name(pour.layer)
                            + " was saved unfilled. It is filled here by its clearance, without thermal reliefs; fill it in KiCad to be exact.");
        }
    }

    private Artwork artwork(String name) {
        pours.stream()
                .sorted(Comparator.comparingDouble(Pour::priority).reversed())
                .forEach(this::fill);
        if (!texts.isEmpty()) {
            notes.add("Text on the copper is left out: " + Wording.list(texts) + ".");
        }
        if (!parts.isEmpty()) {
            notes.add("Only the pads of these parts are imported: " + Wording.list(parts)
                    + ". Add those that matter as lumped parts.");
        }
        List<ArtworkLayer> plots = new ArrayList<>();
        for (Role role : Role.all(Role.LOWEST)) {
            if (marks.containsKey(role) || keepOuts.containsKey(role) || role.kind() == Role.Kind.MASK) {
                plots.add(new ArtworkLayer(
                        LayerTable.name(role),
                        role,
                        false,
                        false,
                        marks.getOrDefault(role, List.of()),
                        List.of(),
                        keepOuts.getOrDefault(role, List.of())));
            }
        }
        if (!drills.isEmpty()) {
            plots.add(ArtworkLayer.ofDrills("Holes", drills));
        }
        boolean plain = buildup.cores().isEmpty() && layers.coppers().size() == 2 && thickness > 0;
        return new Artwork(name, plots, plain ? StackUps.of(thickness) : buildup, connectors, notes);
    }

    /** By its number and name, by its number, or since version 10 by its name. */
    private String net(SExpression item) {
        SExpression net = item.child("net");
        return net.words().size() > 1
                ? net.word(1)
                : nets.getOrDefault(net.word(0), "0".equals(net.word(0)) ? "" : net.word(0));
    }

    private void add(Role role, Mark mark) {
        budget.spend(mark.vertices());
        marks.computeIfAbsent(role, key -> new ArrayList<>()).add(mark);
    }

    private static AffineTransformation placing(Coordinate at, SExpression angle) {
        return AffineTransformation.rotationInstance(Math.toRadians(angle.number(2, 0)))
                .translate(at.x, at.y);
    }
}
