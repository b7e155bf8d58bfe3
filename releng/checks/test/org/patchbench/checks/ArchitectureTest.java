package org.patchbench.checks;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ArchitectureTest {
    private static final String SHAPES = "org.patchbench.antennas.shapes..";
    private static final String FEEDS = "org.patchbench.antennas.feeds..";
    private static final String MAPPING = "org.patchbench.model.mapping..";
    private static final String GENERATED = "org.patchbench.model.project";

    private static List<Path> bundles;
    private static JavaClasses classes;

    @BeforeAll
    static void readCompiledBundles() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../../bundles"))) {
            bundles = folders.filter(folder -> Files.isDirectory(folder.resolve("src")))
                    .filter(folder -> !folder.toString().endsWith(".tests"))
                    .toList();
        }
        List<Path> output =
                bundles.stream().map(bundle -> bundle.resolve("target/classes")).toList();
        assertThat(output).isNotEmpty().allMatch(Files::isDirectory);
        classes = new ClassFileImporter().importPaths(output);
    }

    @Test
    void packagesFormNoCycle() {
        slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(classes);
    }

    /** The bundles are compiled against a later one. */
    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void thePlugInCallsOnlyWhatTheOldestEclipseHas() throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path jar : Host.INSTALLED.plugIns()) {
            jars.add(jar.toUri().toURL());
        }
        try (URLClassLoader eclipse = new URLClassLoader(jars.toArray(URL[]::new))) {
            assertThat(classes.stream()
                            .filter(type -> !type.getName().matches("org\\.patchbench\\.(rcp|cli)\\..*"))
                            .flatMap(type -> type.getAccessesFromSelf().stream())
                            .map(JavaAccess::getTarget)
                            .filter(target -> target.getOwner().getName().startsWith("org.eclipse."))
                            .distinct())
                    .hasSizeGreaterThan(500)
                    .filteredOn(target -> !Members.has(eclipse, target))
                    .isEmpty();
        }
    }

    @Test
    void solversKnowNothingOfEclipse() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.patchbench.core..",
                        "org.patchbench.antennas..",
                        "org.patchbench.cavity..",
                        "org.patchbench.fullwave..",
                        "org.patchbench.studies..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "org.osgi..")
                .check(classes);
    }

    /** The API's two classes are the factories that a release promised. */
    @Test
    void onlyTemplatesTheCavityModelAndTheMappingNameAShapeOrFeed() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SHAPES, FEEDS, "org.patchbench.cavity..", MAPPING)
                .and()
                .haveNameNotMatching("org\\.patchbench\\.(antennas\\.Templates|api\\.Patch|api\\.Port)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SHAPES, FEEDS)
                .check(classes);
        noClasses()
                .that()
                .resideOutsideOfPackages(GENERATED + "..", MAPPING)
                .should()
                .dependOnClassesThat(describe("are a shape or feed of the file format", ArchitectureTest::isTemplate))
                .check(classes);
    }

    @Test
    void noTemplateKnowsAnother() {
        slices().matching("org.patchbench.antennas.[shapes|feeds].(*)..")
                .should()
                .notDependOnEachOther()
                .check(classes);
    }

    private static boolean isTemplate(JavaClass type) {
        return type.getAllRawSuperclasses().stream()
                .map(JavaClass::getName)
                .anyMatch(List.of(GENERATED + ".Shape", GENERATED + ".Feed")::contains);
    }

    @Test
    void theFullWaveSolverKnowsNoTemplateAndNoOtherSolver() {
        noClasses()
                .that()
                .resideInAPackage("org.patchbench.fullwave..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.patchbench.antennas..", "org.patchbench.cavity..")
                .check(classes);
    }

    /** Each package is a slice, but generated ones count as one: EMF's interfaces and classes name each other. */
    private static final class Packages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!type.getName().startsWith("org.patchbench.")) {
                return SliceIdentifier.ignore();
            }
            String source = "src-gen/" + type.getName().split("\\$")[0].replace('.', '/') + ".java";
            boolean generated = bundles.stream().anyMatch(bundle -> Files.exists(bundle.resolve(source)));
            return SliceIdentifier.of(generated ? "generated model" : type.getPackageName());
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }
}
