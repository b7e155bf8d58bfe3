package org.patchbench.antennas.drawn;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.quantity.Kind;

/** Retunes a drawing without knowing which of its shapes resonates. */
record Resizing(DrawnDesign design) {
    /** Copper this near to the board's edge, in metres, is meant to stay there, as a line to a connector is. */
    private static final double AT_EDGE = 0.5e-3;

    /** The layers' heights and the drills, which are bought as they are, and the etching. */
    private static final Pattern KEPT = Pattern.compile(".*(thickness|diameter|etching)", Pattern.CASE_INSENSITIVE);

    /** The board's outline, its mounting holes and its blocks of dielectric. */
    private static final Pattern MECHANICAL = Pattern.compile("(board|holes\\[).*|layers\\[\\d+]\\.(?!shapes).*");

    /** All that is drawn, about the origin, so that what touches goes on touching. The board stays if it can. */
    Design resized(double factor) {
        boolean whole = reachesEdge(1) || reachesEdge(factor);
        List<Parameter> lengths = Parameters.of(design.frozen()).stream()
                .filter(it -> it.kind() == Kind.LENGTH
                        && it.value() != 0
                        && !KEPT.matcher(it.id()).matches())
                .filter(it -> whole || !MECHANICAL.matcher(it.id()).matches())
                .toList();
        return Parameters.set(
                        design.frozen(),
                        lengths,
                        lengths.stream().map(it -> factor * it.value()).toList())
                .with(design.formulas());
    }

    /** With each probe further from the middle of its shape, where a half-wave patch has no voltage; empty without one. */
    Optional<List<PortSpec>> probesOutwards(double factor) {
        List<PortSpec> moved = design.ports().stream()
                .map(port -> port instanceof PortSpec.Probe it
                        ? new PortSpec.Probe(it.name(), outwards(it.pin(), factor))
                        : port)
                .toList();
        return moved.stream().anyMatch(PortSpec.Probe.class::isInstance) ? Optional.of(moved) : Optional.empty();
    }

    /** Its variables that are lengths; without any, the first length on each layer and the place of a probe. */
    List<String> tuners() {
        List<String> variables = Parameters.of(design).stream()
                .filter(it -> it.isVariable() && it.kind() == Kind.LENGTH)
                .map(Parameter::id)
                .toList();
        Stream<String> dimensions = design.dimensionLines().stream()
                .map(DimensionLine::field)
                .filter(id -> !id.startsWith("board") && !id.endsWith(".width"));
        return (variables.isEmpty() ? dimensions : variables.stream()).limit(4).toList();
    }

    private ViaSpec outwards(ViaSpec pin, double factor) {
        return design.copper(pin.to()).orElseThrow().shapes().stream()
                .filter(shape -> !shape.pose().cut())
                .map(ShapeSpec::region)
                .filter(region -> region.contains(pin.centre()))
                .findFirst()
                .map(region ->
                        pin.moved(pin.centre().minus(region.bounds().centre()).times(factor - 1)))
                .orElse(pin);
    }

    private boolean reachesEdge(double factor) {
        Layout layout = design.layout();
        return layout.board()
                .map(board -> board.grown(-AT_EDGE))
                .filter(inner -> layout.stack().coppers().stream()
                        .anyMatch(copper -> !copper.region()
                                .moved(at -> at.times(factor))
                                .minus(inner)
                                .isEmpty()))
                .isPresent();
    }
}
