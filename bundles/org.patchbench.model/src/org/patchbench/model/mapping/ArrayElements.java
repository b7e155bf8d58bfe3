package org.patchbench.model.mapping;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.ArrayGround;
import org.patchbench.model.project.Axis;
import org.patchbench.model.project.Backing;
import org.patchbench.model.project.CorporateNetwork;
import org.patchbench.model.project.CustomTaper;
import org.patchbench.model.project.LinearLattice;
import org.patchbench.model.project.Position;
import org.patchbench.model.project.PrintedNetwork;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.SequentialRotation;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.TableLattice;

/** Makes the model of an array from its design. */
public record ArrayElements(ElementFactory elements) {
    /** @param members the subjects that it refers to, whatever the design's own are: its element, and then its guests */
    public Array array(ArrayDesign design, List<Subject> members) {
        ArrayPlan plan = design.plan();
        Array array = (Array) elements.create(
                Literals.ARRAY,
                plan.frequency(),
                plan.margin(),
                design.baseboard().portPitch(),
                design.reference());
        array.setName(design.name());
        array.setElement(members.getFirst());
        carry(array, design.baseboard());
        array.eSet(Literals.ARRAY__LATTICE, lattice(plan.lattice()));
        for (int i = 0; i < design.guests().size(); i++) {
            Subject guest = members.get(i + 1);
            design.guests()
                    .get(i)
                    .sites()
                    .forEach(site -> Members.positions(array).get(site).setDesign(guest));
        }
        if (!(plan.taper() instanceof Taper.Uniform)) {
            array.eSet(Literals.ARRAY__TAPER, taper(plan.taper()));
        }
        if (!plan.steering().equals(Steering.BROADSIDE)) {
            array.eSet(
                    Literals.ARRAY__STEERING,
                    elements.create(
                            Literals.STEERING,
                            plan.steering().theta(),
                            plan.steering().phi(),
                            plan.steering().bits()));
        }
        if (plan.rotation() != ArrayPlan.Rotation.NONE) {
            array.setRotation(SequentialRotation.valueOf(plan.rotation().name()));
        }
        if (!plan.off().isEmpty()) {
            array.setOff(plan.off().stream().sorted().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        if (!plan.coupling()) {
            array.setCoupling(false);
        }
        plan.network().map(this::network).ifPresent(array::setNetwork);
        design.sweep().map(elements::sweep).ifPresent(array::setSweep);
        design.setup().radar().map(Radars::element).ifPresent(array::setRadar);
        return array;
    }

    private void carry(Array array, Baseboard baseboard) {
        baseboard
                .backing()
                .forEach(it -> array.getBacking().add((Backing) ByName.write(it, Literals.BACKING, elements)));
        baseboard
                .feedThrough()
                .ifPresent(it ->
                        array.eSet(Literals.ARRAY__FEED_THROUGH, ByName.write(it, Literals.FEED_THROUGH, elements)));
        baseboard
                .board()
                .ifPresent(it -> array.eSet(Literals.ARRAY__BOARD, ByName.write(it, Literals.ARRAY_BOARD, elements)));
        if (baseboard.ground() != Baseboard.Ground.AUTOMATIC) {
            array.setGround(ArrayGround.valueOf(baseboard.ground().name()));
        }
    }

    private EObject lattice(ArrayLattice lattice) {
        return switch (lattice) {
            case ArrayLattice.Linear it -> {
                LinearLattice row = (LinearLattice) elements.create(Literals.LINEAR_LATTICE, it.count(), it.spacing());
                row.setAxis(it.alongX() ? Axis.X : Axis.Y);
                yield row;
            }
            case ArrayLattice.Grid it ->
                elements.create(
                        it.triangular() ? Literals.TRIANGULAR_LATTICE : Literals.RECTANGULAR_LATTICE,
                        it.countX(),
                        it.countY(),
                        it.spacingX(),
                        it.spacingY());
            case ArrayLattice.Ring it -> elements.create(Literals.CIRCULAR_LATTICE, it.count(), it.radius());
            case ArrayLattice.Table it -> {
                TableLattice table = (TableLattice) elements.create(Literals.TABLE_LATTICE);
                it.sites()
                        .forEach(site -> table.getPositions().add((Position) elements.create(
                                Literals.POSITION,
                                site.at().x(),
                                site.at().y(),
                                site.turn(),
                                site.amplitude(),
                                site.phase())));
                yield table;
            }
        };
    }

    private EObject taper(Taper taper) {
        return switch (taper) {
            case Taper.Uniform it -> elements.create(Literals.UNIFORM_TAPER);
            case Taper.Chebyshev it -> elements.create(Literals.CHEBYSHEV_TAPER, it.sideLobes());
            case Taper.Taylor it -> elements.create(Literals.TAYLOR_TAPER, it.sideLobes(), it.nbar());
            case Taper.Custom it -> {
                CustomTaper custom = (CustomTaper) elements.create(Literals.CUSTOM_TAPER);
                custom.setAmplitudes(NumberLists.text(it.amplitudes()));
                yield custom;
            }
        };
    }

    private PrintedNetwork network(FeedNetwork network) {
        PrintedNetwork printed = (PrintedNetwork) elements.create(
                switch (network.style()) {
                    case CORPORATE -> Literals.CORPORATE_NETWORK;
                    case SERIES -> Literals.SERIES_NETWORK;
                    case COMB -> Literals.COMB_NETWORK;
                },
                network.finest(),
                network.linkWidth());
        if (network.wilkinson() && printed instanceof CorporateNetwork tree) {
            tree.setWilkinson(true);
        }
        network.matcher()
                .ifPresent(it -> printed.eSet(
                        Literals.PRINTED_NETWORK__MATCHER,
                        elements.create(Literals.MATCHER, it.distance(), it.width(), it.length())));
        return printed;
    }
}
