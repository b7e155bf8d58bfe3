package org.patchbench.cavity.array.coupling;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;

/**
 * What the lines of a network pass to the patches and to each other by radiation. A branch's current has two degrees of
 * freedom, so each branch comes as two lists of pieces at the same places. Between lines only the real part counts: the
 * imaginary one is in their own inductance and capacitance. Thread-safe.
 */
public final class LineCoupling {
    /** A frequency is at most this factor above the one that is integrated. */
    private static final double STRETCH = 1.15;

    /**
     * In radians from a rim. The imaginary part fades in from this distance to twice as far, since nearer the pieces are not
     * small. What a patch's own line does nearby is in the patch's calibration.
     */
    private static final double NEAR = 0.12;

    private static final double OWN_NEAR = 0.5;

    private final Rims rims;
    private final EdgeKernel kernel;

    /** For each branch, each of its pieces and each mode. */
    private final Link[][][] links;

    /** What a unit dipole and a unit monopole couple, and their distance from the patch's centre in metres. */
    private record Link(double[] sent, double distance) {}

    /**
     * @param branches the pieces of each, of which only the places count
     * @param own whether a branch, by its index, joins an element
     */
    LineCoupling(Rims rims, List<List<LinePiece>> branches, BiPredicate<Integer, Integer> own) {
        this.rims = rims;
        kernel = rims.kernel(
                branches.stream().flatMap(List::stream).map(LinePiece::at).toList(), STRETCH);
        links = IntStream.range(0, branches.size())
                .mapToObj(branch -> branches.get(branch).stream()
                        .map(piece -> IntStream.range(0, rims.count())
                                .mapToObj(mode -> link(piece, mode, own.test(branch, rims.element(mode))))
                                .toArray(Link[]::new))
                        .toArray(Link[][]::new))
                .toArray(Link[][][]::new);
    }

    /**
     * @param sources the pieces of each degree of freedom, two for each branch
     * @param sink is given the index of one of those, and that of a mode which radiates through one siemens
     */
    public void toModes(double frequency, List<List<LinePiece>> sources, Coupling.Sink sink) {
        double change = Physics.wavenumber(rims.frequency() - frequency);
        for (int branch = 0; branch < links.length; branch++) {
            for (int i = 0; i < links[branch].length; i++) {
                for (int mode = 0; mode < rims.count(); mode++) {
                    Link link = links[branch][i][mode];
                    double cos = Math.cos(change * link.distance);
                    double sin = Math.sin(change * link.distance);
                    for (int source = 2 * branch; source < 2 * branch + 2; source++) {
                        double[] sum = new double[2];
                        receive(sources.get(source).get(i), link.sent, 0, sum, 0);
                        sink.add(source, mode, cos * sum[0] - sin * sum[1], cos * sum[1] + sin * sum[0]);
                    }
                }
            }
        }
    }

    /** @param sink is given the indices of two of those sources */
    public void toLines(double frequency, List<List<LinePiece>> sources, Coupling.Sink sink) {
        double wavenumber = Physics.wavenumber(frequency);
        double unit = rims.unit() * Math.pow(frequency / rims.frequency(), 2);
        double[] between = new double[4];
        for (int one = 0; one < sources.size(); one += 2) {
            for (int other = one; other < sources.size(); other += 2) {
                double[] sums = new double[8];
                for (int i = 0; i < sources.get(one).size(); i++) {
                    // For each of the other's sources, what it sends to a dipole and to a monopole here.
                    double[] sent = new double[8];
                    for (int j = 0; j < sources.get(other).size(); j++) {
                        kernel.conductances(
                                sources.get(one).get(i), sources.get(other).get(j), wavenumber, between);
                        send(sources.get(other).get(j), between, sent, 0);
                        send(sources.get(other + 1).get(j), between, sent, 4);
                    }
                    for (int pair = 0; pair < 4; pair++) {
                        receive(sources.get(one + pair / 2).get(i), sent, 4 * (pair % 2), sums, 2 * pair);
                    }
                }
                for (int pair = 0; pair < 4; pair++) {
                    if (one + pair / 2 <= other + pair % 2) {
                        sink.add(one + pair / 2, other + pair % 2, unit * sums[2 * pair], unit * sums[2 * pair + 1]);
                    }
                }
            }
        }
    }

    private static void send(LinePiece piece, double[] between, double[] sent, int at) {
        sent[at] += between[0] * piece.dipole().getReal()
                + between[1] * piece.monopole().getReal();
        sent[at + 1] += between[0] * piece.dipole().getImaginary()
                + between[1] * piece.monopole().getImaginary();
        sent[at + 2] += between[2] * piece.dipole().getReal()
                + between[3] * piece.monopole().getReal();
        sent[at + 3] += between[2] * piece.dipole().getImaginary()
                + between[3] * piece.monopole().getImaginary();
    }

    /** Adds a piece's dipole and monopole, each times what it is sent. */
    private static void receive(LinePiece piece, double[] sent, int from, double[] sums, int to) {
        Complex dipole = piece.dipole();
        Complex monopole = piece.monopole();
        sums[to] += dipole.getReal() * sent[from]
                - dipole.getImaginary() * sent[from + 1]
                + monopole.getReal() * sent[from + 2]
                - monopole.getImaginary() * sent[from + 3];
        sums[to + 1] += dipole.getReal() * sent[from + 1]
                + dipole.getImaginary() * sent[from]
                + monopole.getReal() * sent[from + 3]
                + monopole.getImaginary() * sent[from + 2];
    }

    private Link link(LinePiece piece, int mode, boolean own) {
        double wavenumber = Physics.wavenumber(rims.frequency());
        Point offset = rims.centre(mode).minus(piece.at()).times(wavenumber);
        double[] rim = rims.pieces(mode);
        double gap = rims.gap(mode, offset);
        double reactive = Math.clamp(gap / (own ? OWN_NEAR : NEAR) - 1, 0, 1);
        Complex dipole = kernel.between(
                        new double[] {0, 0, piece.heading().x(), piece.heading().y()}, rim, offset)
                .multiply(rims.unit());
        Complex monopole = kernel.fromMonopole(rim, offset).multiply(wavenumber * rims.unit());
        return new Link(
                new double[] {
                    dipole.getReal(),
                    reactive * dipole.getImaginary(),
                    monopole.getReal(),
                    reactive * monopole.getImaginary()
                },
                offset.length() / wavenumber);
    }
}
