package org.patchbench.fullwave.moments;

import java.util.List;
import org.patchbench.core.math.ComplexVector;

/**
 * A structure at one frequency, for each port in turn at one volt with the others shorted.
 *
 * @param weights of a model's basis vectors, or of the unknowns themselves
 * @param currents through all ports
 */
public record UnitDrives(List<ComplexVector> weights, List<ComplexVector> currents) {}
