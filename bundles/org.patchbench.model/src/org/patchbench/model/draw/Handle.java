package org.patchbench.model.draw;

import java.util.List;
import java.util.function.BiFunction;
import org.patchbench.core.geometry.Point;

/**
 * A place by which a selected part is resized or bent.
 *
 * @param cells the dimensions that it sets
 * @param pulls for a new place on the board, and whether the part is to stay centred
 */
public record Handle(String name, Point at, List<NumberCell> cells, BiFunction<Point, Boolean, List<Pull>> pulls) {}
