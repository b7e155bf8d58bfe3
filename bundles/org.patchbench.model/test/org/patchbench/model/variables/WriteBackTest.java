package org.patchbench.model.variables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;
import static org.patchbench.model.variables.VariableSamples.PROJECT;
import static org.patchbench.model.variables.VariableSamples.after;
import static org.patchbench.model.variables.VariableSamples.antenna;
import static org.patchbench.model.variables.VariableSamples.assertSameNumbers;
import static org.patchbench.model.variables.VariableSamples.set;
import static org.patchbench.model.variables.VariableSamples.variable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.core.design.Design;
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
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;

/** A changed design goes back into the file through its variables. */
class WriteBackTest {
    private final EditingDomain domain = Samples.domain();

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
}
