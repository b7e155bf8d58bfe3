package org.patchbench.fullwave.moments;

import java.util.List;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.fullwave.green.Carrier;
import org.patchbench.fullwave.green.Expansion;
import org.patchbench.fullwave.green.Kernel;
import org.patchbench.fullwave.green.Kernels;
import org.patchbench.fullwave.green.Medium;
import org.patchbench.fullwave.mesh.Face;

/** What the rows of one fill share: the sources, and their kernels and surface impedances by carrier index. */
final class Couplings {
    /** The tables start at this share of the thinnest triangle's height. */
    private static final double SHORTEST = 0.02;

    final List<List<Facet>> conductors;
    final List<Strip> strips;
    final List<List<SlotSource>> slotSources;

    /** From the ground to the nearer sheet of copper, in metres. */
    final double nearestCopper;

    final Structure structure;

    private final Kernels kernels;

    private Couplings(Structure structure, Kernels kernels) {
        this.kernels = kernels;
        this.structure = structure;
        conductors = structure.conductors();
        strips = structure.allStrips();
        slotSources = SlotSource.of(structure);
        Medium medium = structure.medium();
        nearestCopper = Math.min(
                medium.height(medium.top()), medium.ground() > 0 ? -medium.height(Medium.BOTTOM) : Double.MAX_VALUE);
    }

    static Couplings of(Structure structure, Expansion expansion) {
        double thinnest = structure.medium().layers().stream()
                .mapToDouble(Dielectric::thickness)
                .min()
                .orElseThrow();
        for (Facet facet : structure.facets()) {
            thinnest = Math.min(thinnest, facet.forCharge().area / facet.forCharge().radius);
        }
        return new Couplings(
                structure,
                new Kernels(
                        expansion,
                        SHORTEST * thinnest,
                        1.01 * structure.bounds().diagonal()));
    }

    /** The same kernels, with only a part of the structure as sources. */
    Couplings from(Structure part) {
        return new Couplings(part, kernels);
    }

    int channels() {
        return kernels.expansion().channels();
    }

    Kernel vector(int test, int source) {
        return kernels.vector(
                structure.carriers().get(test), structure.carriers().get(source));
    }

    Kernel scalar(int test, int source) {
        return kernels.scalar(
                structure.carriers().get(test), structure.carriers().get(source));
    }

    /** Current flows on the bonded face, except within about a substrate height of an edge, where both share it. */
    double[] surfaceImpedance(Facet facet) {
        if (!(structure.carriers().get(facet.carrier()) instanceof Carrier.Sheet(int node))) {
            return new double[channels()];
        }
        Face face = facet.face();
        double clearance =
                (face.a().clearance() + face.b().clearance() + face.c().clearance()) / 3;
        double height = Math.abs(structure.medium().height(node));
        return impedance(height > 0 ? Math.exp(-clearance / height) / 2 : 0, 1);
    }

    double[] wallImpedance(Strip strip) {
        Carrier.Riser riser = (Carrier.Riser) structure.carriers().get(strip.carrier());
        double height =
                structure.medium().height(riser.high()) - structure.medium().height(riser.low());
        return impedance(0, height / strip.foot().length());
    }

    private double[] impedance(double outerShare, double squares) {
        Expansion expansion = kernels.expansion();
        return expansion.channelsOf(s -> {
            Metal metal = expansion.samples().get(s).medium().metal();
            double frequency = expansion.samples().get(s).frequency();
            return metal.innerImpedance(frequency)
                    .multiply(1 - outerShare)
                    .add(metal.outerImpedance(frequency).multiply(outerShare))
                    .multiply(squares);
        });
    }
}
