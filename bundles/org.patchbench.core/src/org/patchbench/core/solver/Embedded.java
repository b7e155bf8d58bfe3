package org.patchbench.core.solver;

import org.patchbench.core.drive.Drive;

/**
 * What one port radiates while no other is driven. The phase is against the wave that is sent to the port, and its
 * centre is the layout's origin.
 *
 * @param accepted the share of that wave's power which comes back from no port
 */
public record Embedded(FieldSolution fields, double accepted) {

    /** At the frequency of a result's fields, without its drive: all other ports end in the reference impedance. */
    public static Embedded of(Result result, int port, Progress progress) {
        Solution solution = result.solution().orElseThrow();
        double frequency = result.fields().frequency();
        int ports = solution.ports().size();
        return new Driven(
                        solution.at(frequency).orElse(solution.resonant()),
                        ports,
                        result.design(),
                        Drive.FIRST_PORT.feeding(port, ports),
                        frequency,
                        progress)
                .embedded(frequency, progress);
    }

    /** As {@link FarField#inCut}, but its power is the realised gain. Fields of several ports add up as their waves do. */
    public FieldVector inCut(double theta, double phi) {
        return fields.farField()
                .inCut(theta, phi)
                .times(Math.sqrt(accepted * fields.budget().efficiency()));
    }
}
