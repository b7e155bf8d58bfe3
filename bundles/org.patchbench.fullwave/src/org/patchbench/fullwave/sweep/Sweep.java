package org.patchbench.fullwave.sweep;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.drive.PortWaves;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.moments.Band;
import org.patchbench.fullwave.moments.Dissipation;
import org.patchbench.fullwave.moments.Jumps;
import org.patchbench.fullwave.moments.ReducedModel;

/** A solved layout: its ports and currents at any frequency of its plan. */
public final class Sweep implements Resonator {
    /** As a share of the lowest frequency. */
    private static final double SEARCH_STEP = 1e-3;

    private static final int MAX_SEARCH_POINTS = 20_000;

    /** Of the ends of the bands, as a share. */
    private static final double ROUNDING = 1e-9;

    private final Plan plan;
    private final double reference;

    private final Terminals terminals;
    private final List<ReducedModel> models;

    /** By frequency; each takes a fill of the matrix, and serves every drive. */
    private final Map<Double, Dissipation.Forms> losses = new ConcurrentHashMap<>();

    private volatile ResultStore storedLosses = ResultStore.NONE;

    /** A drive asks for the S matrix and then for the fields of one frequency. */
    private final AtomicReference<@Nullable Sample> last = new AtomicReference<>();

    private record Sample(double frequency, Response response) {}

    /** @param reference impedance of the ports, in ohms */
    public Sweep(Plan plan, double reference, Progress progress) {
        this(
                plan,
                reference,
                new Terminals(plan, reference, progress),
                i -> ReducedModel.of(
                        plan.structure(),
                        plan.bands().get(i),
                        progress.part(
                                (double) i / plan.bands().size(),
                                (i + 1.0) / plan.bands().size())));
    }

    private Sweep(Plan plan, double reference, Terminals terminals, IntFunction<ReducedModel> model) {
        this.plan = plan;
        this.reference = reference;
        this.terminals = terminals;
        models = IntStream.range(0, plan.bands().size()).mapToObj(model).toList();
    }

    /** From the numbers that {@link #write} gave. */
    public static Sweep read(Plan plan, double reference, DoubleBuffer in, Progress progress) {
        return new Sweep(
                plan,
                reference,
                new Terminals(plan, reference, in),
                i -> ReducedModel.read(plan.structure(), plan.bands().get(i), in, progress));
    }

    /** All that does not follow from the plan. */
    public void write(DoubleStream.Builder out) {
        terminals.write(out);
        models.forEach(model -> model.write(out));
    }

    /** @param store the part that belongs to this sweep */
    public void keepLossesIn(ResultStore store) {
        storedLosses = store;
    }

    public Plan plan() {
        return plan;
    }

    @Override
    public double low() {
        Band first = plan.bands().getFirst();
        return first.centre() - first.halfSpan();
    }

    @Override
    public double high() {
        return plan.bands().getLast().high();
    }

    public Network network(FrequencyGrid grid, Progress progress) {
        Response[] responses = new Response[grid.points()];
        Tasks.run(responses.length, i -> {
            progress.checkCancelled();
            responses[i] = at(grid.at(i));
        });

        return new Network(
                grid.toArray(),
                plan.layout().ports().size(),
                reference,
                (i, row, column) -> responses[i].s(row, column));
    }

    /** Searches with steps of its own, since a coarse sweep can step over the dip. */
    public Match match(double from, double to, Progress progress) {
        int points = (int) Math.min(MAX_SEARCH_POINTS, (to / from - 1) / SEARCH_STEP) + 3;
        return Match.of(network(new FrequencyGrid(from, to, points), progress), frequency -> {
            progress.checkCancelled();
            return s11(frequency).norm();
        });
    }

    @Override
    public boolean covers(double frequency) {
        return frequency >= low() * (1 - ROUNDING) && frequency <= high() * (1 + ROUNDING);
    }

    /** Between all ports, at one frequency. */
    public Network scattering(double frequency) {
        Response response = at(frequency);
        return new Network(
                new double[] {frequency},
                response.columns().size(),
                reference,
                (i, row, column) -> response.s(row, column));
    }

    /** At the first port, with the others matched. */
    public Complex s11(double frequency) {
        return at(frequency).s(0, 0);
    }

    /** The total active reflection of waves on all ports, whose powers add up to 1. */
    public Complex reflection(double frequency, List<Complex> waves) {
        ComplexVector leaving = ComplexVector.combine(at(frequency).columns(), ComplexVector.of(waves));
        return PortWaves.of(
                        waves,
                        IntStream.range(0, waves.size()).mapToObj(leaving::get).toList())
                .reflection();
    }

    Response at(double frequency) {
        Sample sample = last.get();
        if (sample == null || sample.frequency != frequency) {
            sample = new Sample(frequency, at(new Complex(frequency), modelAt(frequency)));
            last.set(sample);
        }
        return sample.response;
    }

    /** The share of {@link Jumps}, with the first port driven. */
    public double jumps(double frequency) {
        ReducedModel model = modelAt(frequency);
        ComplexVector weights = at(frequency).weights(ComplexVector.of(List.of(Complex.ONE)));
        return Jumps.share(plan.structure(), model.equations().currents(ComplexVector.combine(model.basis(), weights)));
    }

    /** In the waves on the ports. */
    Dissipation.Forms losses(double frequency, Progress progress) {
        Dissipation.Forms forms = losses.get(frequency);
        if (forms == null) {
            ReducedModel model = modelAt(frequency);
            Response response = at(frequency);
            List<ComplexVector> solutions = response.drives().stream()
                    .map(drive -> ComplexVector.combine(model.basis(), ComplexVector.combine(response.units(), drive)))
                    .toList();
            forms = storedLosses
                    .under(frequency)
                    .get(
                            Codec.of(Dissipation.Forms.class),
                            () -> Dissipation.forms(model.equations(), frequency, solutions, progress));
            losses.put(frequency, forms);
        }
        return forms;
    }

    @Override
    public ComplexVector firstColumn(double frequency) {
        return at(frequency).columns().getFirst();
    }

    /** With the virtual ports too. */
    Response extended(double frequency) {
        Complex at = new Complex(frequency);
        return terminals.response(
                modelAt(frequency).at(at), at, plan.structure().ports().size());
    }

    @Override
    public Complex radiatorImpedance(Complex frequency) {
        return terminals.atRadiator(at(frequency, modelAt(frequency.getReal())), frequency);
    }

    ReducedModel modelAt(double frequency) {
        for (ReducedModel model : models) {
            if (frequency <= model.band().high()) {
                return model;
            }
        }
        return models.getLast();
    }

    private Response at(Complex frequency, ReducedModel model) {
        return terminals.response(
                model.at(frequency), frequency, plan.layout().ports().size());
    }
}
