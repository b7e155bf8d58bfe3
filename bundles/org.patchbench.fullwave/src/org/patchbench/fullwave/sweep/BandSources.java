package org.patchbench.fullwave.sweep;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.fullwave.field.SourceGrid;

/**
 * The point sources of a band's solutions. With many ports the model has hundreds of basis vectors, but one drive moves
 * through few mixtures of them, so only what is new in a solution is spread over the grid. Not thread-safe.
 */
final class BandSources {
    /** Below the accuracy of the grid itself. */
    private static final double NEGLIGIBLE = 1e-5;

    private final BandModel model;
    private final SourceGrid grid;

    /** Orthonormal weights of the model's basis, and the sources of each. */
    private final List<ComplexVector> mixtures = new ArrayList<>();

    private final List<ComplexVector> sources = new ArrayList<>();

    BandSources(BandModel model, SourceGrid grid) {
        this.model = model;
        this.grid = grid;
    }

    /** @param weights of the model's basis; not all zero */
    ComplexVector of(ComplexVector weights) {
        ComplexVector rest = weights.copy();
        for (int pass = 0; pass < 2; pass++) {
            for (ComplexVector mixture : mixtures) {
                rest.add(mixture.inner(rest).negate(), mixture);
            }
        }
        if (rest.norm() > NEGLIGIBLE * weights.norm()) {
            rest.scale(1 / rest.norm());
            mixtures.add(rest);
            sources.add(grid.sources(model.currents(rest)));
        }
        ComplexVector shares = new ComplexVector(mixtures.size());
        for (int i = 0; i < mixtures.size(); i++) {
            shares.set(i, mixtures.get(i).inner(weights));
        }
        return ComplexVector.combine(sources, shares);
    }
}
