package org.patchbench.model.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;
import static org.patchbench.model.variables.VariableSamples.PROJECT;
import static org.patchbench.model.variables.VariableSamples.antenna;
import static org.patchbench.model.variables.VariableSamples.assertSameNumbers;
import static org.patchbench.model.variables.VariableSamples.number;
import static org.patchbench.model.variables.VariableSamples.set;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.Samples;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;

/** Formulas on their way from the file to the design. */
class FormulaMappingTest {
    @Test
    void formulasAreEvaluatedAndSavedAsTheyCame() throws IOException {
        Project project = read(PROJECT);
        Design design = Designs.of(antenna(project));

        assertThat(ModelChecks.of(project)).isEmpty();
        assertThat(text(project)).isEqualTo(PROJECT);
        assertThat(number(design, "shape.width")).isEqualTo(37.18e-3);
        assertThat(number(design, "feed.inset")).isEqualTo(7.3e-3);
        assertThat(Parameters.of(design)).map(Parameter::id).startsWith("L", "h", "f0", "shape.length");
        assertThat(design.formulas().obstacle("W")).contains("W is worked out from L: vary that instead.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        value="28.6 mm" | value="W" | 8 | depends on itself: L → W → L
        value="28.6 mm" | value="28.6" | 10 | is a number, not a length
        width="W" | width="V + 1 mm" | 10 | no variable V
        thickness="h" | thickness="L / 20" | 6 | no variable L
        name="W" | name="L" | 9 | More than one variable
        name="W" | name="2W" | 9 | a letter and then
        name="W" | name="pi" | 9 | is a constant
        points="401" | points="401 / 2" | 12 | not a whole number
        frequency="f0" | frequency="h" | 7 | not a frequency
        """)
    void aFaultIsAnErrorAtItsFieldAndTheFileOpens(String old, String wrong, int line, String words) throws IOException {
        String file = PROJECT.replace(old, wrong);
        Project project = read(file);

        assertThat(ModelChecks.of(antenna(project)))
                .anyMatch(
                        it -> it.isError() && it.line() == line && it.message().contains(words));
        assertThat(text(project)).isEqualTo(file);
    }

    /** Against the file itself with the variable changed, for each number of each kind of element. */
    @Test
    void everyFieldFollowsItsVariableOrIsRefusedByName() throws IOException {
        Project project = read(Samples.everyElement());
        Variable variable = ProjectFactory.eINSTANCE.createVariable();
        variable.setName("probed");
        project.getVariables().add(variable);
        Set<String> refused = new HashSet<>();
        Set<String> followed = new HashSet<>();
        for (Subject subject : Projects.subjects(project)) {
            List<EObject> parts = new ArrayList<>(List.of(subject));
            subject.eAllContents().forEachRemaining(parts::add);
            parts.addAll(Projects.substrates(subject));
            for (EObject part : parts) {
                for (Field field : Field.inFile(part.eClass())) {
                    if (field.kind().isPresent()
                            && part.eGet(field.feature()) instanceof Quantity plain
                            && project.equals(Variables.holders(part).getLast())) {
                        boolean follows = follows(subject, part, field, plain, variable);
                        (follows ? followed : refused)
                                .add(field.feature().getEContainingClass().getName() + "."
                                        + field.feature().getName());
                    }
                }
            }
        }
        assertThat(followed).contains("Vertex.x", "Substrate.roughness", "Sweep.points", "Position.phase");
        // Side lobes that are written with their minus lose it on the way, and ports are counted anew from 0.
        assertThat(refused)
                .allMatch(name ->
                        name.matches("(BandLimits|RequirementSet)\\..*|.*Taper.sideLobes|.*\\.(port|first|second)"));
    }

    private static boolean follows(Subject subject, EObject part, Field field, Quantity plain, Variable variable) {
        boolean wasSet = part.eIsSet(field.feature());
        double next = field.kind().get() == Kind.COUNT ? plain.si() + 1 : plain.si() * 0.99 + 1e-5;
        variable.setValue(Expression.parse(plain.toString()));
        part.eSet(field.feature(), Expression.parse("probed"));
        Design before = Designs.of(subject);
        variable.setValue(Expression.parse(Quantity.precise(next, plain.unit()).toString()));
        Design wanted = Designs.of(subject);
        part.eSet(field.feature(), plain);
        if (!wasSet) {
            part.eUnset(field.feature());
        }
        Optional<String> obstacle = before.formulas().obstacle("probed");
        if (obstacle.isPresent()) {
            assertThat(obstacle.get()).contains(field.label());
            assertThat(Parameters.find(before, "probed")).isEmpty();
            return false;
        }
        Design varied = Parameters.find(before, "probed")
                .map(it -> it.set(before, next))
                .orElse(before);
        assertSameNumbers(varied, wanted, 1e-11, subject.getName() + ", " + field.label());
        return true;
    }

    @Test
    void aVariedVariableThatLeavesAFormulaWithoutAValueIsAnError() throws IOException {
        Design design = Designs.of(antenna(read(PROJECT.replace("\"401\"", "\"f0 / 10 MHz\""))));

        assertThat(set(design, "f0", 2.455e9).check())
                .anyMatch(it -> it.isError() && it.message().contains("245.5, not a whole number"));
        assertThat(set(set(design, "f0", 2.455e9), "f0", 2.46e9).check()).isEmpty();
    }

    @Test
    void dimensionsCountEveryPieceOfCopperAndNoMaterial() throws IOException {
        Project project = read(Samples.everyElement());
        Set<String> counted = new HashSet<>();
        for (Subject subject : Projects.subjects(project)) {
            Object before = Designs.of(subject).dimensions();
            List<EObject> parts = new ArrayList<>(Field.parts(subject));
            parts.addAll(Projects.substrates(subject));
            for (EObject part : parts) {
                for (Field field : Field.of(part.eClass())) {
                    if (part.eGet(field.feature()) instanceof Quantity plain) {
                        part.eSet(field.feature(), plain.withSi(2 * plain.si() + 1));
                        if (!Designs.of(subject).dimensions().equals(before)) {
                            counted.add(Field.tagOf(part.eContainer()) + "." + Field.tagOf(part) + "."
                                    + field.nameInFile());
                        }
                        part.eSet(field.feature(), plain);
                    }
                }
            }
        }
        assertThat(counted)
                .contains("hole.point.x", "array.lattice.count", "array.taper.sideLobes", "project.substrate.thickness")
                .doesNotContain("project.substrate.permittivity", "antenna.sweep.start", "antenna.cover.lossTangent");
    }
}
