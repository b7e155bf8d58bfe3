package org.patchbench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.charts.paint.Camera;
import org.patchbench.charts.paint.Markers;
import org.patchbench.charts.paint.View;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Mode;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Subject;
import picocli.CommandLine.Option;

/** Which plot is exported, and how it is seen. */
final class PlotOptions {
    private static final int MOST_POINTS = 2000;

    /** Those that show the fields at one frequency. */
    private static final Set<PlotKind> OF_FIELDS = EnumSet.of(
            PlotKind.AXIAL_RATIO_ANGLE,
            PlotKind.CUTS,
            PlotKind.POLAR,
            PlotKind.PATTERN_3D,
            PlotKind.CURRENTS,
            PlotKind.UV_MAP,
            PlotKind.AMPLITUDES,
            PlotKind.PHASES,
            PlotKind.COUPLING,
            PlotKind.ACTIVE_IMPEDANCE,
            PlotKind.ACTIVE_MATCH,
            PlotKind.GAIN_BUDGET,
            PlotKind.VIRTUAL_ARRAY,
            PlotKind.CHANNEL_PHASE,
            PlotKind.ANGLE_ERROR,
            PlotKind.PORT_PATTERNS);

    @Option(
            names = "--plot",
            paramLabel = "NAME",
            completionCandidates = Ids.class,
            description = "${COMPLETION-CANDIDATES}; s11 by default.")
    private String name = PlotKind.S11.id();

    @Option(names = "--compare", description = "Overlays the cavity model's curves on those of another solver.")
    private boolean compare;

    @Option(names = "--marker", paramLabel = "PLACE", description = "A frequency, or θ in degrees. May be repeated.")
    private List<String> markers = new ArrayList<>();

    @Option(names = "--mode", paramLabel = "NAME", description = "The mode to map, such as TM01.")
    private @Nullable String mode;

    @Option(names = "--port", paramLabel = "NUMBER", description = "Shows only the S-parameters from this port.")
    private @Nullable Integer port;

    @Option(
            names = "--phase",
            paramLabel = "DEGREES",
            description = "The instant that a map shows, instead of the amplitude.")
    private @Nullable String phase;

    @Option(
            names = "--view",
            arity = "2",
            paramLabel = "DEGREES",
            description = "Azimuth and elevation of the eye, for a 3D plot.")
    private List<String> eye = new ArrayList<>();

    @Option(names = "--admittance", description = "Adds the admittance grid to the Smith chart.")
    private boolean admittance;

    @Option(names = "--mil", description = "Shows lengths in mils instead of millimetres.")
    private boolean mil;

    @Option(names = "--dark", description = "Light lines on a dark ground.")
    private boolean dark;

    @Option(names = "--width", paramLabel = "POINTS", description = "300 to 2000; ${DEFAULT-VALUE} by default.")
    private int width = PlotExport.DEFAULT_WIDTH;

    @Option(names = "--height", paramLabel = "POINTS", description = "200 to 2000; ${DEFAULT-VALUE} by default.")
    private int height = PlotExport.DEFAULT_HEIGHT;

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Pixels to a point in a PNG, 1 to 3; ${DEFAULT-VALUE} by default.")
    private int scale = PlotExport.PIXEL_RATIO;

