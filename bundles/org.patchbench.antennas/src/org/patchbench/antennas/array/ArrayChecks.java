package org.patchbench.antennas.array;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.core.design.DriveChecks;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Problem;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.Physics;
import org.patchbench.core.quantity.Kind;

/** Checks an array in stages, each of which needs those before it: its designs, its values, and then its copper. */
public final class ArrayChecks {
    private static final double MIN_SIDE_LOBES = 13;
    private static final double MAX_SIDE_LOBES = 80;
    private static final int MAX_NBAR = 30;
    private static final int MAX_BITS = 12;
    private static final double MAX_AMPLITUDE = 1e6;
    private static final double MAX_ANGLE = Math.toRadians(36_000);

    /** In wavelengths, corner to corner: the work of finding the pattern grows as its square. */
    private static final double MAX_EXTENT = 100;

    private static final double RIGHT_ANGLE = Math.PI / 2 + 1e-9;

    private final Findings findings;
    private final ArrayDesign design;
    private final ArrayPlan plan;

    private ArrayChecks(Findings findings, ArrayDesign design) {
        this.findings = findings;
        this.design = design;
        plan = design.plan();
    }

    static List<Problem> of(ArrayDesign design) {
        Findings findings = new Findings();
        if (new ArrayChecks(findings, design).isSound()) {
            Clearances.of(design).forEach(problem -> findings.add(WiderSpacing.advised(design, problem)));
            if (design.plan().network().isPresent()) {
                DriveChecks.check(findings, design.setup().drive(), ArrayPorts.count(design));
            }
        }
        if (design.plan().network().isEmpty() && !design.setup().drive().equals(Drive.FIRST_PORT)) {
            findings.error(
                    "drive",
                    "An array with a port for each element is driven by its taper and steering. Remove the drive, or convert the array to a layout.");
        }
        return findings.problems();
    }

    /** Whether its copper keeps clear, without so much as a warning. Quicker than all checks if it does not. */
    public static boolean hasRoom(ArrayDesign design) {
        Findings findings = new Findings();
        List<Problem> problems =
                new ArrayChecks(findings, design).isSound() ? Clearances.of(design) : findings.problems();
        return problems.stream().noneMatch(problem -> "array.lattice".equals(problem.field()));
    }

    private boolean isSound() {
        MemberChecks members = new MemberChecks(findings, design);
        return Stream.<Runnable>of(
                        members::designs,
                        this::values,
                        members::baseboard,
                        this::choices,
                        members::together,
                        this::sites)
                .allMatch(findings::passes);
    }

    private void values() {
        findings.range(
                "array.frequency",
                "design frequency",
                plan.frequency(),
                Limits.MIN_FREQUENCY,
                Limits.MAX_FREQUENCY,
                Kind.FREQUENCY);
        findings.size("array.margin", "board's margin", plan.margin());
        findings.range(
                "array.steering.theta", "beam's θ", plan.steering().theta(), -RIGHT_ANGLE, RIGHT_ANGLE, Kind.ANGLE);
        findings.range(
                "array.steering.phi", "beam's φ", plan.steering().phi(), -4 * RIGHT_ANGLE, 4 * RIGHT_ANGLE, Kind.ANGLE);
        findings.range(
                "array.steering.bits", "number of phase bits", plan.steering().bits(), 0, MAX_BITS, Kind.COUNT);
        if (findings.passes(this::lattice)) {
            findings.range(
                    "array.lattice",
                    "number of elements",
                    plan.lattice().size(),
                    1,
                    ArrayPlan.MAX_ELEMENTS,
                    Kind.COUNT);
        }
        taper();
        plan.network().ifPresent(network -> {
            findings.size("array.network.linkWidth", "width of the links", network.linkWidth() - 2 * network.etch());
            findings.size("array.network.finest", "finest track or gap", network.finest());
            network.matcher().ifPresent(matcher -> {
                findings.sizeOrZero(
                        "array.network.matcher.distance", "matching section's distance", matcher.distance());
                findings.size("array.network.matcher.width", "matching section's width", matcher.width());
                findings.size("array.network.matcher.length", "matching section's length", matcher.length());
            });
        });
    }

