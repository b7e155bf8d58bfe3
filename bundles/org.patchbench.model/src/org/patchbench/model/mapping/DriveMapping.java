package org.patchbench.model.mapping;

import static org.patchbench.model.mapping.Designs.si;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.project.ChipPackage;
import org.patchbench.model.project.MatchingPart;
import org.patchbench.model.project.PortDrive;
import org.patchbench.model.project.PortSource;
import org.patchbench.model.project.PortTermination;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ShuntPart;
import org.patchbench.model.project.Subject;

/** Maps what is connected to the ports. Files count ports from 1, and a drive from 0. */
public final class DriveMapping {
    private DriveMapping() {}

    static Drive of(Subject subject) {
        PortDrive drive = subject.getDrive();
        if (drive == null) {
            return Drive.FIRST_PORT;
        }
        return new Drive(
                drive.getSources().stream()
                        .map(it -> new Drive.Source(port(si(it.getPort())), si(it.getAmplitude()), si(it.getPhase())))
                        .toList(),
                Optional.ofNullable(drive.getHybrid())
                        .map(it ->
                                new Drive.Hybrid(port(si(it.getFirst())), port(si(it.getSecond())), si(it.getPhase()))),
                drive.getTerminations().stream().map(DriveMapping::termination).toList(),
                drive.getMatching().stream()
                        .map(it -> new Matching(
                                port(si(it.getPort())),
                                it.getParts().stream().map(DriveMapping::part).toList(),
                                Optional.of(it.getPackage())
                                        .filter(size -> size != ChipPackage.NONE)
                                        .map(size -> Chip.of(size.getLiteral()))))
                        .toList());
    }

    /** Gives a subject these sources, unless they are the first port's alone. Those of no amplitude are left out. */
    public static void state(Subject subject, List<Drive.Source> sources) {
        if (sources.equals(Drive.FIRST_PORT.feeds())) {
            return;
        }
        PortDrive drive = ProjectFactory.eINSTANCE.createPortDrive();
        subject.setDrive(drive);
        for (Drive.Source source : sources) {
            if (source.amplitude() > 0) {
                PortSource stated = ProjectFactory.eINSTANCE.createPortSource();
                stated.setPort(Quantity.of(source.port() + 1.0, Kind.COUNT));
                stated.setAmplitude(Quantity.of(source.amplitude(), Kind.NUMBER));
                stated.setPhase(Quantity.of(
                        Rounding.toStep(Math.IEEEremainder(source.phase(), 2 * Math.PI), 1e-9), Kind.ANGLE));
                drive.getSources().add(stated);
            }
        }
    }

    private static Drive.Termination termination(PortTermination it) {
        Component load = new Component(
                si(it.getResistance()), si(it.getInductance()), si(it.getCapacitance()), Double.POSITIVE_INFINITY);
        return new Drive.Termination(port(si(it.getPort())), it.isOpen() ? Optional.empty() : Optional.of(load));
    }

    private static Matching.Part part(MatchingPart it) {
        return new Matching.Part(
                it instanceof ShuntPart,
                new Component(
                        si(it.getResistance()),
                        si(it.getInductance()),
                        si(it.getCapacitance()),
                        it.getQ() == null ? Double.POSITIVE_INFINITY : si(it.getQ())));
    }

    private static int port(double number) {
        return (int) number - 1;
    }
}
