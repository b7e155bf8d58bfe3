package org.patchbench.core.design;

import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Checks what every design states. */
public final class SetupChecks {
    private SetupChecks() {}

    public static void frequency(Findings findings, Setup setup) {
        setup.frequency().ifPresent(hertz -> findings.frequency("operatingFrequency", "operating frequency", hertz));
    }

    /** The formulas, the sweep and the reference impedance. */
    public static void ports(Findings findings, Setup setup) {
        setup.formulas().faults().forEach(findings::add);
        setup.sweep().ifPresent(sweep -> sweep(findings, sweep));
        findings.range(
                "reference",
                "reference impedance",
                setup.reference(),
                Limits.MIN_REFERENCE,
                Limits.MAX_REFERENCE,
                Kind.IMPEDANCE);
    }

    private static void sweep(Findings findings, FrequencyGrid sweep) {
        boolean inRange = findings.passes(() -> {
            findings.frequency("sweep.start", "sweep's start", sweep.start());
            findings.frequency("sweep.stop", "sweep's stop", sweep.stop());
        });
        if (inRange && sweep.stop() <= sweep.start()) {
            findings.error(
                    "sweep.stop",
                    "The sweep's stop is " + Quantity.display(sweep.stop(), Kind.FREQUENCY)
                            + "; it must be above its start, " + Quantity.display(sweep.start(), Kind.FREQUENCY) + ".");
        }
        findings.range(
                "sweep.points", "number of sweep points", sweep.points(), 2, Limits.MAX_SWEEP_POINTS, Kind.COUNT);
    }
}
