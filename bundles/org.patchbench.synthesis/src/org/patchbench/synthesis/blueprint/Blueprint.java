package org.patchbench.synthesis.blueprint;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.drawn.Contour;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Polarization;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.blueprint.LayoutItem.Owner;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;

/**
 * One antenna of a family on chosen materials, for any values of its measures.
 *
 * @param resonances the band that each is for, from the lowest up
 * @param items all of the layout but its variables and its board
 * @param copper the size of what radiates, and the height without a lid
 * @param board its length and width
 * @param coupler what joins two feeds to one input
 * @param effort grows with the number of parts and the price of the laminates
 */
public record Blueprint(
        Need need,
        List<Passband> resonances,
        List<Measure> measures,
        List<Substrate> substrates,
        List<LayoutItem> items,

        Size copper,
        Size board,
        Coupler coupler,
        Prospect prospect,
        double effort) {
    public static final String BOARD_LENGTH = "boardL";
    public static final String BOARD_WIDTH = "boardW";

    /** The copper may take this share of the board's side. */
    public static final double FULLEST = 0.95;

    /** How a circular wave comes from two feeds. */
    public enum Coupler {
        NONE,
        /** A part that is bought, and stands in the drive. */
        BOUGHT,
        /** Drawn in the layout. The second port is its isolated one. */
        PRINTED
    }

    /** Whether its first guess goes onto the board, and into the room. */
    public boolean fits() {
        return copper.length() <= FULLEST * board.length()
                && copper.width() <= FULLEST * board.width()
                && need.room().stream().allMatch(room -> copper.height() <= room.height() + 1e-9);
    }

    /** The first guess, by the names of the measures. */
    public Map<String, Double> guess() {
        return measures.stream().collect(Collectors.toUnmodifiableMap(Measure::name, Measure::guess));
    }

    /** Round all bands, with room for tuning. */
    public FrequencyGrid sweep() {
        Passband span = need.span();
        double reach = Math.clamp(
                resonances.stream().mapToDouble(Passband::width).max().orElseThrow(), 0.06, 0.12);
        double step = reach * span.start() / 4;
        return new FrequencyGrid(
                Rounding.toStep(span.start() * (1 - reach), step),
                Rounding.toStep(span.stop() * (1 + reach), step),
                resonances.size() * (FrequencyGrid.DEFAULT_POINTS - 1) + 1);
    }

    /**
     * The need's, as they are saved. A coupler's input is matched whatever the patch does, so the return loss also holds
     * for what the patch reflects: at a port behind a bought one, and into the load of a printed one.
     */
    public Requirements requirements() {
        Requirements asked = need.requirements();
        Stream<BandRequirements> bands = switch (coupler) {
            case NONE -> asked.bands().stream();
            case BOUGHT ->
                Stream.concat(
                        asked.bands().stream(),
                        // On a square board the second port is the first one's image.
                        IntStream.range(0, board.length() == board.width() ? 1 : 2)
                                .boxed()
                                .flatMap(port -> asked.bands().stream()
                                        .map(band -> new BandRequirements(
                                                        band.start(),
                                                        band.stop(),
                                                        Map.of(Criterion.RETURN_LOSS, need.returnLoss()),
                                                        Polarization.LINEAR,
                                                        0)
                                                .at(OptionalInt.of(port)))));
            case PRINTED -> asked.bands().stream().map(band -> band.with(Criterion.ISOLATION, need.returnLoss()));
        };
        return new Requirements(bands.toList(), asked.sizes());
    }

    /** A new project with this layout alone, and its requirements. Lengths are rounded as they are drawn. */
    public Project project(Map<String, Double> values) {
        return project(values, chosen(item -> item.owner() != Owner.STAND_IN));
    }

    private Project project(Map<String, Double> values, List<LayoutItem> drawn) {
        Project project = Projects.of(DrawnDesign.of(
                need.bands().stream().map(Passband::toString).collect(Collectors.joining(" and ")),
                substrates.stream()
                        .<LayerSpec>map(it -> new LayerSpec.Dielectric(it, Contour.BLANK))
                        .toList(),
                List.of()));
        DrawnLayout layout = project.getLayouts().getFirst();
        layout.getLayers().clear();
        layout.setOperatingFrequency(Quantity.precise(need.bands().getFirst().centre(), Unit.MEGAHERTZ));
        if (need.reference() != Design.DEFAULT_REFERENCE) {
            layout.setReference(Quantity.of(need.reference(), Kind.IMPEDANCE));
        }
        // The finest step is about a ten-thousandth of a wavelength.
        double step = Math.min(need.span().wavelength() / 5000, 1e-5);
        Stream<LayoutItem> variables = measures.stream().map(it -> {
            double value = Objects.requireNonNull(values.get(it.name()));
            return LayoutItem.of(
                    Literals.VARIABLE,
                    "name",
                    it.name(),
                    "value",
                    length(Rounding.toStep(value, step)),
                    "description",
                    it.description());
        });
        LayoutItem edge = LayoutItem.of(Literals.DRAWN_BOARD, "length", BOARD_LENGTH, "width", BOARD_WIDTH);
        FrequencyGrid grid = sweep();
        LayoutItem sweep = LayoutItem.of(
                Literals.SWEEP,
                "start",
                frequency(grid.start()),
                "stop",
                frequency(grid.stop()),
                "points",
                Integer.toString(grid.points()));
        Stream.of(variables, drawn.stream(), Stream.of(edge, sweep, RequirementItems.of(requirements())))
                .flatMap(some -> some)
                .forEach(item -> item.addTo(layout, project));
        return project;
    }

    /** The same with its notes, and with the bounds of its measures as an optimiser's study. */
    public Project saved(Map<String, Double> values, String notes) {
        Project project = project(values);
        DrawnLayout layout = project.getLayouts().getFirst();
        layout.setNotes(notes);
        LayoutItem.of(Literals.OPTIMISER_STUDY)
                .holding(measures.stream()
                        .filter(Measure::isTuned)
                        .map(it -> {
                            double value = Objects.requireNonNull(values.get(it.name()));
                            return LayoutItem.of(
                                    Literals.VARIATION,
                                    "parameter",
                                    it.name(),
                                    "from",
                                    length(Rounding.toDigits(Math.max(it.least(), value / it.reach()), 3)),
                                    "to",
                                    length(Rounding.toDigits(value * it.reach(), 3)));
                        })
                        .toList())
                .addTo(layout, project);
        return project;
    }

    /** As it is made. */
    public Design design(Map<String, Double> values) {
        return Designs.of(project(values).getLayouts().getFirst());
    }

    /**
     * Much quicker to solve: on infinite layers, and with only one of two feeds, so that it is mostly
     * symmetric. A block keeps its ground, on which its Q depends.
     *
     * @param port that is fed
     */
    public Design quick(Map<String, Double> values, int port) {
        Set<Owner> kept = Set.of(Owner.ANTENNA, Owner.STAND_IN, port == 0 ? Owner.FIRST_FEED : Owner.SECOND_FEED);
        List<LayoutItem> oneFeed = chosen(item -> kept.contains(item.owner()));
        DrawnLayout layout = project(values, oneFeed).getLayouts().getFirst();
        if (!hasBlock()) {
            layout.setBoard(null);
        }
        return Designs.of(layout);
    }

    /** How many ports are tuned one by one. A second that is the first one's image is not. */
    public int tunedPorts() {
        return 1
                + measures.stream()
                        .filter(Measure::isTuned)
                        .mapToInt(Measure::port)
                        .max()
                        .orElse(0);
    }

    /** Whole sentences on what is wrong with one of its designs, or what the board house cannot make of it. */
    public List<String> unmakeable(Design design) {
        List<Problem> errors = design.check().stream().filter(Problem::isError).toList();
        return (errors.isEmpty()
                        ? Fabrication.of(design, need.materials().rules()).errors()
                        : errors)
                .stream().map(Problem::message).toList();
    }

    public boolean hasTwoFeeds() {
        return items.stream().anyMatch(it -> it.owner() != Owner.ANTENNA);
    }

    public boolean hasBlock() {
        return items.stream()
                .anyMatch(it -> it.type().equals(Literals.DIELECTRIC_LAYER)
                        && it.texts().containsKey("length"));
    }

    static String length(double metres) {
        return Quantity.precise(Rounding.toStep(metres, 1e-9), Unit.MILLIMETRE).toString();
    }

    private List<LayoutItem> chosen(Predicate<LayoutItem> wanted) {
        return items.stream()
                .filter(wanted)
                .map(item ->
                        item.holding(item.children().stream().filter(wanted).toList()))
                .toList();
    }

    static String frequency(double hertz) {
        return Quantity.precise(hertz, Unit.MEGAHERTZ).toString();
    }
}
