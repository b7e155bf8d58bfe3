package org.patchbench.model.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignField;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.model.Samples;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.edit.Tunings;
import org.patchbench.model.edit.VariableEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;

class VariablesTest {
    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
              <variable name="h" value="1.6 mm"/>
              <variable name="f0" value="2.45 GHz"/>
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="h"/>
              <antenna name="A" substrate="FR-4" frequency="f0">
                <variable name="L" value="28.6 mm"/>
                <variable name="W" value="1.3 * L"/>
                <shape xsi:type="pb:Rectangle" length="L" width="W"/>
                <feed xsi:type="pb:Line" width="2 * h" inset="L / 2 - 7 mm" gap="0.5 mm + 0.5 mm" length="c0 / f0 / 8"/>
                <sweep start="0.9 * f0" stop="1.1 * f0" points="401"/>
                <parameterSweep>
                  <vary parameter="L" from="28 mm" to="30 mm"/>
                </parameterSweep>
              </antenna>
            </pb:Project>
            """;

    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());

    private static Antenna antenna(Project project) {
        return project.getAntennas().getFirst();
    }

    private static Design set(Design design, String id, double value) {
        return Parameters.find(design, id).orElseThrow().set(design, value);
    }

    private static double number(Design design, String id) {
        return DesignField.all(design).get(id).value();
    }

    private static Variable variable(Project project, String name) {
        return Variables.find(antenna(project), name).orElseThrow();
    }

    /** The file after a command, which one undo must take back. */
    private String after(Project project, Command command) throws IOException {
        String before = text(project);
        domain.getCommandStack().execute(command);
        String after = text(project);
        domain.getCommandStack().undo();
        assertThat(text(project)).isEqualTo(before);
        return after;
    }

    private static void assertSameNumbers(Design actual, Design expected, double share, String what) {
        Map<String, DesignField> slots = DesignField.all(actual);
        assertThat(slots.keySet()).as(what).isEqualTo(DesignField.all(expected).keySet());
        DesignField.all(expected).forEach((id, slot) -> {
            if (slots.get(id).value() != slot.value()) {
                assertThat(slots.get(id).value())
                        .as("%s: %s", what, id)
                        .isCloseTo(slot.value(), within(share * Math.abs(slot.value())));
            }
        });
    }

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        L | 0.03 | value="28.6 mm" | value="30 mm"
        shape.width | 0.039 | value="28.6 mm" | value="30 mm"
        feed.inset | 0.008 | value="28.6 mm" | value="30 mm"
        substrate.thickness | 0.0008 | value="1.6 mm" | value="0.8 mm"
        f0 | 2.4e9 | 2.45 GHz | 2.4 GHz
        feed.width | 0.003 | 2 * h | 2 * h - 0.2 mm
        feed.length | 0.015 | c0 / f0 / 8 | c0 / f0 / 8 - 0.296 mm
        feed.gap | 0.0012 | 0.5 mm + 0.5 mm | 0.5 mm + 0.7 mm
        """)
    void aNumberMovesItsVariableButNeverALaminateOrAFrequency(String id, double value, String old, String changed)
            throws IOException {
        Project project = read(PROJECT);
        Design design = set(Designs.of(antenna(project)), id, value);

        assertThat(after(project, Edits.apply(domain, antenna(project), design, "")))
                .isEqualTo(PROJECT.replace(old, changed));
        assertThat(text(project)).isEqualTo(PROJECT);
    }

    @Test
    void randomChangesAreKeptAndWrittenBackWithEveryFormula() throws IOException {
        Random random = new Random(13);
        for (int round = 0; round < 60; round++) {
            Project project = read(PROJECT);
            Design design = Designs.of(antenna(project));
            List<Parameter> varied = new ArrayList<>(Parameters.of(design));
            Collections.shuffle(varied, random);
            varied.subList(1 + random.nextInt(4), varied.size()).clear();
            List<Double> values = varied.stream()
                    .map(it -> it.value() * random.nextDouble(0.95, 1.05))
                    .toList();

            Design changed = Parameters.set(design, varied, values);
            for (int i = 0; i < varied.size(); i++) {
                assertThat(Parameters.find(changed, varied.get(i).id())
                                .orElseThrow()
                                .value())
                        .isCloseTo(values.get(i), within(1e-9 * values.get(i)));
            }
            Design made = round % 3 == 0 ? changed.etched(2e-5) : changed;
            Edits.assign(antenna(project), made);

            assertSameNumbers(Designs.of(antenna(project)), made, 2e-4, text(project));
            assertThat(text(project))
                    .contains("length=\"L", "width=\"W", "\"1.3 * L\"", "\"2 * h", "\"L / 2 ", "\"c0 / f0 / 8");
            assertThat(antenna(project).getSubstrate().getThickness().names()).containsExactly("h");
        }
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
    void renamingFollowsThroughInOneStepAndCannotCaptureAName() throws IOException {
        Project project = read(PROJECT);

        assertThat(after(project, VariableEdits.rename(domain, variable(project, "L"), "len")))
                .isEqualTo(PROJECT.replaceAll("\\bL\\b", "len"));
        assertThat(after(project, VariableEdits.rename(domain, variable(project, "h"), "t")))
                .isEqualTo(PROJECT.replaceAll("\\bh\\b", "t"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariableEdits.rename(domain, variable(project, "h"), "W"))
                .withMessageContaining("already");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> VariableEdits.remove(domain, variable(project, "W")))
                .withMessageContaining("shape width");
    }

    @Test
    void anAntennasVariableHidesTheProjectsFromItsOwnFieldsOnly() throws IOException {
        String file = PROJECT.replace("<shape", "<variable name=\"h\" value=\"1 mm\"/>\n    <shape");
        Project project = read(file);
        Design design = set(Designs.of(antenna(project)), "h", 1.5e-3);

        assertThat(number(design, "feed.width")).isEqualTo(3e-3);
        assertThat(number(design, "substrate.thickness")).isEqualTo(1.6e-3);
        assertThat(after(project, Edits.apply(domain, antenna(project), set(design, "substrate.thickness", 2e-3), "")))
                .isEqualTo(file.replace("\"1 mm\"", "\"1.5 mm\"").replace("1.6 mm", "2 mm"));
        assertThat(after(
                        project,
                        VariableEdits.rename(domain, project.getVariables().getFirst(), "t")))
                .contains("thickness=\"t\"", "2 * h");
    }

    @Test
    void aBuiltBoardKeepsItsMeaningWhenVariablesChange() throws IOException {
        Project project = read(PROJECT);
        Design original = Designs.of(antenna(project));
        MeasuredBoard board = ProjectFactory.eINSTANCE.createMeasuredBoard();
        board.setName("First");
        board.setData("1");
        board.setBuilt(MeasuredBoards.snapshot(antenna(project)));
        antenna(project).getMeasurements().add(board);

        VariableEdits.rename(domain, variable(project, "h"), "t").execute();
        variable(project, "t").setValue(Expression.parse("0.8 mm"));
        variable(project, "L").setValue(Expression.parse("30 mm"));

        assertThat(MeasuredBoards.built(
                        antenna(read(text(project))).getMeasurements().getFirst()))
                .isEqualTo(original);
    }

    @Test
    void aPastedAntennaKeepsItsNumbersWhereAVariableOfItsNameDiffers() throws IOException {
        Project incoming = Projects.extract(antenna(read(PROJECT)));
        Project project = read(PROJECT.replace("1.6 mm", "0.8 mm"));

        assertThat(VariableEdits.adopt(domain, project, incoming))
                .map(Variable::getName)
                .containsExactly("h_1");
        assertThat(text(incoming)).contains("thickness=\"h_1\"", "2 * h_1", "0.9 * f0");
    }

    @Test
    void draggingAFieldChangesItsVariable() throws IOException {
        Project project = read(PROJECT);
        EObject shape = antenna(project).getShape();

        assertThat(Tunings.toward(
                        shape,
                        shape.eClass().getEStructuralFeature("width"),
                        Quantity.parse("40 mm", Kind.LENGTH),
                        Optional.of(antenna(project))))
                .isEqualTo(new Tunings.Change(
                        variable(project, "L"), Literals.VARIABLE__VALUE, Expression.parse("30.769 mm")));
    }

    @ParameterizedTest
    @CsvSource({"2.45e9, 2.45 GHz", "2.3e9, 2.3 GHz", "1.5e9, 1.5 GHz"})
    void matchMovesVariablesAndTheWrittenDesignIsTheMatchedOne(double frequency, String f0) throws IOException {
        Project project = read(PROJECT.replace("L / 2 - 7 mm", "L / 5"));

        Edits.assign(
                antenna(project),
                MatchRefinement.refine(Designs.of(antenna(project)), frequency, new CavitySolver(), Progress.NONE)
                        .design());

        assertThat(text(project))
                .contains(
                        "length=\"L\" width=\"W\"", "\"1.3 * L\"", "inset=\"L / 5", "frequency=\"f0\"", "\"0.9 * f0\"")
                .contains("value=\"1.6 mm\"", "value=\"" + f0 + "\"")
                .doesNotContain("28.6 mm");
        Result result = new CavitySolver().solve(Designs.of(antenna(project)), Request.DEFAULT, Progress.NONE);
        assertThat(result.network().s11(200).norm()).isLessThan(0.04);
    }

    @Test
    void aLayoutIsWrittenBackThroughItsVariables() throws IOException {
        Project project = read(PROJECT.replaceFirst("(?s)<antenna.*</antenna>", """
                <layout name="Stacked" frequency="f0">
                  <variable name="L" value="44 mm"/>
                  <variable name="gap" value="6 mm"/>
                  <copper name="ground" plane="true"/>
                  <dielectric substrate="FR-4"/>
                  <air thickness="gap"/>
                  <copper name="upper">
                    <rectangle length="L" width="1.1 * L"/>
                    <rectangle cut="true" x="L / 2 - 2 mm" y="0 mm" length="4 mm" width="6 mm"/>
                  </copper>
                  <probe x="-12 mm" y="0 mm" diameter="1.27 mm" from="ground" to="upper"/>
                </layout>"""));
        String before = text(project);
        Subject layout = project.getLayouts().getFirst();
        Design design = set(set(set(Designs.of(layout), "gap", 5e-3), "h", 0.8e-3), "layers[3].shapes[1].x", 0.021);

        Edits.assign(layout, set(design, "layers[3].shapes[1].length", 3e-3));

        assertThat(text(project))
                .isEqualTo(before.replace("value=\"6 mm", "value=\"5 mm")
                        .replace("1.6 mm", "0.8 mm")
                        .replace("44 mm", "46 mm")
                        .replace("\"4 mm", "\"3 mm"));
    }

    @Test
    void anotherShapeKeepsTheFormulasOfTheFieldsThatStay() throws IOException {
        Project project = read(PROJECT);

        assertThat(after(project, Edits.changeType(domain, antenna(project), Literals.USLOT)))
                .contains("pb:USlot\" length=\"L\" width=\"W\"");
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
