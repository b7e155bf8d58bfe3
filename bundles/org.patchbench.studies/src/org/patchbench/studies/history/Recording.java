package org.patchbench.studies.history;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Dips;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Beam;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Circularity;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Operating;
import org.patchbench.core.solver.Ports;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolverError;
import org.patchbench.core.store.Matrices;

/**
 * The curves and key figures of a result as named lists of numbers, in SI. They are part of the format of kept runs, so
 * a list keeps its meaning for good, and whatever is added gets a new name.
 */
public record Recording(Map<String, double[]> columns) {
    /** Of more ports only the first one's reflection is kept. */
    private static final int MOST_PORTS = 4;

    /** The field's four parts and the efficiency; a broadside that is not on the sweep has its frequency before them. */
    private static final int PER_SAMPLE = 5;

    private static final int PER_BROADSIDE = PER_SAMPLE + 1;
    private static final int PER_MATCH = 5;
    private static final int PER_BAND = 3;

    public Recording {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    public static Recording of(Result result) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        Network network = result.network();
        Operating operating = result.operating();
        Resonance mode = result.resonance();
        FieldSolution fields = result.fields();
        Beam beam = fields.beam();
        PowerBudget budget = fields.budget();
        columns.put("reference", new double[] {network.reference()});
        columns.put("frequencies", network.frequencies());
        columns.put("s", numbers(network));
        int ports = result.design() instanceof Arrayed ? 0 : result.ports().count();
        columns.put("ports", ports == 0 || ports > MOST_PORTS ? new double[0] : numbers(result.scattering()));
        columns.put(
                "broadside",
                shortened(result.broadside().stream()
                        .flatMapToDouble(it -> numbers(it).skip(1))));
        columns.put("resonance", new double[] {mode.frequency(), mode.resistance(), mode.q()});
        columns.put(
                "error",
                result.error().stream()
                        .flatMapToDouble(it -> DoubleStream.of(it.frequency(), it.resistance()))
                        .toArray());
        columns.put(
                "matches",
                Stream.concat(Stream.of(operating.match(), result.dips().deepest()), result.dips().minima().stream())
                        .flatMapToDouble(Recording::numbers)
                        .toArray());
        columns.put(
                "bands",
                result.dips().bands().stream()
                        .map(Optional::of)
                        .flatMapToDouble(Recording::numbers)
                        .toArray());
        columns.put(
                "operating",
                Stream.of(numbers(operating.broadside()), numbers(operating.reflection()), numbers(operating.atMatch()))
                        .flatMapToDouble(it -> it)
                        .toArray());
        columns.put(
                "circular",
                DoubleStream.concat(
                                numbers(operating.circularity().best()),
                                numbers(operating.circularity().band()))
                        .toArray());
        columns.put("beam", new double[] {
            fields.frequency(),
            beam.directivity(),
            beam.ePlaneWidth(),
            beam.hPlaneWidth(),
            beam.frontToBack().orElse(Double.NaN)
        });
        columns.put("power", new double[] {
            budget.spaceWave(),
            budget.surfaceWave(),
            budget.dielectric(),
            budget.conductor(),
            budget.matching(),
            budget.loads()
        });
        RecordedCuts cuts = RecordedCuts.of(fields, result.design().aim());
        columns.put("planes", cuts.planes());
        columns.put("reach", new double[] {cuts.reach()});
        columns.put("cuts", shortened(DoubleStream.of(cuts.samples())));
        return new Recording(columns);
    }

    /**
     * It has the curves over frequency, the principal cuts and the key figures. It has no currents, modes, mesh or
     * warnings, and its pattern in other planes and at the resonance is not a number.
     *
     * @throws IllegalArgumentException that names a list which is missing or of the wrong length
     */
    public Result result(Design design, String solver) {
        double[] frequencies = rows("frequencies", 1, 2);
        if (IntStream.range(1, frequencies.length).anyMatch(i -> !(frequencies[i] > frequencies[i - 1]))) {
            throw new IllegalArgumentException("The \"frequencies\" do not rise.");
        }
        Network network = network("s", frequencies);
        Optional<Network> own =
                rows("ports", 1, 0).length == 0 ? Optional.empty() : Optional.of(network("ports", frequencies));
        double[] matches = rows("matches", PER_MATCH, 2);
        double[] bands = rows("bands", PER_BAND, 0);
        double[] broadside = exactly("broadside", PER_SAMPLE * frequencies.length);
        double[] mode = exactly("resonance", 3);
        double[] error = rows("error", 2, 0);
        FieldSolution fields = fields();
        FieldSolution unknown = new FieldSolution(
                Double.NaN,
                new RecordedCuts(new double[0], 0, new double[0]),
                new Beam(Double.NaN, Double.NaN, Double.NaN, OptionalDouble.empty()),
                fields.currents(),
                PowerBudget.of(Double.NaN, 0, 0, 0));
        return new Result(
                design,
                solver,
                network,
                new Dips(
                        match(matches, PER_MATCH),
                        IntStream.range(2, matches.length / PER_MATCH)
                                .mapToObj(i -> match(matches, i * PER_MATCH))
                                .toList(),
                        IntStream.range(0, bands.length / PER_BAND)
                                .mapToObj(i -> band(bands, i * PER_BAND))
                                .flatMap(Optional::stream)
                                .toList()),
                operating(match(matches, 0)),
                new Resonance(mode[0], mode[1], mode[2]),
                fields,
                () -> unknown,
                IntStream.range(0, frequencies.length)
                        .mapToObj(i -> radiated(frequencies[i], broadside, i * PER_SAMPLE))
                        .toList(),
                error.length == 0 ? Optional.empty() : Optional.of(new SolverError(error[0], error[1])),
                List.of(),
                List.of(),
                List.of(),
                new Ports(
                        Collections.nCopies(own.orElse(network).ports(), ""),
                        () -> own,
                        Optional.empty(),
                        Optional.empty()),
                Optional.empty());
    }

