package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.fullwave.green.Expansion;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.MeshFace;

/** The local terms of the equations, as channels: Leontovich's boundary condition on the metal, and lumped parts. */
final class SurfaceImpedances {
    /** In metres; about the skin depth, under which an edge is no sharper. */
    private static final double THINNEST_FOIL = 2e-6;

    private final Structure structure;
    private final Expansion expansion;
    private final List<LayeredMedium> media;

    /** For each node with copper, the channels of the impedance of its bonded face and of its outer face. */
    private final Map<Integer, double[][]> foils = new HashMap<>();

    /** For each lumped part, its sheet's width over length against its gap's: the copper's edges are moved outwards. */
    private final double[] widening;

    SurfaceImpedances(Structure structure, Expansion expansion) {
        this.structure = structure;
        this.expansion = expansion;
        widening = IntStream.range(0, structure.medium().parts().size())
                .mapToDouble(this::widening)
                .toArray();
        media = expansion.samples().stream()
                .map(sample -> sample.of(structure.medium()))
                .toList();
        for (LayeredMedium.Foil foil : structure.medium().foils()) {
            int node = foil.node();
            foils.put(node, new double[][] {
                channels((medium, frequency) -> medium.foil(node).metal().innerImpedance(frequency)),
                channels((medium, frequency) -> medium.foil(node).metal().outerImpedance(frequency))
            });
        }
    }

    /** In ohms a square; in an opening of an infinite plane, what a part that bridges it adds. */
    double[] of(Facet facet) {
        int node = structure.node(facet);
        for (int i = 0; i < widening.length; i++) {
            if (isIn(facet, i)) {
                return ofPart(i, structure.isMagnetic(facet));
            }
        }
        double[][] faces = foils.get(node);
        return faces == null || structure.isMagnetic(facet) ? new double[expansion.channels()] : mixed(facet, faces);
    }

    /** Of two functions on one foot: a port's voltage on its wall, or the loss in metal like that of the copper above. */
    double[] between(WallBasis test, WallBasis source) {
        if (structure.types().get(test.type()) instanceof SourceType.Voltage
                != structure.types().get(source.type()) instanceof SourceType.Voltage) {
            return expansion.channelsOf(sample -> source.metal() ? SourceType.VOLT.negate() : Complex.ZERO);
        }
        if (!(structure.types().get(test.type()) instanceof SourceType.Vertical first
                && structure.types().get(source.type()) instanceof SourceType.Vertical second)) {
            return new double[expansion.channels()];
        }
        double height = IntStream.range(first.low(), first.high())
                .mapToDouble(layer -> first.meanProduct(second, layer)
                        * structure.medium().layers().get(layer).thickness())
                .sum();
        int above =
                structure.medium().foil(Math.max(first.low(), second.low()) + 1).node();
        return Arrays.stream(Objects.requireNonNull(foils.get(above))[0])
                .map(value -> value * height / test.foot().length())
                .toArray();
    }

    private boolean isIn(Facet facet, int part) {
        Gap gap = structure.medium().parts().get(part).gap();
        return structure.medium().node(gap.layer()) == structure.node(facet)
                && gap.contains(facet.face().centre());
    }

    private double widening(int part) {
        Segment span = structure.medium().parts().get(part).gap().span();
        Point along = span.to().minus(span.from()).times(1 / span.length());
        double wider = 0;
        double longer = 0;
        for (Facet facet : structure.facets()) {
            if (isIn(facet, part)) {
                wider += grown(facet.face(), along.turned());
                longer += grown(facet.face(), along);
            }
        }
        return longer > 0 ? wider / longer : 1;
    }

    /** Its area with only that part of its growth which lies along a unit vector. */
    private static double grown(MeshFace face, Point way) {
        return Math.abs(face.area(corner -> corner.at()
                .plus(way.times(corner.forCurrent().minus(corner.at()).dot(way)))));
    }

    private double[] ofPart(int index, boolean inOpening) {
        return channels((medium, frequency) -> {
            LumpedPart part = medium.parts().get(index);
            Complex sheet = part.impedance(frequency)
                    .multiply(widening[index]
                            * part.gap().width()
                            / part.gap().span().length());
            // Without its resistance a resistor is left out of an opening, not shorted, so that it takes no power.
            return inOpening && !sheet.isZero()
                    ? SourceType.VOLT.square().negate().divide(sheet)
                    : sheet;
        });
    }

    /** Current flows on the bonded face, except within about a substrate height of an edge, where both share it. */
    private double[] mixed(Facet facet, double[]... faces) {
        MeshFace face = facet.face();
        LayeredMedium.Foil foil = structure.medium().foil(structure.node(facet));
        double height = foil.height();
        double clearance =
                face.a().clearance() / 3 + face.b().clearance() / 3 + face.c().clearance() / 3;
        double outerShare = height > 0 ? Math.exp(-clearance / height) / 2 : 0;
        double[] mixed = new double[expansion.channels()];
        double crowding = height > 0 ? crowding(face, foil) : 1;
        Arrays.setAll(mixed, c -> crowding * ((1 - outerShare) * faces[0][c] + outerShare * faces[1][c]));
        return mixed;
    }

    /**
     * Towards an edge the current grows as one over the root of the distance, until that is the foil's thickness. The
     * row along the edge has an even current, and is given the loss that such rows would have if they went on to there.
     */
    private static double crowding(MeshFace face, LayeredMedium.Foil foil) {
        DoubleSummaryStatistics clearances = IntStream.range(0, 3)
                .mapToDouble(i -> face.corner(i).clearance())
                .summaryStatistics();
        double rows = Math.min(clearances.getMax(), foil.height())
                / Math.max(foil.metal().thickness(), THINNEST_FOIL);
        return clearances.getMin() > 0 ? 1 : Math.max(0, 1 + Math.log(rows) / 4);
    }

    private double[] channels(BiFunction<LayeredMedium, Double, Complex> impedance) {
        return expansion.channelsOf(
                s -> impedance.apply(media.get(s), expansion.samples().get(s).frequency()));
    }
}
