package org.patchbench.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.PatternFile;
import org.patchbench.exchange.read.PositionsFile;
import org.patchbench.exchange.read.ReadOptions;
import org.patchbench.exchange.read.UnreadableException;
import org.patchbench.model.io.DamagedFileException;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;

/** Each reader must refuse with its own exception, or give a value that holds up. Anything else is a finding. */
public final class Targets {
    private Targets() {}

    /** What is read survives a save, and what is free of errors is drawn or solved to finite, passive figures. */
    public static final class ProjectFile {
        private static final int QUICK_ARRAY = 8;

        private ProjectFile() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            Project project;
            try {
                project = ProjectFiles.read(new ByteArrayInputStream(input), "fuzz");
            } catch (DamagedFileException refused) {
                return;
            }
            if (ModelChecks.of(project).stream().noneMatch(ModelProblem::isError)) {
                Project again = ProjectFiles.read(new ByteArrayInputStream(ProjectFiles.toBytes(project)), "saved");
                require(EcoreUtil.equals(project, again), "A save changed the project.");
                Projects.subjects(project).stream()
                        .map(Designs::of)
                        .filter(design -> ArrayDesign.planOf(design)
                                        .map(plan -> plan.lattice().size())
                                        .orElse(1.0)
                                <= QUICK_ARRAY)
                        .forEach(ProjectFile::solve);
            }
        }

        private static void solve(Design design) {
            if (design instanceof DrawnDesign) {
                // The full-wave solver is too slow to fuzz.
                require(
                        Double.isFinite(design.layout().stack().thickness()
                                + design.radiator().diagonal()),
                        "The layout is not finite.");
                return;
            }
            Design bare = design instanceof PatchDesign patch ? patch.withBoard(Optional.empty()) : design;
            Design quick =
                    bare.withSweep(design.sweep().map(sweep -> new FrequencyGrid(sweep.start(), sweep.stop(), 5)));
            Solver solver = new CavitySolver();
            if (solver.check(quick).stream().noneMatch(Problem::isError)) {
                Result result = solver.solve(quick, Request.DEFAULT, Progress.NONE);
                require(
                        result.match().reflection() <= 1 + 1e-9
                                && Double.isFinite(
                                        result.resonance().q() + result.fields().gain()),
                        "Not finite or not passive.");
            }
        }
    }

    /** The first byte picks the number of ports in the file's name. */
    public static final class Touchstone {
        private Touchstone() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            if (input.length > 0) {
                measurement(
                        Arrays.copyOfRange(input, 1, input.length),
                        "fuzz." + List.of("ts", "s1p", "s2p", "s3p").get(input[0] & 3));
            }
        }
    }

    /** A network analyser's export. */
    public static final class Csv {
        private Csv() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            measurement(input, "fuzz.csv");
        }
    }

    /** CITIfile and MDIF are known by their content. */
    public static final class Simulator {
        private Simulator() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            measurement(input, "fuzz.txt");
        }
    }

    /** The elements of an array. */
    public static final class Positions {
        private Positions() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            List<Site> sites;
            try {
                sites = PositionsFile.table(new ByteArrayInputStream(input), "fuzz.csv")
                        .sites();
            } catch (UnreadableException refused) {
                return;
            }
            for (Site site : sites) {
                require(
                        DoubleStream.of(site.at().x(), site.at().y(), site.turn(), site.amplitude(), site.phase())
                                .allMatch(Double::isFinite),
                        "A value is not finite.");
            }
        }
    }

    /** A measured pattern, as a table or as MSI. */
    public static final class Patterns {
        private Patterns() {}

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            PatternFile file;
            try {
                file = PatternFile.read(
                        new ByteArrayInputStream(input),
                        "fuzz.csv",
                        new PatternFile.Options(Optional.of(MeasuredCut.Plane.E), Optional.empty()));
            } catch (UnreadableException refused) {
                return;
            }
            for (MeasuredCut cut : file.pattern().facing(0).cuts()) {
                require(
                        cut.levels().size() > 1
                                && cut.levels().stream()
                                        .allMatch(
                                                it -> Math.abs(it.degrees()) <= 180 && Double.isFinite(it.decibels())),
                        "A cut is too short, or a value is not finite.");
            }
            require(file.summary().size() > 1, "There is no cut.");
        }
    }

    /** What is read prints as text that reads back the same. */
    public static final class Quantities {
        private Quantities() {}

        public static void fuzzerTestOneInput(byte[] input) {
            for (Kind kind : Kind.values()) {
                Quantity quantity;
                try {
                    quantity = Quantity.parse(new String(input, UTF_8), kind);
                } catch (IllegalArgumentException refused) {
                    continue;
                }
                require(
                        Double.isFinite(quantity.si())
                                && Quantity.parse(quantity.toString(), kind).si() == quantity.si(),
                        "Printing changed the value.");
            }
        }
    }

    /** The trace that is chosen unasked, and the second. */
    private static void measurement(byte[] input, String name) throws IOException {
        measurement(input, name, ReadOptions.NONE);
        measurement(
                input,
                name,
                new ReadOptions(OptionalInt.empty(), Optional.empty(), Optional.empty(), OptionalInt.of(2)));
    }

    private static void measurement(byte[] input, String name, ReadOptions options) throws IOException {
        MeasurementFile file;
        try {
            file = MeasurementFile.read(new ByteArrayInputStream(input), name, options);
        } catch (UnreadableException refused) {
            return;
        }
        Network network = file.measurement().network();
        for (int i = 0; i < network.size(); i++) {
            require(Double.isFinite(network.s11(i).norm()), "A value is not finite.");
            require(
                    i == 0 ? network.frequency(0) >= 0 : network.frequency(i) > network.frequency(i - 1),
                    "The frequencies do not rise.");
        }
        require(
                Stream.concat(file.summary().stream().skip(1), file.measurement().warnings().stream())
                        .noneMatch(line -> line.contains("NaN")),
                "The summary has a NaN.");
    }

    private static void require(boolean condition, String finding) {
        if (!condition) {
            throw new IllegalStateException(finding);
        }
    }
}
