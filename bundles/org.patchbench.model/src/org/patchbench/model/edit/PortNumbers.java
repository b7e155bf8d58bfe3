package org.patchbench.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.mapping.Radars;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.HybridCoupler;
import org.patchbench.model.project.MatchingNetwork;
import org.patchbench.model.project.PortSource;
import org.patchbench.model.project.PortTermination;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.RadarPorts;

/** A drive and a radar name ports by their numbers, which change when a port is moved or deleted. */
final class PortNumbers {
    /** The new number of a port that is deleted. */
    static final int GONE = 0;

    private PortNumbers() {}

    /** Those of a part of a drive that hold a port's number. */
    static List<EAttribute> fields(EObject part) {
        return switch (part) {
            case PortSource source -> List.of(Literals.PORT_SOURCE__PORT);
            case PortTermination load -> List.of(Literals.PORT_TERMINATION__PORT);
            case MatchingNetwork network -> List.of(Literals.MATCHING_NETWORK__PORT);
            case HybridCoupler hybrid -> List.of(Literals.HYBRID_COUPLER__FIRST, Literals.HYBRID_COUPLER__SECOND);
            default -> List.of();
        };
    }

    /** Keeps each part of the drive at its port, and removes it with that. A formula is left as it is. */
    static void follow(EditingDomain domain, DrawnLayout layout, IntUnaryOperator renumbered, CompoundCommand command) {
        RadarPorts radar = layout.getRadar();
        if (radar != null) {
            for (EAttribute field : List.of(Literals.RADAR_PORTS__TRANSMIT, Literals.RADAR_PORTS__RECEIVE)) {
                List<Integer> before = Radars.ports((String) radar.eGet(field));
                List<Integer> after = before.stream()
                        .map(port -> renumbered.applyAsInt(port + 1))
                        .filter(number -> number != GONE)
                        .map(number -> number - 1)
                        .sorted()
                        .toList();
                if (!after.equals(before)) {
                    command.append(new SetCommand(domain, radar, field, Radars.text(after)));
                }
            }
        }
        if (layout.getDrive() == null) {
            return;
        }
        for (EObject part : layout.getDrive().eContents()) {
            Map<EAttribute, Integer> changed = new LinkedHashMap<>();
            for (EAttribute field : fields(part)) {
                if (part.eGet(field) instanceof Quantity number
                        && renumbered.applyAsInt((int) number.si()) != (int) number.si()) {
                    changed.put(field, renumbered.applyAsInt((int) number.si()));
                }
            }
            if (changed.containsValue(GONE)) {
                command.append(PartEdits.remove(domain, part));
            } else {
                changed.forEach((field, number) ->
                        command.append(new SetCommand(domain, part, field, Quantity.of(number, Kind.COUNT))));
            }
        }
    }
}
