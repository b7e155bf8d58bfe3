package org.patchbench.model.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.core.design.Design;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.MatchingNetwork;
import org.patchbench.model.project.MatchingPart;
import org.patchbench.model.project.PortDrive;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Values;

/** Starting values for a new part of a drive, and for a radar. */
final class DriveStarters {
    private static final int USUAL_RECEIVERS = 4;

    private DriveStarters() {}

    static boolean isOfDrive(EObject owner, EReference containment) {
        return containment == Literals.SUBJECT__DRIVE
                || containment == Literals.SUBJECT__RADAR
                || owner instanceof PortDrive
                || owner instanceof MatchingNetwork;
    }

    static EObject part(EClass type, EObject owner) {
        EObject part = LayoutSketch.fill(EcoreUtil.create(type), texts(type, owner));
        if (part instanceof MatchingNetwork network) {
            network.getParts().add((MatchingPart) part(Literals.SERIES_PART, network));
        }
        return part;
    }

    private static Map<String, String> texts(EClass type, EObject owner) {
        if (type == Literals.RADAR_PORTS && owner instanceof Subject subject) {
            return radar(Designs.of(subject));
        }
        if (!(owner instanceof PortDrive drive)) {
            return type == Literals.SERIES_PART
                    ? Map.of("inductance", "1 nH")
                    : type == Literals.SHUNT_PART ? Map.of("capacitance", "0.5 pF") : Map.of();
        }
        List<EObject> connected = drive.eContents().stream()
                .filter(it -> !(it instanceof MatchingNetwork))
                .toList();
        // Without a source or a hybrid, port 1 is fed.
        int firstIdle = drive.getSources().isEmpty() && drive.getHybrid() == null ? 2 : 1;
        return switch (type.getClassifierID()) {
            case ProjectPackage.PORT_SOURCE -> Map.of("port", freePort(1, connected));
            case ProjectPackage.PORT_TERMINATION ->
                Map.of("port", freePort(firstIdle, connected), "resistance", "50 ohm");
            case ProjectPackage.MATCHING_NETWORK -> Map.of("port", freePort(1, drive.getMatching()));
            default -> Map.of();
        };
    }

    /** The first port transmits, and the others receive. With under three ports, all receive. */
    private static Map<String, String> radar(Design design) {
        int ports = !design.isSound() ? 2 : design.layout().ports().size();
        return Map.of(
                "transmit",
                "1",
                "receive",
                ports == 1 ? "1" : ports == 2 ? "1-2" : "2-" + Math.min(ports, 1 + USUAL_RECEIVERS));
    }

    private static String freePort(int first, List<? extends EObject> users) {
        Set<Integer> taken = users.stream()
                .flatMap(user -> PortNumbers.fields(user).stream().map(field -> (int) Values.si(user, field)))
                .collect(Collectors.toSet());
        int port = first;
        while (taken.contains(port)) {
            port++;
        }
        return String.valueOf(port);
    }
}
