package org.patchbench.exchange.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.solver.Result;

/** The report's sections on what was taken for granted, and on what no solver saw. */
record AssumptionsPart(Html page, Dossier dossier) {
    void write() {
        Design design = dossier.result().design();
        page.heading("What was assumed");
        page.list(
                Stream.concat(design.substrates().stream().flatMap(AssumptionsPart::laminate), assumed(design).stream())
                        .toList());
        page.heading("What was not simulated");
        page.list(omitted(design));
    }

    private static Stream<String> laminate(Substrate laminate) {
        Dielectric dielectric = laminate.dielectric();
        Metal foil = laminate.metal();
        return Stream.of(laminate.name() + " has a permittivity of " + Numbers.trimmed(laminate.permittivity(), 5)
                + " and a loss tangent of " + Numbers.trimmed(laminate.lossTangent(), 3)
                + (dielectric.isDispersive()
                        ? ", which vary with frequency as the stack-up says"
                        : " at every frequency")
                + (laminate.permittivityXY().isPresent()
                        ? ", and " + Numbers.trimmed(laminate.permittivityXY().getAsDouble(), 5) + " in its plane"
                        : ", alike in every direction")
                + ". Its foil "
                + (foil.isPerfect()
                        ? "has no loss."
                        : foil.roughness() == 0
                                ? "is smooth."
                                : "has a roughness of " + Numbers.trimmed(foil.roughness() * 1e6, 3) + " µm."));
    }

    private List<String> assumed(Design design) {
        List<String> items = new ArrayList<>();
        PermittivityTolerance tolerance = dossier.tolerance();
        if (tolerance.amount() > 0) {
            items.add("The permittivity's tolerance of ±" + Numbers.significant(tolerance.amount(), 2)
                    + (tolerance.stated()
                            ? " is the maker's figure."
                            : " is typical of such a laminate, and no maker's figure."));
        }
        items.add(
                "Every dimension is as drawn. Only the yield counts their tolerances, and it does not count the solver's error.");
        items.add("S11 is taken against " + Numbers.trimmed(design.reference(), 5)
                + " Ω. The gain does not count the mismatch; the realised gain does.");
        if (design.drive().hybrid().isPresent()) {
            items.add("The hybrid is ideal: it has no loss, and no error in amplitude or phase.");
        } else if (design.drive().feeds().size() > 1) {
            items.add("Every source is matched, and has exactly its amplitude and phase.");
        }
        return items;
    }

    private List<String> omitted(Design design) {
        Result result = dossier.result();
        Layout layout = design.layout();
        List<String> items = new ArrayList<>();
        items.add("The connector, its land and its solder, and the cable with any current on its outside.");
        if (layout.board().isEmpty() || !result.fields().farField().radiatesBackwards()) {
            items.add("The edges of the board: its layers and any ground plane are taken as infinite"
                    + (result.fields().farField().radiatesBackwards() ? "." : ", so nothing radiates backwards."));
        }
        if (result.fields()
                        .array()
                        .filter(array -> array.scattering().isEmpty())
                        .isPresent()
                && design.drive().feeds().size() > 1) {
            items.add("The coupling between the elements.");
        }
        if (layout.stack().slabs().stream().noneMatch(Slab::isMask)) {
            items.add("Solder mask. The board's files leave the antenna bare.");
        }
        items.add("Screws and spacers, unless they are drawn as vias or blocks.");
        boolean covered =
                layout.stack().slabs().stream().anyMatch(slab -> slab.role() == Slab.Role.COVER && !slab.isMask());
        items.add((covered ? "The walls of a housing" : "A housing or a radome")
                + ", and anything else nearby, such as a hand or other electronics.");
        items.add("Temperature, moisture and ageing; heating and breakdown at high power.");
        return items;
    }
}
