package org.patchbench.fullwave;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.solver.SolverError;
import org.patchbench.fullwave.mesh.LayerMesh;
import org.patchbench.fullwave.mesh.MeshFace;
import org.patchbench.fullwave.mesh.Vertex;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * The error that a result is expected to stay within. The mesh's part follows from the mesh itself: from how far its
 * edges had to be moved, from the phase across its triangles, and from the jumps of the current between them. Each
 * factor bounds what finer meshes changed in 46 random designs. The rest is the error of the models in use.
 */
final class ExpectedError {
    /** Of the copper's relative growth in area, the share by which a frequency may still be off. */
    private static final double OF_GROWTH = 0.05;

    /** The same of the mean squared phase along the triangles' sides, in radians. */
    private static final double OF_PHASE = 0.011;

    /** The same of the share of the magnetic energy that lies in jumps. */
    private static final double OF_JUMPS = 0.1;

    /** From the models of foil and pins; from the quick model of a board; from the mesh of an enclosure. */
    private static final double OF_MODELS = 0.001;

    private static final double OF_QUICK_BOARD = 0.002;
    private static final double OF_ENCLOSURE = 0.0015;

    /** A resistance errs this many times as much as a frequency does. */
    private static final double RESISTANCE_RATIO = 20;

    private static final double RESISTANCE_ON_QUICK_BOARD = 0.05;

    /** A line's port moves Q and resistance by up to this times its height in wavelengths. */
    private static final double OF_LINE_PORT = 3.3;

    private ExpectedError() {}

    static SolverError of(Sweep sweep, double frequency) {
        SolvePlan plan = sweep.plan();
        Layout layout = plan.layout();
        boolean quickBoard = layout.board().isPresent() && !plan.density().enclosesBoard();
        double ends = quickBoard ? OF_QUICK_BOARD : plan.mesh().enclosures().isEmpty() ? 0 : OF_ENCLOSURE;
        double share = Math.hypot(
                Math.hypot(
                        ofMesh(plan, frequency),
                        OF_JUMPS * sweep.jumps(Math.clamp(frequency, sweep.low(), sweep.high()))),
                Math.hypot(OF_MODELS, ends));
        double port = layout.ports().getFirst() instanceof Port.Line line
                ? OF_LINE_PORT
                        * Layers.of(layout.stack(), line.layer(), line.reference())
                                .equivalent()
                                .thickness()
                        * frequency
                        / Physics.C0
                : 0;
        return new SolverError(
                share,
                Math.hypot(RESISTANCE_RATIO * share, Math.hypot(port, quickBoard ? RESISTANCE_ON_QUICK_BOARD : 0)));
    }

    /** In frequency. Grounds count only where nothing else is meshed, as for a slot antenna. */
    private static double ofMesh(SolvePlan plan, double frequency) {
        List<LayerMesh> sheets = plan.mesh().sheets();
        boolean onlyGrounds = sheets.stream().allMatch(LayerMesh::ground);
        double wavenumber = Physics.wavenumber(frequency) * Math.sqrt(MeshLevel.permittivity(plan.layout()));
        double area = 0;
        double growth = 0;
        double phase = 0;
        for (LayerMesh sheet : sheets) {
            for (MeshFace face : onlyGrounds || !sheet.ground() ? sheet.faces() : List.<MeshFace>of()) {
                double own = face.area(Vertex::at);
                area += own;
                growth += face.area(Vertex::forCharge) - own;
                phase += own
                        * IntStream.range(0, 3)
                                .mapToDouble(
                                        i -> Math.pow(wavenumber * face.side(i).length(), 2))
                                .sum()
                        / 3;
            }
        }
        return area > 0
                ? Math.hypot(OF_GROWTH * growth, OF_PHASE * phase) / area
                : OF_PHASE * Math.pow(wavenumber * plan.density().cell(), 2);
    }
}
