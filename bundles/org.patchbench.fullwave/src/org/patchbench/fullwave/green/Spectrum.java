package org.patchbench.fullwave.green;

import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;

/**
 * The mixed-potential kernels at one frequency and one radial wavenumber. The reaction between two currents is their
 * dot product times the vector kernel, plus the product of their divergences times the scalar kernel.
 *
 * <p>A uniform vertical current makes a parallel-plate wave, whose plate currents the medium does not carry. Taking
 * them away again leaves TM shunt sources at the nodes, so a riser needs only scalar kernels: its "divergence" is
 * its own current density, and the sheets' divergence leaves out the line where it joins them.
 */
public final class Spectrum {
    /** Stands for a perfect ground, in siemens. */
    private static final Complex SHORT_CIRCUIT = new Complex(1e15, 0);

    private final Medium medium;
    private final Complex radialSquared;
    private final Complex inductive;

    /** kρ² − k² in each layer. */
    private final Complex[] gammaSquared;

    private final Ladder tm;
    private final Ladder te;

    public Spectrum(Medium medium, double frequency, Complex radial) {
        this.medium = medium;
        radialSquared = radial.multiply(radial);
        double k = Physics.wavenumber(frequency);
        inductive = new Complex(0, k * Physics.ETA0);
        Lines lines = Lines.of(medium, k, radialSquared);
        gammaSquared = lines.gammaSquared();
        if (medium.infiniteGround()) {
            Metal metal = medium.metal();
            Complex ground = metal.isPerfect()
                    ? SHORT_CIRCUIT
                    : metal.innerImpedance(frequency).reciprocal();
            tm = lines.tm(ground);
            te = lines.te(ground);
        } else {
            Lines upright = Lines.polarisedUpright(medium, k, radialSquared);
            tm = lines.tm(endingSheet(lines.tm(Complex.ZERO), upright.tm(Complex.ZERO)));
            te = lines.te(endingSheet(lines.te(Complex.ZERO), upright.te(Complex.ZERO)));
        }
    }

    /**
     * The admittance of a sheet in the ground's plane that makes the layers end with a finite ground. Beyond the ground
     * the field is horizontal, and over it upright, so the plane should see layers that polarise only upright. On the
     * ground itself the sheet does nothing, since there is no tangential field.
     */
    private Complex endingSheet(Ladder endless, Ladder upright) {
        double blur = medium.blur();
        return upright.admittance(medium.ground())
                .subtract(endless.admittance(medium.ground()))
                .divide(radialSquared.multiply(blur * blur).add(1));
    }

    public Ladder tm() {
        return tm;
    }

    public Ladder te() {
        return te;
    }

    /** A slot's equations are negated, which keeps the whole system symmetric. Zero for a riser. */
    Complex vector(Carrier test, Carrier source) {
        if (test instanceof Carrier.Slot && source instanceof Carrier.Slot) {
            return tm.admittance(medium.ground()).negate();
        }
        if (source instanceof Carrier.Sheet(int to)) {
            return switch (test) {
                case Carrier.Sheet(int from) -> te.impedance(from, to);
                case Carrier.Slot slot -> te.transfer(medium.ground(), to).negate();
                case Carrier.Riser riser -> Complex.ZERO;
            };
        }
        return Complex.ZERO;
    }

    /** Between a slot and an electric current, the slot is the test and the divergence is that of its electric field. */
    Complex scalar(Carrier test, Carrier source) {
        int ground = medium.ground();
        if (source instanceof Carrier.Slot) {
            return tm.admittance(ground).subtract(te.admittance(ground)).divide(radialSquared);
        }
        Complex sum = Complex.ZERO;
        for (int j = 0; j < medium.nodes(); j++) {
            double divergence = divergence(source, j);
            Complex strength = plateCurrent(source, j).add(divergence);
            if (test instanceof Carrier.Slot) {
                sum = sum.subtract(tm.transfer(ground, j).multiply(strength))
                        .add(te.transfer(ground, j).multiply(divergence));
                continue;
            }
            for (int i = 0; i < medium.nodes() && !strength.isZero(); i++) {
                Complex tested = plateCurrent(test, i).add(divergence(test, i));
                if (!tested.isZero()) {
                    sum = sum.add(tm.impedance(i, j).multiply(tested).multiply(strength))
                            .subtract(te.impedance(i, j).multiply(divergence(test, i) * divergence));
                }
            }
        }
        return sum.divide(radialSquared).add(parallelPlate(test, source));
    }

    /** The divergence of the TM source that a unit of vertical current adds at a node. */
    public Complex plateCurrent(Carrier carrier, int node) {
        Complex sum = Complex.ZERO;
        if (carrier instanceof Carrier.Riser(int low, int high) && node >= low && node <= high) {
            if (node < high) {
                sum = sum.add(radialSquared.divide(gammaSquared[node]));
            }
            if (node > low) {
                sum = sum.subtract(radialSquared.divide(gammaSquared[node - 1]));
            }
        }
        return sum;
    }

    /** The divergence of the meshed horizontal current at a node, per unit of a carrier's scalar source. */
    private double divergence(Carrier carrier, int node) {
        if (carrier instanceof Carrier.Riser(int low, int high)) {
            boolean meshed = node != medium.ground() || !medium.infiniteGround();
            return meshed ? (node == high ? 1 : 0) - (node == low ? 1 : 0) : 0;
        }
        return carrier instanceof Carrier.Sheet(int at) && at == node ? 1 : 0;
    }

    private Complex parallelPlate(Carrier test, Carrier source) {
        Complex sum = Complex.ZERO;
        if (test instanceof Carrier.Riser a && source instanceof Carrier.Riser b) {
            for (int i = Math.max(a.low(), b.low()); i < Math.min(a.high(), b.high()); i++) {
                sum = sum.add(
                        inductive.multiply(medium.layers().get(i).thickness()).divide(gammaSquared[i]));
            }
        }
        return sum;
    }
}
