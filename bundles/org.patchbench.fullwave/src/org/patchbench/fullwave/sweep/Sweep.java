package org.patchbench.fullwave.sweep;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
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
import org.patchbench.fullwave.moments.CurrentJumps;
import org.patchbench.fullwave.moments.Dissipation;

/** A solved layout: its ports and currents at any frequency of its plan. */
public final class Sweep implements OnePort {
    /** As a share of the lowest frequency. */
    private static final double SEARCH_STEP = 1e-3;

    private static final int MAX_SEARCH_POINTS = 20_000;

    /** Of the ends of the bands, as a share. */
    private static final double ROUNDING = 1e-9;

    private final SolvePlan plan;
    private final double reference;

    private final Terminals terminals;
    private final List<BandModel> models;

    /** By frequency; each takes a fill of the matrix, and serves every drive. */
    private final Map<Double, Dissipation.Forms> losses = new ConcurrentHashMap<>();

    private volatile ResultStore storedLosses = ResultStore.NONE;

    /** A drive asks for the S matrix and then for the fields of one frequency. */
    private final AtomicReference<@Nullable Sample> last = new AtomicReference<>();

    private record Sample(double frequency, PortResponse response) {}

    /** @param reference impedance of the ports, in ohms */
    public Sweep(SolvePlan plan, double reference, Progress progress) {
        this(
                plan,
                new Terminals(plan, reference, progress),
                (terminals, i) -> BandModel.of(
                        plan,
                        plan.bands().get(i),
                        terminals,
                        progress.part(
                                (double) i / plan.bands().size(),
                                (i + 1.0) / plan.bands().size())));
    }

    private Sweep(SolvePlan plan, Terminals terminals, BiFunction<Terminals, Integer, BandModel> model) {
        this.plan = plan;
        this.terminals = terminals;
        reference = terminals.reference();
        models = IntStream.range(0, plan.bands().size())
                .mapToObj(i -> model.apply(terminals, i))
                .toList();
    }

    /** From the numbers that {@link #write} gave. */
    public static Sweep read(SolvePlan plan, double reference, DoubleBuffer in) {
        return new Sweep(
                plan,
                new Terminals(plan, reference, in),
                (terminals, i) -> BandModel.read(plan, plan.bands().get(i), terminals, in));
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

    public SolvePlan plan() {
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
        PortResponse[] responses = new PortResponse[grid.points()];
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
        PortResponse response = at(frequency);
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

    PortResponse at(double frequency) {
        Sample sample = last.get();
        if (sample == null || sample.frequency != frequency) {
            sample = new Sample(frequency, at(new Complex(frequency), modelAt(frequency)));
            last.set(sample);
        }
        return sample.response;
    }

    /** The share of {@link CurrentJumps}, with the first port driven. */
    public double jumps(double frequency) {
        ComplexVector weights = at(frequency).weights(ComplexVector.of(List.of(Complex.ONE)));
        return CurrentJumps.share(plan.structure(), modelAt(frequency).currents(weights));
    }

    /** In the waves on the ports. */
    Dissipation.Forms losses(double frequency, Progress progress) {
        Dissipation.Forms forms = losses.get(frequency);
        if (forms == null) {
            forms = storedLosses
                    .under(frequency)
                    .get(
                            Codec.of(Dissipation.Forms.class),
                            () -> Dissipation.forms(
                                    modelAt(frequency).equations(), frequency, solutions(frequency), progress));
            losses.put(frequency, forms);
        }
        return forms;
    }

    /** In the equations' unknowns, for a wave on each port. */
    private List<ComplexVector> solutions(double frequency) {
        PortResponse response = at(frequency);
        return IntStream.range(0, response.columns().size())
                .mapToObj(port -> {
                    ComplexVector wave = new ComplexVector(port + 1);
                    wave.re()[port] = 1;
                    return modelAt(frequency).solution(response.weights(wave));
                })
                .toList();
    }

    @Override
    public double reference() {
        return reference;
    }

    @Override
    public boolean hasUnknownLead() {
        return Lead.isUnknown(plan.layout());
    }

    @Override
    public ComplexVector firstColumn(double frequency) {
        return at(frequency).columns().getFirst();
    }

    /** With the virtual ports too. */
    PortResponse extended(double frequency) {
        return modelAt(frequency)
                .at(new Complex(frequency), plan.structure().ports().size());
    }

    @Override
    public Complex radiatorImpedance(Complex frequency) {
        return terminals.atRadiator(at(frequency, modelAt(frequency.getReal())), frequency);
    }

    BandModel modelAt(double frequency) {
        int band = 0;
        while (band < models.size() - 1 && frequency > plan.bands().get(band).high()) {
            band++;
        }
        return models.get(band);
    }

    private PortResponse at(Complex frequency, BandModel model) {
        return model.at(frequency, plan.layout().ports().size());
    }
}
