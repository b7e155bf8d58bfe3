package org.patchbench.fullwave.green;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A kind of current, by where in the medium it flows. Each pair of kinds has Green's functions of its own. A horizontal
 * current has a direction and a divergence. Any other is told by one number, which stands where the divergence would.
 */
public sealed interface SourceType {
    /**
     * Magnetic currents are counted in units of j50 V. That makes their entries as large as those of electric currents,
     * keeps the matrix symmetric, and leaves every loss in its real part.
     */
    Complex VOLT = new Complex(0, 50);

    /** Whether it flows along the layers. */
    default boolean isHorizontal() {
        return false;
    }

    /** Whether its divergence excites TE waves, as that of a magnetic current does; if not, it excites TM waves. */
    default boolean isMagnetic() {
        return false;
    }

    /** The lowest node that it reaches. */
    int low();

    /** Electric current on a sheet at a node. */
    record Horizontal(int low) implements SourceType {
        @Override
        public boolean isHorizontal() {
            return true;
        }
    }

    /** Horizontal electric current that is spread evenly over the height between two nodes. */
    record Spread(int low, int high) implements SourceType {
        @Override
        public boolean isHorizontal() {
            return true;
        }
    }

    /**
     * Upward electric current, linear within each layer. At an end where it is not zero, it runs on into a sheet.
     *
     * @param profile its strength at each node, from the lowest
     */
    record Vertical(int low, List<Double> profile) implements SourceType {
        public Vertical {
            profile = List.copyOf(profile);
        }

        public static Vertical uniform(int low, int high) {
            return new Vertical(low, Collections.nCopies(high - low + 1, 1.0));
        }

        /** One at a node, and falling linearly to zero at a node on each side; either may be that node itself. */
        public static Vertical rooftop(LayeredMedium medium, int low, int peak, int high) {
            return new Vertical(
                    low,
                    IntStream.rangeClosed(low, high)
                            .mapToObj(node -> {
                                double foot = medium.height(node < peak ? low : high);
                                return node == peak
                                        ? 1
                                        : Math.abs((medium.height(node) - foot) / (medium.height(peak) - foot));
                            })
                            .toList());
        }

        public int high() {
            return low + profile.size() - 1;
        }

        public boolean crosses(int layer) {
            return layer >= low && layer < high();
        }

        public double at(int node) {
            return profile.get(node - low);
        }

        /** Its rise from the bottom of a layer that it crosses to the top. */
        public double rise(int layer) {
            return at(layer + 1) - at(layer);
        }

        public double mean(int layer) {
            return crosses(layer) ? (at(layer) + at(layer + 1)) / 2 : 0;
        }

        /** The mean of its product with another over a layer. */
        public double meanProduct(Vertical other, int layer) {
            return crosses(layer) && other.crosses(layer)
                    ? mean(layer) * other.mean(layer) + rise(layer) * other.rise(layer) / 12
                    : 0;
        }
    }

    /** A magnetic current that flows as an electric one would. */
    record Magnetic(SourceType like) implements SourceType {
        @Override
        public boolean isHorizontal() {
            return like.isHorizontal();
        }

        @Override
        public boolean isMagnetic() {
            return true;
        }

        @Override
        public int low() {
            return like.low();
        }
    }

    /** Magnetic current on both faces of an opening in an infinite plane; the electric field there is ẑ × the current. */
    record Slot(int low) implements SourceType {
        @Override
        public boolean isHorizontal() {
            return true;
        }

        @Override
        public boolean isMagnetic() {
            return true;
        }
    }

    /**
     * The magnetic frill in the opening of a coaxial line, on one face of the copper at a node (Tsai, IEEE Trans.
     * Antennas Propag. 20(5), 1972). Its field is radial, so it is told by that field's divergence: a ring at each conductor.
     *
     * @param radius of the opening, in metres
     */
    record Frill(int low, boolean upwards, double radius) implements SourceType {}

    /** A voltage along a port's wall. It has no field of its own. */
    record Voltage(int low) implements SourceType {}

    /** A horizontal magnetic current that only radiates: it stores no energy, and heats nothing. */
    record Radiating(Spread like) implements SourceType {
        @Override
        public boolean isHorizontal() {
            return true;
        }

        @Override
        public boolean isMagnetic() {
            return true;
        }

        @Override
        public int low() {
            return like.low();
        }
    }
}
