package org.patchbench.cavity.array.coupling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.circuit.Emitter;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;

/**
 * The mutual admittances between the open modes of all elements, for modes that radiate through one siemens. They
 * are integrated at one frequency; at others they follow the phase and spreading of a wave between the centres.
 */
public final class Coupling {
    private final Rims rims;
    private final double frequency;

    /** For each mode, the index of its link to each later mode; −1 within one element. */
    private final int[][] indices;

    private final List<Link> links = new ArrayList<>();

    /** @param distance between the centres, in metres */
    private record Link(Complex admittance, double distance) {}

    /** Pairs that lie alike are integrated once. Modes are numbered element by element. */
    public Coupling(List<Site> sites, List<Emitter> emitters, Layers layers, double frequency) {
        this.frequency = frequency;
        rims = new Rims(sites, emitters, layers, frequency);
        EdgeKernel kernel = rims.kernel(List.of(), 1);
        Map<Object, Integer> known = new HashMap<>();
        indices = new int[rims.count()][rims.count()];
        for (int i = 0; i < rims.count(); i++) {
            for (int j = i + 1; j < rims.count(); j++) {
                int one = i;
                int other = j;
                indices[i][j] = rims.element(i) == rims.element(j)
                        ? -1
                        : known.computeIfAbsent(rims.relation(i, j), key -> {
                            Point offset = rims.centre(other).minus(rims.centre(one));
                            Complex sum = kernel.between(
                                    rims.pieces(one), rims.pieces(other), offset.times(Physics.wavenumber(frequency)));
                            links.add(new Link(sum.multiply(rims.unit()), offset.length()));
                            return links.size() - 1;
                        });
            }
        }
    }

    /**
     * That of a network's lines among these elements.
     *
     * @param branches the pieces of each, of which only the places count
     * @param own whether a branch, by its index, joins an element
     */
    public LineCoupling of(List<List<LinePiece>> branches, BiPredicate<Integer, Integer> own) {
        return new LineCoupling(rims, branches, own);
    }

    /** Takes one admittance. */
    @FunctionalInterface
    public interface Sink {
        void add(int mode, int laterMode, double re, double im);
    }

    public void at(double other, Sink sink) {
        double change = Physics.wavenumber(frequency - other);
        Complex[] values = links.stream()
                .map(link ->
                        link.admittance.multiply(ComplexUtils.polar2Complex(frequency / other, change * link.distance)))
                .toArray(Complex[]::new);
        for (int i = 0; i < indices.length; i++) {
            for (int j = i + 1; j < indices.length; j++) {
                if (indices[i][j] >= 0) {
                    sink.add(i, j, values[indices[i][j]].getReal(), values[indices[i][j]].getImaginary());
                }
            }
        }
    }
}
