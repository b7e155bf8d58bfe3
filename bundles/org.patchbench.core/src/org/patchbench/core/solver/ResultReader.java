package org.patchbench.core.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Radar;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.network.Dips;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.ReflectionCurve;

/** Applies a design's drive to its solution, and reads the result. */
final class ResultReader {
    private final Solution solution;
    private final Design design;
    private final Drive drive;
    private final Request request;
    private final Progress progress;
    private final Map<NPort, Driven> driven = new IdentityHashMap<>();

    private ResultReader(Solution solution, Design design, Request request, Progress progress) {
        this.solution = solution;
        this.design = design;
        drive = LadderCircuit.built(design);
        this.request = request;
        this.progress = progress;
    }

    /** @param checks the solver's warnings on the design */
    static Result of(Solution solution, Design design, Request request, List<Problem> checks, Progress progress) {
        return new ResultReader(solution, design, request, progress).result(checks);
    }

    private Result result(List<Problem> checks) {
        Operating rough = operating();
        UnaryOperator<Broadside> level = at(rough.frequency()).levelled(rough.frequency(), progress.part(0, 0.4));
        double shown = request.fieldFrequency().orElse(rough.frequency());
        Excited.Pattern pattern = at(shown).pattern(shown, progress.part(0.4, 0.8));

        progress.report("Far field", 0.8);
        Driven swept = on(solution.swept());
        double[] frequencies = solution.sweep().toArray();
        boolean ownMatrix = !isArray() || solution.ports().size() == 1;
        boolean bare = ownMatrix && drive.equals(Drive.FIRST_PORT);
        List<Complex> reflections = new ArrayList<>();
        List<Network> matrices = new ArrayList<>();
        for (double frequency : frequencies) {
            progress.checkCancelled();
            reflections.add(swept.reflection(frequency));
            if (ownMatrix && !(bare && solution.ports().size() == 1)) {
                matrices.add(swept.scattering(frequency));
            }
        }
        Network seen = new Network(frequencies, 1, design.reference(), (index, row, column) -> reflections.get(index));
        Network matrix = matrices.isEmpty() ? seen : Network.joined(matrices);
        Optional<RadarSurvey> survey = design.setup().radar().map(stated -> survey(stated, shown));
        Optional<VirtualArray> radar = survey.map(it -> it.array(partAt(shown).scattering(shown)));
        Ports ports = ownMatrix
                ? new Ports(
                        solution.ports(),
                        () -> Optional.of(matrix),
                        Optional.of(at(rough.frequency()).scattering(rough.frequency())),
                        radar)
                : new Ports(solution.ports(), new Lazy<>(this::arrayMatrix), Optional.empty(), radar);
        Dips dips = ReflectionCurve.over(solution.sweep(), solution.resonance().sharpness(), checked(swept::reflection))
                .dips();
        progress.report("Far field", 1);
        return new Result(
                design,
                solution.solver(),
                bare ? matrix : seen,
                dips,
                rough.scaled(level).completedBy(dips),
                solution.resonance(),
                pattern.fields(),
                atResonance(pattern.fields()),
                // The gain over a sweep can take several patterns, which a study of S11 never needs.
                new LazyList<>(alone(() -> Arrays.stream(frequencies)
                        .mapToObj(swept::broadside)
                        .map(level)
                        .toList())),
                solution.error(),
                solution.modes(),
                solution.mesh(),
                Stream.of(
                                checks,
                                Sweeps.missed(design).stream().toList(),
                                solution.warnings(),
                                pattern.warnings(),
                                survey.map(RadarSurvey::warnings).orElse(List.of()))
                        .flatMap(List::stream)
                        .toList(),
                ports,
                Optional.of(solution));
    }

    private RadarSurvey survey(Radar radar, double frequency) {
        SolveException.rejectErrors(radar.check(design));
        int ports = solution.ports().size();
        return new RadarSurvey(design, radar, frequency, port -> {
            progress.checkCancelled();
            return new Driven(partAt(frequency), ports, design, drive.feeding(port, ports), frequency, progress.muted())
                    .embedded(frequency, progress.muted());
        });
    }

