package org.patchbench.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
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

    @Test
    void solversKnowNothingOfEclipse() {
        noClasses()
                .that()
                .resideInAnyPackage("org.patchbench.core..", "org.patchbench.fullwave..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "org.osgi..")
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
