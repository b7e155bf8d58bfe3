package org.patchbench.benchmarks.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Match;
import org.patchbench.exchange.data.OpenEms;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.ReadOptions;

/**
 * What openEMS makes of a design, through the script that Patchbench exports.
 *
 * @param match the deepest in the design's sweep
 * @param directivity at the match, in dBi; NaN without a board, where the script gives only a lower bound
 * @param frontToBack at the match, in dB; NaN without a board
 */
public record ScriptRun(Match match, double directivity, double frontToBack) {

    /** Debian installs openEMS and SciPy for the system's Python, which need not be the first on the path. */
    public static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    private static final Pattern DIRECTIVITY = Pattern.compile("(?m)^Directivity there: (\\S+) dBi$");
    private static final Pattern FRONT_TO_BACK = Pattern.compile("(?m)^Front to back there: (\\S+) dB$");

    /**
     * Runs on one thread, and leaves the script, its log and its Touchstone file in a folder.
     *
     * @param design with a sweep
     * @param density of the mesh, as the script's option has it
     */
    public static ScriptRun of(Design design, double density, Path folder) throws IOException, InterruptedException {
        String stem = design.name().replaceAll("\\W+", "-") + "-at-" + density;
        Path script = Files.writeString(
                folder.resolve(stem + ".py"), OpenEms.of(design, design.sweep().orElseThrow()));
        Path log = folder.resolve(stem + ".log");
        Process process = new ProcessBuilder(
                        PYTHON, script.toString(), "--threads", "1", "--density", Double.toString(density))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("The openEMS script failed: see " + log
                    + ". On Debian it needs: apt install openems python3-openems python3-h5py");
        }
        String output = Files.readString(log);
        return new ScriptRun(
                MeasurementFile.read(folder.resolve(stem + ".openems.s1p"), ReadOptions.NONE)
                        .measurement()
                        .match(),
                printed(DIRECTIVITY, output),
                printed(FRONT_TO_BACK, output));
    }

    private static double printed(Pattern line, String output) {
        Matcher found = line.matcher(output);
        return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
    }
}
