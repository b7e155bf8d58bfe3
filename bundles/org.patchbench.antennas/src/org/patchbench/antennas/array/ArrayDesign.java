package org.patchbench.antennas.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.TemplateDesign;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Setup;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Nested;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.FieldSolution;

/**
 * Copies of an element, placed and driven by a plan.
 *
 * @param element has the array's setup, and no neighbours or board
 */
public record ArrayDesign(
        @Nested(id = "") PatchDesign element,
        @Nested(id = "array") ArrayPlan plan) implements TemplateDesign, Arrayed {
    /** It operates at the plan's frequency. Neighbours and board are left behind, since an array has its own. */
    public static ArrayDesign of(PatchDesign element, ArrayPlan plan) {
        return new ArrayDesign(
                element.withNeighbours(List.of()).withBoard(Optional.empty()).withFrequency(plan.frequency()), plan);
    }

    /** Empty for a design that is no array. */
    public static Optional<ArrayPlan> planOf(Design design) {
        return design instanceof ArrayDesign array ? Optional.of(array.plan) : Optional.empty();
    }

    @Override
    public Setup setup() {
        return element.setup();
    }

    @Override
    public ArrayDesign with(Setup value) {
        return withElement(element.with(value));
    }

    @Override
    public ArrayDesign withElement(PatchDesign value) {
        return new ArrayDesign(value, plan);
    }

    @Override
    public ArrayDesign withName(String value) {
        return withElement(element.withName(value));
    }

    @Override
    public ArrayDesign withSweep(Optional<FrequencyGrid> value) {
        return withElement(element.withSweep(value));
    }

    /** It operates at that plan's frequency. */
    public ArrayDesign withPlan(ArrayPlan value) {
        return of(element, value);
    }

    @Override
    public List<Problem> check() {
        Findings findings = new Findings();
        boolean ownFrequency = !frequency().equals(OptionalDouble.of(plan.frequency()));
        PatchDesign alone = ownFrequency ? element : element.withFrequency(OptionalDouble.empty());
        if (findings.passes(() -> alone.check().forEach(findings::add))) {
            new ArrayChecks(findings, this).run();
        }
        if (plan.network().isEmpty() && !setup().drive().equals(Drive.FIRST_PORT)) {
            findings.error(
                    "drive",
                    "An array with a port for each element is driven by its taper and steering. Remove the drive, or convert the array to a layout.");
        }
        return findings.problems();
    }

    @Override
    public Layout layout() {
        return ArrayParts.of(this).layout(plan.margin());
    }

    @Override
    public List<DimensionLine> dimensionLines() {
        return ArrayDrawing.dimensionLines(this);
    }

    @Override
    public void sketch(Sketch sketch) {
        ArrayDrawing.sketch(this, sketch);
    }

    @Override
    public double airGap() {
        return element.airGap();
    }

    @Override
    public ArrayDesign withAirGap(double height) {
        return withElement(element.withAirGap(height));
    }

    @Override
    public ArrayDesign etched(double depth) {
        return new ArrayDesign(
                element.etched(depth), plan.withNetwork(plan.network().map(it -> it.etched(depth))));
    }

    @Override
    public boolean offers(String id) {
        return !"array.network.linkWidth".equals(id) || plan.isFed(FeedNetwork.Style.SERIES);
    }

    @Override
    public Object dimensions() {
        return List.of(element.dimensions(), plan.copper());
    }

    /** A project holds no widths of an array's lines: they follow its layers. */
    @Override
    public ArrayDesign settled() {
        return new ArrayDesign(element, plan.withNetwork(plan.network().map(it -> it.drawnFor(element.layers()))));
    }

    /** Without a network, each element's port has a source of its own. */
    @Override
    public Drive drive() {
        if (plan.network().isPresent()) {
            return setup().drive();
        }
        List<Site> sites = plan.sites();
        return Drive.of(IntStream.range(0, sites.size())
                .mapToObj(i -> new Drive.Source(
                        i, sites.get(i).amplitude(), sites.get(i).phase()))
                .toList());
    }

    @Override
    public Design undriven() {
        return new ArrayDesign(element, plan.undriven()).frozen().withDrive(Drive.FIRST_PORT).withRadar(Optional.empty());
    }

    @Override
    public Point aim() {
        return plan.steering().direction();
    }

    /** The board is many wavelengths across, and of little effect on the beam. */
    @Override
    public Layout layoutToSolve() {
        return TemplateDesign.super.layoutToSolve().withBoard(Optional.empty());
    }

    @Override
    public Excited.Pattern read(FieldSolution fields, Optional<Network> scattering, double accepted) {
        return ArrayReadings.of(this, fields, scattering, accepted);
    }
}
