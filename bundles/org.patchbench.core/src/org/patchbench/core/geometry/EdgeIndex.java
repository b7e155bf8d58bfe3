package org.patchbench.core.geometry;

import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Search trees over the edges of an area, so that a question about one point does not visit them all. */
record EdgeIndex(IndexedPointInAreaLocator locator, IndexedFacetDistance edges) {
    /** With no more corners than this, visiting them all is as quick. */
    static final int FEW_CORNERS = 1000;

    EdgeIndex(Geometry area) {
        this(new IndexedPointInAreaLocator(area), new IndexedFacetDistance(area));
    }
}
