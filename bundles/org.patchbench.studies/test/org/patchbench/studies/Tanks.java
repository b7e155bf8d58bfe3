package org.patchbench.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.drawn.Contour;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.Pose;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.network.ReflectionCurve;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Operating;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.solver.Sweeps;

/**
 * A solver for layouts, in closed form. Each patch is a parallel RLC circuit that resonates at c / (2 L √εr) on the
 * layer under it, with 1 / Q = 0.023 + tan δ and 50 Ω at a Q of 40. The port sees the one that is nearest in frequency.
 * Two ports are coupled by 0.1 at the lower patch's resonance, in proportion to the frequency.
 *
 * @param pattern at a frequency over that resonance
 */
public record Tanks(DoubleFunction<FarField> pattern) implements Solver {
    public static final Substrate LOWER = new Substrate("Lower", 4, 0.002, 1.6e-3, Metal.COPPER);
    public static final Substrate UPPER = new Substrate("Upper", 2.25, 0.002, 0.8e-3, Metal.COPPER);
    public static final double LOW = Physics.C0 / 0.12;
    public static final double HIGH = Physics.C0 / 0.06;
    public static final double HIGHEST = 10e9;

    /** Crossed short dipoles over a ground: right-handed, with an axial ratio of 1 / cos θ. */
    public static final Tanks CROSSED = new Tanks(detuning ->
            pattern((theta, phi) -> new FieldVector(new Complex(Math.cos(theta)), Complex.MINUS_I), false));

    /** Of a far field. */
    public interface Direction {
        FieldVector at(double theta, double phi);
    }

    /** @param ports how many probes feed it */
    public static DrawnDesign stack(int ports) {
        return DrawnDesign.of(
                "Stack",
                List.of(
                        new LayerSpec.Copper("ground", true, Optional.empty(), List.of()),
                        new LayerSpec.Dielectric(LOWER, Contour.BLANK),
                        patch("driven", 0.03, 0.04),
                        new LayerSpec.Air(Dielectric.air(3e-3)),
                        new LayerSpec.Dielectric(UPPER, Contour.BLANK),
                        patch("upper", 0.02, 0.024),
                        new LayerSpec.Cover(new Dielectric(3, 0.01, 1e-3))),
                List.<PortSpec>of(
                                new PortSpec.Probe("", new ViaSpec(-0.005, 0, 1e-3, "ground", "driven")),
                                new PortSpec.Probe("", new ViaSpec(0, -0.007, 1e-3, "ground", "driven")))
                        .subList(0, ports));
    }

    public static BandRequirements band(double centre, double relative, Criterion criterion, double limit) {
        return new BandRequirements(
                centre * (1 - relative / 2),
                centre * (1 + relative / 2),
                Map.of(criterion, limit),
                Polarization.LINEAR,
                Math.toRadians(60));
    }

    public static Requirements of(BandRequirements... bands) {
        return new Requirements(List.of(bands), Map.of());
    }

    public static FarField pattern(Direction field, boolean backwards) {
        return new FarField() {
            @Override
            public FieldVector at(double theta, double phi) {
                return field.at(theta, phi);
            }

            @Override
            public boolean radiatesBackwards() {
                return backwards;
            }
        };
    }

    @Override
    public String name() {
        return "tanks";
    }

    @Override
    public List<Problem> check(Design design) {
        return design.sweep().filter(sweep -> sweep.stop() > HIGHEST).isPresent()
                ? List.of(Problem.error("sweep", "The sweep reaches too far."))
                : design.check();
    }

    @Override
    public Result solve(Design design, Request request, Progress progress) {
        SolveException.rejectErrors(check(design));
        Layout layout = design.layout();
        Resonance low = mode(layout, "driven");
        Resonance high = mode(layout, "upper");
        DoubleFunction<Resonance> nearest = f -> f * f < low.frequency() * high.frequency() ? low : high;
        DoubleFunction<Complex> s11 = f -> {
            Resonance mode = nearest.apply(f);
            return Reflection.of(
                    new Complex(1, mode.q() * (f / mode.frequency() - mode.frequency() / f))
                            .reciprocal()
                            .multiply(mode.resistance()),
                    50);
        };
        Resonance mode = nearest.apply(design.frequency().orElse(LOW));
        FrequencyGrid grid = design.sweep().orElse(Sweeps.around(mode.frequency(), mode.q()));
        DoubleFunction<Broadside> broadside = f -> new Broadside(f, new FieldVector(new Complex(2), Complex.ZERO), 1);
        Operating operating =
                Operating.of(design, mode, new ReflectionCurve(0, Double.POSITIVE_INFINITY, mode.q(), s11), broadside);
        double shown = request.fieldFrequency().orElse(operating.frequency());
        FieldSolution fields = new FieldSolution(
                shown,
                pattern.apply(shown / low.frequency()),
                point -> Currents.Density.ZERO,
                PowerBudget.of(1, 0, 0, 0));
        return new Result(
                design,
                name(),
                new Network(
                        grid.toArray(),
                        layout.ports().size(),
                        50,
                        (i, row, column) -> row == column
                                ? s11.apply(grid.at(i))
                                : new Complex(0.1 * grid.at(i) / low.frequency())),
                ReflectionCurve.over(grid, mode.q(), s11).dips(),
                operating,
                mode,
                fields,
                () -> fields,
                Arrays.stream(grid.toArray()).mapToObj(broadside).toList(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of());
    }

    private static Resonance mode(Layout layout, String patch) {
        Dielectric under = layout.stack().between(patch, "ground").getFirst().dielectric();
        double q = 1 / (0.023 + under.lossTangent());
        double length = layout.stack().copper(patch).region().bounds().length();
        return new Resonance(Physics.C0 / (2 * length * Math.sqrt(under.permittivity())), 50 * q / Tank.Q, q);
    }

    private static LayerSpec patch(String name, double length, double width) {
        return new LayerSpec.Copper(
                name, false, Optional.empty(), List.of(new ShapeSpec.Rectangle(length, width, Pose.CENTRED)));
    }
}
