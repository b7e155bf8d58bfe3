package org.patchbench.charts.catalog;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;

/** Every plot that can be built from results. Ids are names on the command line. */
public enum PlotKind {
    S11("s11", "S11", NetworkPlots::reflection),
    IMPEDANCE("impedance", "Input impedance", NetworkPlots::impedance),
    SMITH("smith", "Smith chart", NetworkPlots::smith),
    VSWR("vswr", "VSWR", NetworkPlots::vswr),
    PHASE("phase", "Phase of S11", NetworkPlots::phase),
    S_PARAMETERS("s-parameters", "S-parameters", PortPlots::scattering),
    ACTIVE_REFLECTION("active-reflection", "Active reflection", PortPlots::activeReflection),
    GAIN("gain", "Broadside gain", BroadsidePlots::gain),
    EFFICIENCY("efficiency", "Efficiency", BroadsidePlots::efficiency),
    AXIAL_RATIO("axial-ratio", "Broadside axial ratio", BroadsidePlots::axialRatio),
    AXIAL_RATIO_ANGLE("axial-ratio-angle", "Axial ratio over angle", CutPlots::axialRatio),
    CUTS("cuts", "Pattern cuts", CutPlots::gain),
    POLAR("polar", "Polar pattern", CutPlots::polar),
    PATTERN_3D("pattern", "3D pattern", PatternSolid::of),
    CURRENTS("currents", "Surface current", FieldMaps::currents),
    STACK("stack", "Stack in 3D", StackCurrents::of),
    MODE("mode", "Mode field", FieldMaps::mode),
    MESH("mesh", "Mesh", MeshView::of),
    SIDES_13("sides-13", "Gain of sides 1 and 3", SideSurfaces::radiating),
    SIDES_24("sides-24", "Gain of sides 2 and 4", SideSurfaces::nonRadiating),
    UV_MAP("uv-map", "u-v map", ArrayPlots.forArrays(ArrayPlots::uvMap)),
    AMPLITUDES("amplitudes", "Amplitudes", ArrayPlots.forArrays(ArrayPlots::amplitudes)),
    PHASES("phase-errors", "Phase errors", ArrayPlots.forArrays(ArrayPlots::phases)),
    COUPLING("s-matrix", "S matrix", CouplingPlots::scattering),
    ACTIVE_IMPEDANCE("active-impedance", "Active impedance", ArrayPlots.forArrays(CouplingPlots::activeImpedance)),
    ACTIVE_MATCH("active-match", "Active match", ArrayPlots.forArrays(CouplingPlots::activeMatch)),
    GAIN_BUDGET("gain-budget", "Gain budget", ArrayPlots.forArrays(ArrayPlots::budget)),
    VIRTUAL_ARRAY("virtual-array", "Virtual array", RadarPlots::virtualArray),
    CHANNEL_PHASE("channel-phase", "Channel phase", RadarPlots::phaseErrors),
    ANGLE_ERROR("angle-error", "Angle error", RadarPlots::angleError),
    PORT_PATTERNS("port-patterns", "Port patterns", RadarPlots::patterns),
    DRAWING("drawing", "Drawing", input -> DesignDrawing.of(input.first().design(), input.unit()));

    private final String id;
    private final String title;
    private final Function<PlotInput, Plot> builder;

    PlotKind(String id, String title, Function<PlotInput, Plot> builder) {
        this.id = id;
        this.title = title;
        this.builder = builder;
    }

    /** Letter case does not count. */
    public static Optional<PlotKind> byId(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id.equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Whether it shows several results at once, as curves. These kinds come first. */
    public boolean overlays() {
        return compareTo(POLAR) <= 0;
    }

    /** Thread-safe. Gives a {@link MessagePlot} if the results hold no such picture. */
    public Plot build(PlotInput input) {
        return builder.apply(input);
    }
}
