package org.patchbench.model.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.model.Samples;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.study.RequirementPlan;

class FormatTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFileOfEachReleasedFormatOpensWholeAndIsSavedWithOnlyItsVersionChanged(int format) throws IOException {
        String released = Samples.ofFormat(format);

        assertThat(Samples.text(Samples.read(released)))
                .isEqualTo(released.replace("format=\"" + format + "\"", "format=\"2\""));
    }

    @Test
    void theSampleOfThisFormatAlsoUsesWhatNoFormShows() throws IOException {
        Project project = Samples.read(Samples.everyElement());
        Set<EStructuralFeature> unused = new HashSet<>();
        project.eAllContents()
                .forEachRemaining(part -> Field.inFile(part.eClass()).forEach(field -> unused.add(field.feature())));
        project.eAllContents()
                .forEachRemaining(part -> part.eClass().getEAllStructuralFeatures().stream()
                        .filter(part::eIsSet)
                        .forEach(unused::remove));

        assertThat(unused).allMatch(feature -> feature.getEContainingClass() == ProjectPackage.Literals.PROJECT);
    }

    @Test
    void anAntennaOfFormat1StatesNoFrequency() throws IOException {
        assertThat(Samples.read(Samples.ofFormat(1)).getAntennas())
                .allMatch(antenna -> antenna.getOperatingFrequency() == null);
    }

    /** A sample cannot show what a file means by leaving a value out. Add lines to the pin, but change none. */
    @Test
    void theDefaultsAndChoicesAreThePinnedOnes() throws IOException {
        List<String> lines = new ArrayList<>();
        for (EClassifier classifier : ProjectPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EEnum choice) {
                choice.getELiterals().forEach(it -> lines.add(choice.getName() + " may be " + it.getLiteral()));
            } else if (classifier instanceof EClass type) {
                type.getEAttributes().stream()
                        .filter(it -> it.getDefaultValue() != null)
                        .forEach(it -> lines.add(type.getName() + " " + new Field(it).nameInFile() + " is by default "
                                + it.getDefaultValue()));
            }
        }

        assertThat(lines)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Path.of("test/org/patchbench/model/defaults.txt")));
    }

    @Test
    void theLimitsOfFormat1KeepTheirMeaning() throws IOException {
        String old = Samples.wifiWith(
                        "</antenna>",
                        "<requirements start='2.4 GHz' returnLoss='-10' GAIN='5,5dBic' axialRatio=' '/></antenna>")
                .replace("format=\"2\"", "format=\"1\"");
        Project project = Samples.read(old);
        assertThat(RequirementPlan.of(project.getAntennas().getFirst()).problems())
                .isEmpty();
        assertThat(Samples.text(project))
                .contains("<requirements start=\"2.4 GHz\" returnLoss=\"-10 dB\" gain=\"5.5 dBi\"/>");
    }

    @Test
    void openingAnOldFileLeavesItAsItIs(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old.patchbench"), Samples.ofFormat(1));
        ProjectFiles.read(file);
        assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(Samples.ofFormat(1));
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