    private void lattice() {
        switch (plan.lattice()) {
            case ArrayLattice.Linear it -> row("", it.count(), it.spacing());
            case ArrayLattice.Grid it -> {
                row("X", it.countX(), it.spacingX());
                row("Y", it.countY(), it.spacingY());
            }
            case ArrayLattice.Ring it -> {
                count("", it.count());
                findings.size("array.lattice.radius", "ring's radius", it.radius());
            }
            case ArrayLattice.Table it -> {
                for (int i = 0; i < Math.min(it.sites().size(), ArrayPlan.MAX_ELEMENTS); i++) {
                    Site site = it.sites().get(i);
                    String path = "array.lattice.positions[" + i + "]";
                    findings.point(path, "element", site.at());
                    findings.range(path + ".rotation", "rotation", site.turn(), -MAX_ANGLE, MAX_ANGLE, Kind.ANGLE);
                    findings.range(
                            path + ".amplitude",
                            "amplitude",
                            site.amplitude(),
                            -MAX_AMPLITUDE,
                            MAX_AMPLITUDE,
                            Kind.NUMBER);
                    findings.range(path + ".phase", "phase", site.phase(), -MAX_ANGLE, MAX_ANGLE, Kind.ANGLE);
                }
            }
        }
    }

    private void row(String axis, int count, double spacing) {
        count(axis, count);
        findings.size("array.lattice.spacing" + axis, "spacing", spacing);
    }

    private void count(String axis, int count) {
        findings.range(
                "array.lattice.count" + axis, "number of elements", count, 1, ArrayPlan.MAX_ELEMENTS, Kind.COUNT);
    }

    private void taper() {
        switch (plan.taper()) {
            case Taper.Uniform it -> {
                // It has no values.
            }
            case Taper.Chebyshev it -> sideLobes(it.sideLobes());
            case Taper.Taylor it -> {
                sideLobes(it.sideLobes());
                findings.range("array.taper.nbar", "taper's n̄", it.nbar(), 2, MAX_NBAR, Kind.COUNT);
            }
            case Taper.Custom it -> {
                it.amplitudes()
                        .forEach(value -> findings.range(
                                "array.taper.amplitudes",
                                "amplitude",
                                value,
                                -MAX_AMPLITUDE,
                                MAX_AMPLITUDE,
                                Kind.NUMBER));
                refuseIf(
                        it.amplitudes().size() != plan.lattice().size(),
                        "taper.amplitudes",
                        "There are " + it.amplitudes().size() + " amplitudes for "
                                + (long) plan.lattice().size() + " elements; give one for each.");
            }
        }
    }

    private void sideLobes(double level) {
        findings.range(
                "array.taper.sideLobes",
                "side lobes' distance below the beam",
                level,
                MIN_SIDE_LOBES,
                MAX_SIDE_LOBES,
                Kind.LEVEL);
        refuseIf(
                plan.lattice().grid().isEmpty(),
                "taper",
                "This taper needs rows and columns. For a ring or a table, give the amplitudes themselves.");
    }

    private void choices() {
        int count = (int) plan.lattice().size();
        plan.off().stream()
                .filter(number -> number < 1 || number > count)
                .sorted()
                .findFirst()
                .ifPresent(number -> findings.error(
                        "array.off", "There is no element " + number + "; they are numbered from 1 to " + count + "."));
        if (plan.network().isEmpty()) {
            return;
        }
        refuseIf(
                count > ArrayPlan.MAX_COUPLED || count < 2,
                "network",
                "A feed network joins from 2 to " + ArrayPlan.MAX_COUPLED + " elements, not " + count + ".");
    }

    private void sites() {
        List<Site> sites = plan.sites();
        String culprit = plan.off().isEmpty() ? "taper" : "off";
        refuseIf(sites.stream().allMatch(site -> site.amplitude() == 0), culprit, "No element is driven.");
        refuseIf(
                plan.network().isPresent() && sites.stream().anyMatch(site -> site.amplitude() == 0),
                culprit,
                "A feed network drives every element. To switch some off, give each a port of its own.");
        double extent = Box.around(sites.stream().map(Site::at).toList()).diagonal() * plan.frequency() / Physics.C0;
        refuseIf(
                extent > MAX_EXTENT,
                "lattice",
                "The array is " + Math.round(extent) + " wavelengths across; at most " + Math.round(MAX_EXTENT)
                        + " are allowed.");
    }

    private void refuseIf(boolean condition, String field, String message) {
        if (condition) {
            findings.error("array." + field, message);
        }
    }
}
