package org.patchbench.exchange;

import java.util.function.Supplier;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.exchange.report.Dossier;

/**
 * What is exported.
 *
 * @param results solves; only the formats that need results call it
 * @param progress of what an export works out from those
 */
public record ExportSource(Design design, Supplier<Dossier> results, Progress progress) {
    public ExportSource(Design design, Supplier<Dossier> results) {
        this(design, results, Progress.NONE);
    }
}
