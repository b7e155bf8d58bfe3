package org.patchbench.exchange;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.data.Touchstone;

/**
 * The Touchstone file of a design. An array with several ports gives its S matrix under the ending that counts them, and
 * under any other its total active reflection.
 *
 * @param ports of the file
 * @param whole whether those are all that the design has
 */
record MatrixFile(int ports, boolean whole) {
    /** S-parameters in one file, which then takes 140 MB. */
    private static final int MOST_VALUES = 1 << 22;

    /** @param name of the file, in lower case */
    static MatrixFile named(String name, Design design) {
        int all = design.layout().ports().size();
        boolean whole = all == 1 || !(design instanceof Arrayed) || name.endsWith(".s" + all + "p");
        MatrixFile file = new MatrixFile(whole ? all : 1, whole);
        if (name.matches(".*\\.s\\d+p") && !name.endsWith(".s" + file.ports + "p")) {
            throw new ExportException("Touchstone takes the number of ports from the ending, which must be .s" + all
                    + "p" + (whole ? "." : ", or .s1p for the total active reflection."));
        }
        file.requireRoom(design.sweep().map(FrequencyGrid::points).orElse(FrequencyGrid.DEFAULT_POINTS));
        return file;
    }

    Optional<String> warning(Result result) {
        return Optional.of(
                        "The file holds the total active reflection of the array's ports. For their S matrix, end its name in .s"
                                + result.ports().count() + "p.")
                .filter(any -> !whole);
    }

    String text(Result result) {
        Design design = result.design();
        requireRoom(result.network().size());
        Network matrix = whole
                ? result.ports()
                        .sweep()
                        .get()
                        .orElseThrow(() -> new ExportException(
                                "The live model takes these elements as uncoupled, so it has no S matrix."
                                        + " Count the coupling, for at most " + ArrayPlan.MAX_COUPLED
                                        + " elements, or use the full-wave solver."))
                : result.network();
        boolean bare = design.setup().drive().equals(Drive.FIRST_PORT);
        return Touchstone.of(
                matrix,
                design.name() + " (" + result.solver() + " solver" + (bare ? ")" : ", without its drive)"),
                ports > 1 ? PortLabels.of(result) : List.of());
    }

    private void requireRoom(int points) {
        long fitting = MOST_VALUES / ((long) ports * ports);
        if (points > fitting) {
            throw new ExportException(
                    "The S matrix of " + ports + " ports at " + points + " frequencies is too large for one file."
                            + (fitting < 2 ? "" : " Give the sweep at most " + fitting + " points."));
        }
    }
}
