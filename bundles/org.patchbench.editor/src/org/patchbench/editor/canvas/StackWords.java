package org.patchbench.editor.canvas;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.document.Elements;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.CoverLayer;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.StackLayer;
import org.patchbench.model.project.Substrate;
import org.patchbench.model.variables.Values;

/** What the cross-section says of the layers. */
final class StackWords {
    private StackWords() {}

    /** In metres; zero for copper, and NaN if it has an error. */
    static double thickness(StackLayer layer) {
        return material(layer).map(it -> value(it, "thickness")).orElse(0.0);
    }

    static String of(StackLayer layer, DraftingState drafting) {
        if (layer instanceof CopperLayer copper) {
            return Elements.name(copper)
                    + (copper.isPlane() ? ", plane" : copper.getShapes().isEmpty() ? ", empty" : "");
        }
        return material(layer)
                .map(it -> {
                    double permittivity = value(it, "permittivity");
                    String name = it instanceof Substrate
                            ? Elements.name(it)
                            : layer instanceof CoverLayer ? "Cover" : permittivity == 1 ? "Air" : "Foam";
                    return length(thickness(layer), drafting)
                            + (permittivity == 1 ? "" : ", εr " + Quantity.display(permittivity, Kind.NUMBER)) + "  "
                            + name;
                })
                .orElse("No laminate");
    }

    static String summary(DraftingState drafting, double y) {
        double total = drafting.view().layout().getLayers().stream()
                .mapToDouble(StackWords::thickness)
                .sum();
        return length(total, drafting) + " without foils. Cut at y = " + drafting.text(y) + ", not to scale";
    }

    private static String length(double metres, DraftingState drafting) {
        return Double.isFinite(metres) ? drafting.text(metres) : "?";
    }

    private static Optional<EObject> material(StackLayer layer) {
        return layer instanceof DielectricLayer it
                ? Optional.ofNullable(it.getSubstrate())
                : layer instanceof CopperLayer ? Optional.empty() : Optional.of(layer);
    }

    private static double value(EObject material, String name) {
        return Values.si(material, material.eClass().getEStructuralFeature(name));
    }
}
