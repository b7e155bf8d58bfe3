package org.patchbench.exchange.report;

import java.util.List;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Scope;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.board.StackUp;
import org.patchbench.exchange.kit.PartsList;
import org.patchbench.exchange.kit.SectionDrawing;

/** The report's sections on what is made. */
record BuildPart(Html page, Dossier dossier, Fabrication fabrication) {
    void write() {
        stackUp();
        dispersion();
        drawing();
        variables();
        drive();
        assembly();
    }

    private void stackUp() {
        page.heading("Stack-up");
        for (Pcb board : fabrication.boards()) {
            page.table(
                    List.of(board.part().isEmpty() ? "Board" : "The " + board.part() + " board", ""),
                    StackUp.of(board).stream()
                            .map(row -> List.of(row.item(), row.description()))
                            .toList());
        }
        if (fabrication.boards().isEmpty()) {
            page.paragraph("There is no printed board; the assembly has the parts.");
        }
    }

    private void drawing() {
        page.heading("Drawing");
        page.plot(PlotKind.DRAWING.build(dossier.plots()), 900, 700);
        // The patches of a series feed differ from their element.
        if (dossier.result().design() instanceof ArrayDesign array
                && !array.plan().isRow()) {
            page.plots(List.of(DesignDrawing.of(
                    array.element().withName("Element"), dossier.plots().unit())));
        }
    }

    private void assembly() {
        page.heading("Assembly");
        page.picture("Section", SectionDrawing.picture(fabrication));
        page.table(PartsList.HEADINGS, PartsList.rows(fabrication.kit()));
        fabrication.notes().forEach(page::paragraph);
        fabrication.problems().forEach(problem -> page.warning(problem.message()));
    }

    private void dispersion() {
        List<Slab> laminates = dossier.result().design().layout().stack().slabs().stream()
                .filter(slab -> slab.dielectric().isDispersive())
                .toList();
        if (laminates.isEmpty()) {
            return;
        }
        double frequency = dossier.result().operating().frequency();
        page.paragraph("These laminates vary with frequency. The solver takes these values at "
                + Numbers.frequency(frequency) + ".");
        page.table(
                List.of("Laminate", "Curve", "Permittivity", "Loss tangent"),
                laminates.stream()
                        .map(slab -> List.of(
                                slab.name(),
                                slab.dielectric().dispersion().points().isEmpty()
                                        ? "Djordjevic–Sarkar"
                                        : "Fitted to its table",
                                Numbers.fixed(slab.at(frequency).dielectric().permittivity(), 3),
                                Numbers.fixed(slab.at(frequency).dielectric().lossTangent(), 4)))
                        .distinct()
                        .toList());
    }

    private void variables() {
        Formulas formulas = dossier.result().design().formulas();
        if (!formulas.variables().isEmpty()) {
            Scope scope = formulas.scope();
            page.heading("Variables");
            page.table(
                    List.of("Name", "Value", "Expression"),
                    formulas.variables().entrySet().stream()
                            .map(it -> List.of(
                                    it.getKey(),
                                    scope.display(it.getValue()),
                                    it.getValue() instanceof Formula formula ? formula.toString() : ""))
                            .toList());
        }
    }

    private void drive() {
        Drive drive = dossier.result().design().setup().drive();
        if (!drive.equals(Drive.FIRST_PORT)) {
            page.heading("Drive");
            page.paragraph("The figures hold with these at the ports.");
            page.table(
                    List.of("At", "Connected"),
                    DriveTable.rows(drive, dossier.result().ports()));
        }
    }
}
