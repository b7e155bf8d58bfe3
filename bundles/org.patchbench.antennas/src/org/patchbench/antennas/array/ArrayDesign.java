package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Records;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Nested;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.FieldSolution;

/**
 * Designs on one board, placed and driven by a plan: copies of an element, and perhaps others.
 *
 * @param repeated the element, whose design has the array's setup
 */
public record ArrayDesign(
        @Nested(id = "") Repeated repeated,
        @Nested(id = "array") ArrayPlan plan,
        @Nested(id = "array") Baseboard baseboard,
        @Nested("Design") List<Guest> guests)
        implements Design, Arrayed {
    /** Of different designs beside the element. */
    public static final int MAX_GUESTS = 16;

    public ArrayDesign {
        guests = List.copyOf(guests);
    }

    /** It operates at the plan's frequency. The element's neighbours and board are left behind. */
    public static ArrayDesign of(Design element, ArrayPlan plan) {
        Design bare = element.withDrive(Drive.FIRST_PORT).withFrequency(plan.frequency());
        return new ArrayDesign(Repeated.of(element, "").with(bare), plan, Baseboard.PLAIN, List.of());
    }

    /** Empty for a design that is no array. */
    public static Optional<ArrayPlan> planOf(Design design) {
        return design instanceof ArrayDesign array ? Optional.of(array.plan) : Optional.empty();
    }

    /** The one patch that a design is made of, alone or repeated; empty for any other design. */
    public static Optional<PatchDesign> patchOf(Design design) {
        Design element = design instanceof ArrayDesign array && array.guests.isEmpty() ? array.element() : design;
        return element instanceof PatchDesign patch ? Optional.of(patch) : Optional.empty();
    }

    public Design element() {
        return repeated.design();
    }

    /** The element of an array that {@link #isTemplate}. */
    public PatchDesign patch() {
        return (PatchDesign) element();
    }

    @Override
    public Setup setup() {
        return element().setup();
    }

    @Override
    public ArrayDesign with(Setup value) {
        return withElement(element().with(value));
    }

    public ArrayDesign withElement(Design value) {
        return new ArrayDesign(repeated.with(value), plan, baseboard, guests);
    }

    @Override
    public ArrayDesign withName(String value) {
        return with(setup().withName(value));
    }

    @Override
    public ArrayDesign withSweep(Optional<FrequencyGrid> value) {
        return with(setup().withSweep(value));
    }

    /** It operates at that plan's frequency. Other designs stay only where a table still has their places. */
    public ArrayDesign withPlan(ArrayPlan value) {
        List<Guest> staying = guests.stream()
                .filter(guest -> value.lattice() instanceof ArrayLattice.Table table
                        && guest.sites().stream().allMatch(site -> site < table.size()))
                .toList();
        return new ArrayDesign(repeated.with(element().withFrequency(value.frequency())), value, baseboard, staying);
    }

    /** A network is dimensioned anew for the layer that it then lies on. */
    public ArrayDesign withBaseboard(Baseboard value) {
        return new ArrayDesign(repeated, plan, value, guests).settled();
    }

    /** @param name of the element, for its ports */
    public ArrayDesign withGuests(String name, List<Guest> value) {
        Repeated named = Records.with(repeated, "name", value.isEmpty() ? "" : name);
        return new ArrayDesign(named, plan, baseboard, value);
    }

    /** What stands at each site. */
    public List<Repeated> members() {
        List<Repeated> members =
                new ArrayList<>(Collections.nCopies((int) plan.lattice().size(), repeated));
        for (Guest guest : guests) {
            Repeated member = guest.repeated();
            guest.sites().forEach(site -> members.set(site, member));
        }
        return members;
    }

    /** How many antennas and layouts a design is made of, at any depth; a double, so that it cannot overflow. */
    public static double radiators(Design design) {
        if (!(design instanceof ArrayDesign array)) {
            return 1;
        }
        double each = radiators(array.element());
        return array.plan.lattice().size() * each
                + array.guests.stream()
                        .mapToDouble(guest -> guest.sites().size() * (radiators(guest.design()) - each))
                        .sum();
    }

    @Override
    public List<Problem> check() {
        return ArrayChecks.of(this);
    }

    @Override
    public Layout layout() {
        return ArrayLayout.of(this);
    }

    @Override
    public List<DimensionLine> dimensionLines() {
        return ArrayDimensions.dimensionLines(this);
    }

    @Override
    public boolean isTemplate() {
        return patchOf(this).isPresent();
    }

    @Override
    public List<String> thicknessFields() {
        return ArrayLayers.thicknessFields(this);
    }

    @Override
    public Box radiator() {
        return element().radiator();
    }

    @Override
    public List<String> tuners() {
        return repeated.paths(element().tuners());
    }

    @Override
    public Optional<Substrate> mainSubstrate() {
        return element().mainSubstrate();
    }

    @Override
    public List<Substrate> substrates() {
        return ArrayLayers.substrates(this);
    }

    @Override
    public ArrayDesign withSubstrates(UnaryOperator<Substrate> change) {
        ArrayDesign changed = each(design -> design.withSubstrates(change));
        return new ArrayDesign(
                changed.repeated,
                plan,
                baseboard.withBacking(baseboard.laminates().stream().map(change).toList()),
                changed.guests);
    }

    @Override
    public ArrayDesign withFeedMoved(Point offset) {
        return each(design -> design.withFeedMoved(offset));
    }

    @Override
    public Optional<Design> resized(double factor) {
        return element().resized(factor).map(this::withElement);
    }

    @Override
    public Optional<Design> coupled(double factor) {
        return element().coupled(factor).map(this::withElement);
    }

    @Override
    public double airGap() {
        return element().airGap();
    }

    @Override
    public ArrayDesign withAirGap(double height) {
        return each(design -> design.airGap() > 0 || guests.isEmpty() ? design.withAirGap(height) : design);
    }

    @Override
    public ArrayDesign etched(double depth) {
        return each(design -> design.etched(depth)).withNetwork(network -> network.etched(depth));
    }

    @Override
    public boolean offers(String id) {
        if (repeated instanceof Repeated.Subarray && id.startsWith(repeated.prefix())) {
            return element().offers(id.substring(repeated.prefix().length()));
        }
        return !"array.network.linkWidth".equals(id) || plan.isRow();
    }

    @Override
    public Object dimensions() {
        return List.of(
                element().dimensions(),
                plan.network().isPresent() ? repeated.feeds() : List.of(),
                plan.copper(),
                baseboard.withBacking(List.of()).withGround(Baseboard.Ground.AUTOMATIC),
                baseboard.laminates().stream().map(Substrate::thickness).toList(),
                guests.stream()
                        .map(it -> List.of(it.sites(), it.design().dimensions()))
                        .toList());
    }

    /** A project holds no widths of an array's lines: they follow its layers. */
    @Override
    public ArrayDesign settled() {
        return each(Design::settled)
                .withNetwork(network ->
                        ArrayLayers.ofLines(this).map(network::drawnFor).orElse(network));
    }

    @Override
    public Drive drive() {
        return plan.network().isPresent() ? setup().drive() : ArrayPorts.sources(this);
    }

    /** How the elements of a network are driven is in its copper. */
    @Override
    public Design undriven() {

        ArrayDesign bare = plan.network().isPresent() ? this : each(Design::undriven);
        Repeated unit = plan.network().isPresent() ? repeated : Repeated.of(bare.element(), repeated.name());
        return new ArrayDesign(unit, plan.undriven(), baseboard, bare.guests)
                .frozen()
                .withDrive(Drive.FIRST_PORT)
                .withRadar(Optional.empty());
    }

    @Override
    public Point aim() {
        return plan.steering().direction();
    }

    /** Planes behind the ground that no feed passes are of little effect, and cost several times the rest. */
    @Override
    public Layout layoutToSolve() {
        if (baseboard.ground() == Baseboard.Ground.AUTOMATIC
                && baseboard.feedThrough().isEmpty()
                && !baseboard.backing().isEmpty()) {
            return withBaseboard(baseboard.withBacking(List.of())).layoutToSolve();
        }
        Layout layout =
                patchOf(this).filter(PatchDesign::hasIdealProbe).isPresent() ? layout().withIdealProbes() : layout();
        return baseboard.isFinite(layout.board().orElseThrow().area(), plan.frequency())
                ? layout
                : layout.withBoard(Optional.empty());
    }

    @Override
    public Excited.Pattern read(FieldSolution fields, Optional<Network> scattering, double accepted) {
        return ArrayReadings.of(this, fields, scattering, accepted);
    }

    private ArrayDesign each(UnaryOperator<Design> change) {
        return new ArrayDesign(
                repeated.with(change.apply(element())),
                plan,
                baseboard,
                guests.stream().map(it -> it.with(change.apply(it.design()))).toList());
    }

    private ArrayDesign withNetwork(UnaryOperator<FeedNetwork> change) {
        return new ArrayDesign(repeated, plan.withNetwork(plan.network().map(change)), baseboard, guests);
    }
}
