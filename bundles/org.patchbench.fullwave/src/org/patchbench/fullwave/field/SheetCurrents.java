package org.patchbench.fullwave.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.BoxIndex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Currents;
import org.patchbench.fullwave.mesh.MeshFace;
import org.patchbench.fullwave.mesh.Vertex;
import org.patchbench.fullwave.moments.Facet;
import org.patchbench.fullwave.moments.Structure;

/** The current on one layer, averaged at the nodes so that it is continuous from triangle to triangle. */
final class SheetCurrents implements Currents {
    private final BoxIndex<MeshFace> faces;
    private final Map<Integer, Node> nodes = new HashMap<>();
    private final boolean mirrored;

    /** Sums of density times area, and of area, over the triangles at a vertex. */
    private record Node(Complex x, Complex y, double area) {
        Node plus(Node other) {
            return new Node(x.add(other.x), y.add(other.y), area + other.area);
        }
    }

    SheetCurrents(Structure structure, int type, ComplexVector solution) {
        mirrored = structure.mirrored();
        List<MeshFace> own = new ArrayList<>();
        for (Facet facet : structure.facets()) {
            if (facet.type() != type) {
                continue;
            }
            double area = facet.forCurrent().area();
            for (int i = 0; i < 3; i++) {
                Vertex vertex = facet.face().corner(i);
                Density density = facet.density(solution, facet.forCurrent().sample(i));
                Complex y = mirrored && vertex.at().y() == 0 ? Complex.ZERO : density.y();
                nodes.merge(vertex.id(), new Node(density.x().multiply(area), y.multiply(area), area), Node::plus);
            }
            own.add(facet.face());
        }
        faces = new BoxIndex<>(
                own,
                face -> Box.around(List.of(
                        face.corner(0).at(), face.corner(1).at(), face.corner(2).at())));
    }

    @Override
    public Density at(Point point) {
        if (mirrored && point.y() < 0) {
            Density image = at(point.mirrored());
            return new Density(image.x(), image.y().negate());
        }
        for (MeshFace face : faces.at(point).toList()) {
            double[] weights = new double[3];
            double doubleArea = 2 * face.area(Vertex::at);
            Arrays.setAll(
                    weights,
                    i -> face.side(i)
                                    .from()
                                    .minus(point)
                                    .cross(face.side(i).to().minus(point))
                            / doubleArea);
            if (Arrays.stream(weights).allMatch(weight -> weight > -1e-9)) {
                return interpolate(face, weights);
            }
        }
        return Density.ZERO;
    }

    private Density interpolate(MeshFace face, double... weights) {
        Complex x = Complex.ZERO;
        Complex y = Complex.ZERO;
        for (int i = 0; i < 3; i++) {
            Node node = Objects.requireNonNull(nodes.get(face.corner(i).id()));
            x = x.add(node.x.multiply(weights[i] / node.area));
            y = y.add(node.y.multiply(weights[i] / node.area));
        }
        return new Density(x, y);
    }
}
