package org.patchbench.model.mapping;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.Template;
import org.patchbench.antennas.Templates;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.Guest;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.DielectricPoint;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.BandLimits;
import org.patchbench.model.project.Conductor;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Position;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.RequirementSet;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Binder;
import org.patchbench.model.variables.Evaluated;
import org.patchbench.model.variables.Values;

/** Takes immutable snapshots of the model. A missing value becomes NaN, which {@link Design#check} refuses. */
public final class Designs {
    /** In S/m, pure and at 20 °C. */
    static final double ALUMINIUM = 3.77e7;

    private Designs() {}

    /** Fit to solve once {@link ModelChecks#of(Subject)} has found no error. */
    public static Design of(Subject subject) {
        return Binder.design(
                subject,
                plain -> ofPlain(plain).withDrive(DriveMapping.of(plain)).withRadar(Radars.of(plain)));
    }

    private static Design ofPlain(Subject subject) {
        if (subject instanceof Array array) {
            return array(array);
        }
        if (!(subject instanceof Antenna antenna)) {
            return ByName.read(DrawnDesign.class, subject).with(setup(subject));
        }
        return new PatchDesign(
                        setup(antenna),
                        part(Templates.SHAPES, antenna.getShape()),
                        part(Templates.FEEDS, antenna.getFeed()),
                        of(antenna.getSubstrate()),
                        si(antenna.getAirGap()),
                        Optional.ofNullable(antenna.getCover()).map(cover -> ByName.read(Dielectric.class, cover)),
                        Optional.ofNullable(antenna.getBoard()).map(board -> ByName.read(Board.class, board)),
                        ByName.readAll(Pin.class, antenna.getPins()),
                        ByName.readAll(Point.class, antenna.getNeighbours()))
                .settled();
    }

    /** Members that cannot be followed become an antenna with no values. */
    private static ArrayDesign array(Array array) {
        boolean sound = array.getElement() != null && Members.fault(array).isEmpty();
        Design element = of(sound ? array.getElement() : ProjectFactory.eINSTANCE.createAntenna());
        List<Position> positions = Members.positions(array);
        List<Guest> guests = Members.guests(array).stream()
                .filter(any -> sound)
                .map(guest -> new Guest(
                        IntStream.range(0, positions.size())
                                .filter(i -> guest.equals(positions.get(i).getDesign()))
                                .boxed()
                                .collect(Collectors.toSet()),
                        of(guest)))
                .toList();
        ArrayDesign design = ArrayDesign.of(element, ArrayPlans.of(array))
                .withGuests(element.name(), guests)
                .withBaseboard(ByName.read(Baseboard.class, array));
        return design.with(design.setup()
                .withName(Objects.requireNonNullElse(array.getName(), ""))
                .withSweep(sweep(array))
                .withReference(si(array.getReference())));
    }

    public static PatchDesign of(Antenna antenna) {
        return (PatchDesign) of((Subject) antenna);
    }

    public static ArrayDesign of(Array array) {
        return (ArrayDesign) of((Subject) array);
    }

    public static DrawnDesign of(DrawnLayout layout) {
        return (DrawnDesign) of((Subject) layout);
    }

    /** Without its formulas and its drive, which is quicker. */
    public static DrawnDesign numbersOf(DrawnLayout layout) {
        return (DrawnDesign) ofPlain(Evaluated.plain(layout));
    }

    private static Setup setup(Subject subject) {
        return new Setup(
                        Objects.requireNonNullElse(subject.getName(), ""),
                        sweep(subject),
                        si(subject.getReference()),
                        subject.getOperatingFrequency() == null
                                ? middleOfBand(subject)
                                : optional(subject.getOperatingFrequency()))
                .withBands(subject.getSweep() == null ? requiredBands(subject) : List.of());
    }

    /** Of the first, in hertz; empty if the antenna has no required band, or an impossible one, which its requirements report. */
    public static OptionalDouble middleOfBand(Subject antenna) {
        return bandLimits(antenna)
                .limit(1)
                .flatMap(Designs::band)
                .mapToDouble(FrequencyGrid::centre)
                .findFirst();
    }

    private static List<FrequencyGrid> requiredBands(Subject antenna) {
        return bandLimits(antenna).flatMap(Designs::band).toList();
    }

    private static Stream<BandLimits> bandLimits(Subject antenna) {
        RequirementSet set = antenna.getRequirements();
        if (set == null) {
            return Stream.empty();
        }
        return Stream.concat(Stream.of(set).filter(own -> own.getStart() != null), set.getBands().stream());
    }

    private static Stream<FrequencyGrid> band(BandLimits band) {
        double start = Values.si(band, Literals.BAND_LIMITS__START);
        double stop = band.getStop() == null ? start : Values.si(band, Literals.BAND_LIMITS__STOP);
        return start >= Limits.MIN_FREQUENCY && start <= stop && stop <= Limits.MAX_FREQUENCY
                ? Stream.of(new FrequencyGrid(start, stop, 2))
                : Stream.empty();
    }

    private static Optional<FrequencyGrid> sweep(Subject antenna) {
        return Optional.ofNullable(antenna.getSweep())
                .map(sweep ->
                        new FrequencyGrid(si(sweep.getStart()), si(sweep.getStop()), (int) si(sweep.getPoints())));
    }

    public static Substrate of(org.patchbench.model.project.@Nullable Substrate typed) {
        if (typed == null) {
            return new Substrate("", Double.NaN, Double.NaN, Double.NaN, Metal.COPPER);
        }
        org.patchbench.model.project.Substrate substrate = Evaluated.plain(typed);
        return new Substrate(
                Objects.requireNonNullElse(substrate.getName(), ""),
                si(substrate.getPermittivity()),
                si(substrate.getLossTangent()),
                si(substrate.getThickness()),
                metal(substrate),
                optional(substrate.getPermittivityXY()),
                new Dispersion(
                        optional(substrate.getFrequency()),
                        ByName.readAll(DielectricPoint.class, substrate.getPoints())));
    }

    private static Metal metal(org.patchbench.model.project.Substrate substrate) {
        if (substrate.getConductor() == Conductor.PERFECT) {
            return Metal.PERFECT;
        }
        double named = substrate.getConductor() == Conductor.ALUMINIUM ? ALUMINIUM : Metal.COPPER.conductivity();
        return new Metal(
                substrate.getConductivity() == null ? named : si(substrate.getConductivity()),
                si(substrate.getCopperThickness()),
                si(substrate.getRoughness()),
                Finish.valueOf(substrate.getFinish().name()));
    }

    /** A missing shape or feed becomes the first of the list, with no values. */
    private static <T> T part(List<Template<T>> templates, @Nullable EObject element) {
        Template<T> template = element == null
                ? templates.getFirst()
                : Templates.named(templates, element.eClass().getName());
        return ByName.read(template.type(), element);
    }

    static Point point(@Nullable Expression x, @Nullable Expression y) {
        return new Point(si(x), si(y));
    }

    /** A formula that has no value is all that is not plain here. */
    static double si(@Nullable Expression quantity) {
        return quantity instanceof Quantity plain ? plain.si() : Double.NaN;
    }

    static OptionalDouble optional(@Nullable Expression quantity) {
        return quantity == null ? OptionalDouble.empty() : OptionalDouble.of(si(quantity));
    }

    static IllegalStateException unmapped(EObject object) {
        return new IllegalStateException(object.eClass().getName() + " has no mapping to a design.");
    }
}
