package org.patchbench.exchange;

import java.util.Optional;
import java.util.function.Supplier;
import org.patchbench.core.design.Board;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.report.Dossier;

/**
 * What is exported: a single patch or an array.
 *
 * @param dielectricEndsAtCopper whether the substrate is cut to the size of the top copper
 * @param sweep without it, the sweep of the results is used
 * @param reference impedance of the ports, in ohms
 * @param results solves; only the formats that need results call it
 */
public record Subject(
        String name,
        Layout layout,
        boolean dielectricEndsAtCopper,
        Optional<FrequencyGrid> sweep,
        double reference,
        Supplier<Dossier> results) {

    public static Subject of(Design design, Supplier<Dossier> results) {
        return new Subject(
                design.name(),
                design.layout(),
                design.board().filter(Board::truncatedSubstrate).isPresent(),
                design.sweep(),
                design.reference(),
                results);
    }

    public Fabrication fabrication(Rules rules) {
        return Fabrication.of(name, layout, dielectricEndsAtCopper, rules);
    }
}
