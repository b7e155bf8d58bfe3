package org.patchbench.exchange.artwork;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * All that the files of a board hold.
 *
 * @param connectors the centres of connectors' pads
 * @param notes whole sentences on what was left out or assumed
 */
public record Artwork(
        String name, List<ArtworkLayer> plots, Buildup buildup, List<Coordinate> connectors, List<String> notes) {}