    private Operating operating(Match match) {
        double[] operating = exactly("operating", PER_BROADSIDE + 4);
        double[] circular = exactly("circular", PER_BROADSIDE + PER_BAND);
        return new Operating(
                operating[0],
                complex(operating, PER_BROADSIDE),
                broadside(operating, 0),
                match,
                complex(operating, PER_BROADSIDE + 2),
                new Circularity(broadside(circular, 0), band(circular, PER_BROADSIDE)));
    }

    private FieldSolution fields() {
        double[] beam = exactly("beam", 5);
        double[] power = exactly("power", 6);
        double[] planes = rows("planes", 1, 1);
        return new FieldSolution(
                beam[0],
                new RecordedCuts(planes, exactly("reach", 1)[0], rows("cuts", 4 * planes.length, 2)),
                new Beam(
                        beam[1],
                        beam[2],
                        beam[3],
                        Double.isNaN(beam[4]) ? OptionalDouble.empty() : OptionalDouble.of(beam[4])),
                point -> Currents.Density.ZERO,
                new PowerBudget(power[0], power[1], power[2], power[3], power[4], power[5]));
    }

    private Network network(String name, double[] frequencies) {
        int ports = (int) Math.sqrt(rows(name, 2 * frequencies.length, 1).length / 2.0 / frequencies.length);
        return new Matrices(
                        frequencies,
                        ports,
                        exactly("reference", 1)[0],
                        exactly(name, 2 * frequencies.length * ports * ports))
                .network();
    }

    private double[] exactly(String name, int length) {
        double[] numbers = rows(name, 1, 0);
        if (numbers.length != length) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" has " + numbers.length + " numbers; it must have " + length + ".");
        }
        return numbers;
    }

    private double[] rows(String name, int width, int least) {
        double[] numbers = columns.get(name);
        if (numbers == null) {
            throw new IllegalArgumentException("\"" + name + "\" is missing.");
        }
        if (numbers.length % width != 0 || numbers.length < least * width) {
            throw new IllegalArgumentException("\"" + name + "\" has " + numbers.length
                    + " numbers; it must have a multiple of " + width + ", from " + least * width + " up.");
        }
        return numbers;
    }

    private static Complex complex(double[] numbers, int at) {
        return new Complex(numbers[at], numbers[at + 1]);
    }

    private static Broadside broadside(double[] numbers, int at) {
        return radiated(numbers[at], numbers, at + 1);
    }

    private static Broadside radiated(double frequency, double[] numbers, int at) {
        return new Broadside(
                frequency, new FieldVector(complex(numbers, at), complex(numbers, at + 2)), numbers[at + 4]);
    }

    private static Match match(double[] numbers, int at) {
        return new Match(numbers[at], numbers[at + 1], band(numbers, at + 2));
    }

    private static Optional<Match.Band> band(double[] numbers, int at) {
        return Double.isNaN(numbers[at])
                ? Optional.empty()
                : Optional.of(new Match.Band(numbers[at], numbers[at + 1], numbers[at + 2] != 0));
    }

    private static double[] numbers(Network network) {
        return shortened(
                network.ports() > MOST_PORTS
                        ? IntStream.range(0, network.size())
                                .mapToObj(network::s11)
                                .flatMapToDouble(Recording::numbers)
                        : DoubleStream.of(Matrices.of(network).parts()));
    }

    private static DoubleStream numbers(Complex value) {
        return DoubleStream.of(value.getReal(), value.getImaginary());
    }

    private static DoubleStream numbers(Broadside sample) {
        return Stream.of(
                        DoubleStream.of(sample.frequency()),
                        numbers(sample.field().theta()),
                        numbers(sample.field().phi()),
                        DoubleStream.of(sample.efficiency()))
                .flatMapToDouble(it -> it);
    }

    private static DoubleStream numbers(Match match) {
        return DoubleStream.concat(DoubleStream.of(match.frequency(), match.reflection()), numbers(match.band()));
    }

    private static DoubleStream numbers(Optional<Match.Band> band) {
        return band.map(it -> DoubleStream.of(it.low(), it.high(), it.clipped() ? 1 : 0))
                .orElseGet(() -> DoubleStream.of(Double.NaN, Double.NaN, Double.NaN));
    }

    /** To the seven digits of a float, which halves the text of a curve. */
    private static double[] shortened(DoubleStream numbers) {
        return numbers.map(x -> Double.parseDouble(Float.toString((float) x))).toArray();
    }
}
