package org.patchbench.core.solver;

import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;

/**
 * What any solver answers; views and exports never ask which one ran.
 *
 * @param network for an array with a port on each element, the total active reflection
 * @param resonance for an array, that of its element
 * @param broadside one sample for each frequency of the network
 * @param mostCircular where the broadside axial ratio is least
 * @param frequencyError the expected error of the frequencies, as a fraction, if the solver knows it
 * @param modes empty unless the solver works with modes
 * @param mesh empty unless the solver works with a mesh
 */
public record Result(
        Design design,
        String solver,
        Network network,
        Match match,
        Resonance resonance,
        FieldSolution fields,
        List<Broadside> broadside,
        Broadside mostCircular,
        OptionalDouble frequencyError,
        List<Mode> modes,
        List<MeshCell> mesh,
        List<Problem> warnings) {
    public Result {
        broadside = List.copyOf(broadside);
        modes = List.copyOf(modes);
        mesh = List.copyOf(mesh);
        warnings = List.copyOf(warnings);
    }
}
