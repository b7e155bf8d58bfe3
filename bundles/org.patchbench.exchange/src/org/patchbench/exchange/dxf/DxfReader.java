package org.patchbench.exchange.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Artwork;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Buildup;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.LayerNames;
import org.patchbench.exchange.artwork.Loops;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;
import org.patchbench.exchange.artwork.Wording;
import org.patchbench.exchange.text.Text;

/** Reads the drawings of one board, and tells the role of each layer by its name. */
public final class DxfReader {
    /** Millimetres in each unit of $INSUNITS. */
    private static final Map<Integer, Double> UNITS =
            Map.of(1, 25.4, 2, 304.8, 4, 1.0, 5, 10.0, 6, 1e3, 8, 25.4e-6, 9, 0.0254, 13, 1e-3, 14, 100.0);

    /** In millimetres: the sizes between which a drawing can be a board. */
    private static final double SMALLEST = 1;

    private static final double LARGEST = 1000;

    /** Loose ends that are nearer than this are joined, in millimetres. */
    private static final double REACH = 0.005;

    private static final int MAX_LAYERS = 256;
    private static final Pattern SPAN = Pattern.compile("(?i)DRILL_(\\d{1,2})_(\\d{1,2})");

    private final Budget budget = new Budget();
    private final List<ArtworkLayer> plots = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private DxfReader() {}

    /** @param unit in millimetres; it replaces that of the files */
    public static Artwork read(List<SourceFile> sources, OptionalDouble unit) throws IOException {
        DxfReader reader = new DxfReader();
        for (SourceFile source : sources) {
            try {
                reader.file(source, unit, sources.size() > 1);
            } catch (Refusal refusal) {
                throw new UnreadableBoardException(source.path(), 0, refusal);
            }
        }
        // Beside a layer that is called the top, one without a telling name is more likely a sketch than copper.
        boolean named = reader.plots.stream().anyMatch(plot -> plot.role().equals(Role.TOP) && !plot.guessed());
        // Without any other copper, a layer that is called an outline is the antenna's.
        boolean bare = reader.plots.stream().noneMatch(plot -> plot.role().kind() == Role.Kind.COPPER);
        List<ArtworkLayer> plots = reader.plots.stream()
                .map(plot -> bare && plot.role().equals(Role.OUTLINE) ? plot.as(Role.TOP, true) : plot)
                .map(plot -> named && plot.guessed() && !isSlots(plot.name()) ? plot.as(Role.NONE, true) : plot)
                .sorted(Comparator.comparing(plot -> isSlots(plot.name())))
                .toList();
        return new Artwork(sources.getFirst().stem(), plots, Buildup.UNKNOWN, List.of(), reader.notes);
    }

    private void file(SourceFile source, OptionalDouble given, boolean several) throws IOException {
        Map<String, List<Entity>> sections = Groups.sections(source);
        Drawing drawing = given.isPresent()
                ? new Drawing(source, sections, given.getAsDouble(), budget)
                : inOwnUnit(source, sections);
        if (!drawing.dropped.isEmpty()) {
            notes.add("These entities of " + source.name() + " draw no flat outline, and are left out: "
                    + Wording.list(drawing.dropped.entrySet().stream()
                            .map(it -> it.getValue() + " " + it.getKey())
                            .toList())
                    + ".");
        }
        if (plots.size() + drawing.shapes.size() > MAX_LAYERS) {
            throw new Refusal("The drawing has more than " + MAX_LAYERS + " layers and heights, which is the limit.");
        }
        Set<String> hidden = sections.getOrDefault("TABLES", List.of()).stream()
                .filter(it -> "LAYER".equals(it.type()) && (it.flag(1) || it.number(62, 0) < 0))
                .map(it -> it.text(2, ""))
                .collect(Collectors.toSet());
        drawing.shapes.forEach((level, shapes) -> {
            List<Long> heights = drawing.shapes.keySet().stream()
                    .filter(it -> it.layer().equals(level.layer()))
                    .map(Drawing.Level::height)
                    .sorted()
                    .toList();
            String name = (several ? source.stem() + ": " : "")
                    + level.layer()
                    + (heights.size() > 1 ? " at z = " + Wording.length(level.height() / 1e3) : "");
            Optional<Role> role = LayerNames.role(level.layer())
                    .or(() -> heights.size() > 1 && heights.getFirst() == level.height()
                            ? Optional.of(Role.BOTTOM)
                            : Optional.empty())
                    .or(() -> several ? LayerNames.role(source.stem()) : Optional.empty());
            plots.add(plot(Text.oneLine(name), shapes)
                    .as(hidden.contains(level.layer()) ? Role.NONE : role.orElse(Role.TOP), role.isEmpty()));
        });
    }

