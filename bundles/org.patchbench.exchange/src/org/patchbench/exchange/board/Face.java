package org.patchbench.exchange.board;

import org.patchbench.core.geometry.Region;

/**
 * One side of a board, seen from the top.
 *
 * @param copper all of it, with the pads
 * @param plane the part of it that is ground plane
 * @param openings where there is no solder mask
 */
public record Face(Region copper, Region plane, Region openings) {}