    /** A hybrid's input is matched everywhere, so behind one the match is where the ports themselves return least. */
    private Operating operating() {
        Resonance centre = centre();
        NPort part = centre.equals(solution.resonance()) ? solution.resonant() : partAt(centre.frequency());
        DoubleFunction<Driven> near =
                hertz -> part.covers(hertz) || solution.at(hertz).isEmpty() ? on(part) : at(hertz);
        ReflectionCurve input = new ReflectionCurve(
                part.low(),
                part.high(),
                centre.q(),
                checked(hertz -> near.apply(hertz).reflection(hertz)));
        ReflectionCurve ports = drive.hybrid().isEmpty() ? input : input.with(checked(on(part)::totalActiveReflection));
        return Operating.of(
                design,
                centre,
                ports,
                input,
                hertz -> near.apply(hertz).broadside(hertz),
                hertz -> near.apply(hertz).polarisation(hertz));
    }

    /** Round which the match is looked for. Another drive than the first port's can move it far from the resonance. */
    private Resonance centre() {
        Resonance mode = solution.resonance();
        Drive stated = design.setup().drive();
        boolean firstAlone = stated.matching().isEmpty()
                && stated.terminations().isEmpty()
                && stated.feeds().stream().anyMatch(feed -> feed.port() == 0 && feed.amplitude() > 0);
        if (mode.exists() && firstAlone) {
            return design.isTemplate() ? mode : nearerDip(mode).orElse(mode);
        }
        double frequency = design.frequency()
                .orElseGet(() -> ReflectionCurve.over(
                                solution.sweep(),
                                mode.sharpness(),
                                checked(on(solution.swept())::totalActiveReflection))
                        .dips()
                        .deepest()
                        .frequency());
        return new Resonance(frequency, mode.resistance(), mode.sharpness());
    }

    /**
     * A layout's resistance can peak far from its match, as a dipole's does, or that at the end of a line. A clear dip
     * then counts if it is nearer to the operating frequency; without one, if the peak lies outside the sweep.
     */
    private Optional<Resonance> nearerDip(Resonance mode) {
        if (design.frequency().isEmpty() && solution.sweep().contains(mode.frequency())) {
            return Optional.empty();
        }
        double wanted = design.frequency().orElse(solution.sweep().centre());
        NPort part = solution.swept().covers(wanted) ? solution.swept() : partAt(wanted);
        ToDoubleFunction<Match> distance = dip -> Math.abs(dip.frequency() - wanted);
        return new ReflectionCurve(part.low(), part.high(), mode.q(), checked(on(part)::reflection))
                .dips().clear().stream()
                        .min(Comparator.comparingDouble(distance))
                        .filter(dip -> distance.applyAsDouble(dip) < Math.abs(mode.frequency() - wanted))
                        .map(dip -> new Resonance(dip.frequency(), mode.resistance(), mode.q()));
    }

    private Supplier<FieldSolution> atResonance(FieldSolution shown) {
        double frequency = solution.resonance().frequency();
        if (isArray() || !solution.resonance().exists()) {
            return () -> shown;
        }
        Driven there = at(frequency);
        return new Lazy<>(alone(() -> there.pattern(frequency, Progress.NONE).fields()));
    }

    /** What is worked out later shares the driven n-ports, which are not thread-safe. */
    private <T> Supplier<T> alone(Supplier<T> work) {
        return () -> {
            synchronized (driven) {
                return work.get();
            }
        };
    }

    private Optional<Network> arrayMatrix() {
        List<Network> samples = Arrays.stream(solution.sweep().toArray())
                .mapToObj(solution.swept()::scattering)
                .flatMap(Optional::stream)
                .toList();
        return samples.isEmpty() ? Optional.empty() : Optional.of(Network.joined(samples));
    }

    private boolean isArray() {
        return design instanceof Arrayed;
    }

    private DoubleFunction<Complex> checked(DoubleFunction<Complex> curve) {
        return frequency -> {
            progress.checkCancelled();
            return curve.apply(frequency);
        };
    }

    private Driven at(double frequency) {
        return on(partAt(frequency));
    }

    private NPort partAt(double frequency) {
        return solution.at(frequency).orElse(solution.resonant());
    }

    private Driven on(NPort part) {
        return driven.computeIfAbsent(
                part,
                it -> new Driven(
                        it,
                        solution.ports().size(),
                        design,
                        drive,
                        request.fieldFrequency()
                                .orElse(design.frequency()
                                        .orElse(solution.sweep().centre())),
                        progress));
    }
}
