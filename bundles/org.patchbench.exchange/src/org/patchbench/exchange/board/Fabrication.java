package org.patchbench.exchange.board;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Stack;

/**
 * A layout as it is to be made.
 *
 * @param boards from the top down
 * @param problems errors forbid an export
 * @param notes whole sentences on what was added to the layout, and on how to assemble it
 */
public record Fabrication(
        String name, Layout layout, List<Pcb> boards, Kit kit, List<Problem> problems, List<String> notes) {
    public Fabrication {
        boards = List.copyOf(boards);
        problems = List.copyOf(problems);
        notes = List.copyOf(notes);
    }

    public static Fabrication of(Design design, Rules rules) {
        return new Fabricator(design, design.layout(), rules).make();
    }

    /** For one who orders all parts, to whom a substrate of air or foam is no board. */
    public static Fabrication ofAssembly(Design design, Rules rules) {
        Fabrication made = new Fabricator(design, Prepared.withoutAirLaminates(design.layout()), rules).make();
        return new Fabrication(
                made.name,
                made.layout,
                made.boards,
                made.kit,
                made.problems.stream()
                        .filter(problem -> !AssemblyNotes.SHEET.equals(problem.field()))
                        .toList(),
                made.notes);
    }

    /** What stands in the way of making a new design under the usual rules, for telling its designer at once. */
    public static List<String> obstacles(Design design) {
        return of(design, Rules.DEFAULT).problems().stream()
                .filter(problem ->
                        !BoardEdge.FIELD.equals(problem.field()) && !AssemblyNotes.SHEET.equals(problem.field()))
                .map(problem ->
                        (problem.isError() ? "As it is, the board will not be exported. " : "") + problem.message())
                .toList();
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }

    /** The drawing of a design with the outline, the holes and the lands that it is made with, and without its dimensions. */
    public DrawingPlot drawing(DrawingPlot design) {
        Region edge = boards.stream()
                .map(Pcb::outline)
                .max(Comparator.comparingDouble(Region::area))
                .orElseThrow();
        List<Hole> holes = boards.stream()
                .flatMap(board -> board.mountingHoles().stream())
                .distinct()
                .toList();
        Box outline = edge.bounds();
        Stack stack = layout.stack()
                .withRegions(copper -> boards.stream()
                        .flatMap(board -> board.faces().stream())
                        .filter(face -> !copper.plane() && face.name().equals(copper.name()))
                        .map(PcbLayer::copper)
                        .findFirst()
                        .orElse(copper.region()));
        Layout made = new Layout(
                stack,
                layout.vias(),
                layout.walls(),
                layout.parts(),
                holes,
                layout.ports(),
                Optional.of(edge),
                layout.copies());
        AxisRange extent = new AxisRange(outline.minX(), outline.maxX());
        return new DrawingPlot(
                new Caption(
                        name,
                        List.of("As made, from the top: " + Additions.length(outline.length()) + " × "
                                + Additions.length(outline.width())),
                        false),
                PlotArtwork.of(made),
                design.length().with(extent),
                List.of(),
                design.layers().stream()
                        .map(layer -> layer.extent().equals(design.length().range())
                                ? new DrawingPlot.Layer(
                                        layer.field(), layer.label(), layer.height(), extent, layer.material())
                                : layer)
                        .toList());
    }
}
