package org.patchbench.fullwave.green;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.Tasks;
import org.patchbench.fullwave.green.SpectralKernels.Kind;

/** The Green's functions between all source types in a medium. Source types are named by their places in its list. */
public final class Kernels {
    /** The wavenumbers that one task takes. */
    private static final int RUN = 16;

    private final DistanceGrid distances;
    private final int types;

    /** Those that a pair does not have are missing. */
    private final Kernel[] tables;

    /** @param radiation whether it is only what radiates: the real part, in a medium without loss */
    private record Key(Kind kind, int test, int source, boolean radiation) {}

    /** Covers distances from the shortest to the longest, in metres. */
    public Kernels(
            LayeredMedium medium,
            List<SourceType> types,
            Expansion expansion,
            double shortest,
            double longest,
            Progress progress) {
        this.types = types.size();
        List<Expansion.Sample> samples = expansion.samples();
        List<LayeredMedium> media =
                samples.stream().map(sample -> sample.of(medium)).toList();
        DoubleSummaryStatistics band = samples.stream()
                .mapToDouble(sample -> Physics.wavenumber(sample.frequency()))
                .summaryStatistics();
        double index = media.getFirst().index();
        distances = new DistanceGrid(shortest, longest, band.getMax() * index);
        SommerfeldIntegral sommerfeld = new SommerfeldIntegral(band.getMin(), band.getMax(), index, distances.values);
        List<Complex> path = sommerfeld.wavenumbers();
        List<Key> keys = keys(types);
        boolean radiates = keys.stream().anyMatch(Key::radiation);
        List<LayeredMedium> lossless =
                media.stream().map(LayeredMedium::withoutLoss).toList();
        ComplexVector[][] spectra = new ComplexVector[keys.size()][samples.size()];
        Arrays.stream(spectra).forEach(row -> Arrays.setAll(row, s -> new ComplexVector(path.size())));
        Tasks.run(Math.ceilDiv(path.size(), RUN), task -> {
            for (int i = task * RUN; i < Math.min(path.size(), (task + 1) * RUN); i++) {
                progress.checkCancelled();
                for (int s = 0; s < samples.size(); s++) {
                    double frequency = samples.get(s).frequency();
                    SpectralKernels whole = new SpectralKernels(media.get(s), frequency, path.get(i), types);
                    SpectralKernels ideal =
                            radiates ? new SpectralKernels(lossless.get(s), frequency, path.get(i), types) : whole;
                    for (int k = 0; k < keys.size(); k++) {
                        Key key = keys.get(k);
                        spectra[k][s].set(i, (key.radiation ? ideal : whole).of(key.kind, key.test, key.source));
                    }
                }
            }
        });
        tables = new Kernel[Kind.values().length * this.types * this.types];
        Tasks.run(keys.size(), k -> {
            progress.checkCancelled();
            Key key = keys.get(k);
            tables[place(key.kind, key.test, key.source)] = tabulate(
                    expansion,
                    key.radiation,
                    Arrays.stream(spectra[k]).map(sommerfeld::transform).toList());
        });
    }

    /** Of two horizontal source types, both electric or both magnetic. */
    public Kernel vector(int test, int source) {
        return tables[place(Kind.VECTOR, Math.max(test, source), Math.min(test, source))];
    }

    /** Of two source types, both electric or both magnetic. */
    public Kernel scalar(int test, int source) {
        return tables[place(Kind.SCALAR, Math.max(test, source), Math.min(test, source))];
    }

    /** Of one source type's divergence and the curl of a horizontal one of the other kind. It is known but for a constant. */
    public Kernel cross(int diverging, int curling) {
        return tables[place(Kind.CROSS, diverging, curling)];
    }

    public PairRule newRule() {
        return new PairRule(distances);
    }

    private int place(Kind kind, int test, int source) {
        return (kind.ordinal() * types + test) * types + source;
    }

    private static List<Key> keys(List<SourceType> types) {
        List<Key> keys = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            for (int j = 0; j < types.size(); j++) {
                SourceType test = types.get(i);
                SourceType source = types.get(j);
                boolean radiation = test instanceof SourceType.Radiating || source instanceof SourceType.Radiating;
                boolean alike = test.isMagnetic() == source.isMagnetic();
                if (alike && j <= i) {
                    keys.add(new Key(Kind.SCALAR, i, j, radiation));
                }
                if (source.isHorizontal() && (!alike || j <= i && test.isHorizontal())) {
                    keys.add(new Key(alike ? Kind.VECTOR : Kind.CROSS, i, j, radiation));
                }
            }
        }
        return keys;
    }

    private Kernel tabulate(Expansion expansion, boolean realOnly, List<ComplexVector> transforms) {
        int channels = expansion.channels();
        double[] products = new double[distances.values.length * channels];
        for (int s = 0; s < transforms.size(); s++) {
            Expansion.Sample sample = expansion.samples().get(s);
            for (int i = 0; i < distances.values.length; i++) {
                double re = transforms.get(s).re()[i] * distances.values[i];
                double im = realOnly ? 0 : transforms.get(s).im()[i] * distances.values[i];
                for (int c = 0; c < channels; c++) {
                    products[i * channels + c] += sample.ofReal()[c] * re + sample.ofImaginary()[c] * im;
                }
            }
        }
        return new Kernel(distances, channels, products);
    }
}
