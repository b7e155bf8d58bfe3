package org.patchbench.cli;

import java.util.Optional;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.Convergence;
import org.patchbench.fullwave.MeshLevel;

/**
 * One antenna, solved.
 *
 * @param mesh of the result, if the solver has one
 * @param convergence the levels that led to it, if all were run
 */
record Analysis(Result result, Optional<MeshLevel> mesh, Optional<Convergence> convergence) {}