    /** Many programs state no unit, or leave that of their template. */
    private Drawing inOwnUnit(SourceFile source, Map<String, List<Entity>> sections) throws UnreadableBoardException {
        Optional<Double> stated = sections.getOrDefault("HEADER", List.of()).stream()
                .flatMap(header -> header.split(9).stream())
                .filter(variable -> "$INSUNITS".equalsIgnoreCase(variable.text(9, "")))
                .findFirst()
                .map(variable -> UNITS.get((int) variable.number(70, 0)));
        Drawing plain = new Drawing(source, sections, 1, budget);
        double size = plain.bounds().maxExtent();
        if (plain.shapes.isEmpty() || stated.equals(Optional.of(1.0))) {
            return plain;
        }
        if (stated.filter(unit -> size * unit >= SMALLEST && size * unit <= LARGEST)
                .isPresent()) {
            return new Drawing(source, sections, stated.get(), new Budget());
        }
        String lack = stated.isPresent() ? "states a unit in which it cannot be a board" : "states no unit";
        if (size < SMALLEST || size > LARGEST) {
            throw new Refusal("The drawing " + lack + ", and in millimetres it would be " + Wording.size(plain.bounds())
                    + ". Give its unit.");
        }
        notes.add(source.name() + " " + lack + ". It is taken to be in millimetres, which makes it "
                + Wording.size(plain.bounds()) + "; give its unit if that is wrong.");
        return plain;
    }

    private ArtworkLayer plot(String name, List<Geometry> shapes) {
        Loops loops = Loops.of(
                shapes.stream()
                        .filter(LineString.class::isInstance)
                        .map(LineString.class::cast)
                        .toList(),
                REACH);
        if (loops.widestGap() > 0) {
            notes.add("An outline on " + name + " is open by " + Wording.length(loops.widestGap())
                    + ". It is closed by a straight line.");
        }
        List<Mark> marks = new ArrayList<>();
        loops.closed().forEach(loop -> marks.add(Mark.of(loop).with(Mark.Effect.LOOP)));
        loops.open().forEach(chain -> marks.add(Mark.of(chain)));
        shapes.stream().filter(shape -> shape.getArea() > 0).forEach(area -> marks.add(Mark.of(area)));
        Matcher span = SPAN.matcher(name);
        boolean blind = span.matches();
        List<Drill> drills = marks.stream()
                .map(Mark::shape)
                .filter(Areas::isRound)
                .map(disc -> Drill.through(
                        disc.getEnvelopeInternal().centre(),
                        disc.getEnvelopeInternal().centre(),
                        Areas.size(disc),
                        LayerNames.plating(name)))
                .map(drill -> blind
                        ? drill.between(Integer.parseInt(span.group(1)) - 1, Integer.parseInt(span.group(2)) - 1)
                        : drill)
                .toList();
        if (isSlots(name)) {
            notes.add("The shapes on " + name + " are cut from the copper.");
        }
        return new ArtworkLayer(
                name,
                Role.NONE,
                true,
                false,
                isSlots(name)
                        ? marks.stream()
                                .map(mark -> mark.with(Mark.Effect.CLEAR))
                                .toList()
                        : marks,
                drills,
                List.of());
    }

    private static boolean isSlots(String layer) {
        return LayerNames.words(layer).strip().matches("(u )?(slots?|slits?|notch(es)?)( \\d+)?");
    }
}