    /** The names of the plots. */
    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(PlotKind.values()).map(PlotKind::id).iterator();
        }
    }

    int pixelRatio() {
        return scale;
    }

    /** Checks what it can before solving. */
    PlotExport build(AnalysisOptions analysis, FieldFrequency frequency, PrintWriter err) {
        PlotKind kind = PlotKind.byId(name)
                .orElseThrow(() -> Failure.badInput(
                        "--plot: \"" + name + "\" is not one of " + String.join(", ", new Ids()) + "."));
        requireRange("--width", width, 300, MOST_POINTS);
        requireRange("--height", height, 200, MOST_POINTS);
        requireRange("--scale", scale, 1, 3);
        requireRange("The number of markers", markers.size(), 0, Markers.LIMIT);
        requireKind("--compare", compare, kind.overlays(), kind);
        requireKind("--marker", !markers.isEmpty(), kind.overlays(), kind);
        requireKind("--frequency", frequency.asked().isPresent(), OF_FIELDS.contains(kind), kind);
        requireKind("--port", port != null, kind == PlotKind.S_PARAMETERS, kind);
        requireKind("--mode", mode != null, kind == PlotKind.MODE, kind);
        requireKind("--phase", phase != null, kind == PlotKind.MODE || kind == PlotKind.CURRENTS, kind);
        View view = view();
        ProjectInput project = analysis.input();
        List<Subject> antennas =
                kind.overlays() ? project.chosen(analysis.antenna()) : List.of(project.one(analysis.antenna()));
        Unit unit = mil ? Unit.MIL : Unit.MILLIMETRE;
        Plot plot = kind == PlotKind.DRAWING
                ? DesignDrawing.of(Designs.of(antennas.getFirst()), unit)
                : kind.build(withPort(withMode(new Plotted(
                                        project,
                                        antennas,
                                        analysis.solver(),
                                        compare,
                                        Optional.of(frequency).filter(it -> OF_FIELDS.contains(kind)),
                                        err)
                                .input()))
                        .withUnit(unit));
        if (plot instanceof MessagePlot none) {
            throw Failure.badInput("--plot " + kind.id() + ": " + none.message());
        }
        if (plot instanceof TracePlot traces) {
            Axis along = traces.along();
            Kind quantity = along.kind() == Axis.Kind.FREQUENCY ? Kind.FREQUENCY : Kind.NUMBER;
            for (String place : markers) {
                view.markers()
                        .add(
                                along.kind(),
                                Converters.quantity(
                                        "--marker",
                                        place,
                                        quantity,
                                        along.range().low(),
                                        along.range().high()));
            }
        }
        return new PlotExport(plot, view, dark ? Palette.DARK : Palette.LIGHT, width, height);
    }

    private PlotInput withPort(PlotInput input) {
        if (port == null) {
            return input;
        }
        requireRange(
                "--port",
                port,
                1,
                input.sources().stream()
                        .mapToInt(source -> source.result().ports().count())
                        .min()
                        .orElseThrow());
        return input.withPort(port - 1);
    }

    private View view() {
        View view = new View(new Markers());
        view.setAdmittance(admittance);
        if (phase != null) {
            view.setPhase(OptionalDouble.of(radians("--phase", phase, 360)));
        }
        if (!eye.isEmpty()) {
            view.setCamera(new Camera(
                    radians("--view", eye.get(eye.size() - 2), 360), radians("--view", eye.getLast(), 90), 1));
        }
        return view;
    }

    private PlotInput withMode(PlotInput input) {
        return mode == null ? input : input.withMode(modeIndex(input.first().modes(), mode));
    }

    private static int modeIndex(List<Mode> modes, String wanted) {
        for (int i = 0; i < modes.size(); i++) {
            if (modes.get(i).name().equalsIgnoreCase(wanted.strip())) {
                return i;
            }
        }
        String names = modes.stream().map(Mode::name).collect(Collectors.joining(", "));
        throw Failure.badInput("--mode: The result has no mode \"" + wanted + "\"; it has "
                + (names.isEmpty() ? "none" : names) + ".");
    }

    private static double radians(String option, String degrees, double limit) {
        return Math.toRadians(Converters.quantity(option, degrees, Kind.NUMBER, -limit, limit));
    }

    private static void requireRange(String what, int value, int low, int high) {
        if (value < low || value > high) {
            throw Failure.badInput(what + " is " + value + "; it must be from " + low + " to " + high + ".");
        }
    }

    private static void requireKind(String option, boolean given, boolean applies, PlotKind kind) {
        if (given && !applies) {
            throw Failure.badInput(option + " does not apply to the plot " + kind.id() + ".");
        }
    }
}
