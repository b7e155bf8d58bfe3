package org.patchbench.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.Templates;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.model.Samples;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Values;

class ConversionTest {
    private final EditingDomain domain = Samples.domain();

    static Stream<String> projects() throws IOException {
        List<String> texts = new ArrayList<>(List.of(Samples.ofFormat(1)));
        for (Example example : Example.all()) {
            try (InputStream stream = example.open()) {
                texts.add(Samples.text(Samples.read(stream.readAllBytes())));
            }
        }
        return texts.stream();
    }

    /** The layout as it is read from the saved file; the project itself is as it was. */
    private DrawnLayout converted(Subject subject) throws IOException {
        Project project = (Project) subject.eContainer();
        String before = Samples.text(project);
        domain.getCommandStack().execute(Conversion.toLayout(domain, subject));
        DrawnLayout layout = Samples.read(Samples.text(project)).getLayouts().getLast();
        domain.getCommandStack().undo();
        assertThat(Samples.text(project)).isEqualTo(before);
        assertThat(ModelChecks.of(layout)).as(subject.getName()).noneMatch(ModelProblem::isError);
        return layout;
    }

    /** A drawing does not know which of its copper is a lead or a copy. */
    private static void assertSame(Design found, Design wanted) {
        assertThat(found.layout())
                .as(wanted.toString())
                .usingRecursiveComparison()
                .ignoringFields("copies", "ports.lead")
                .withComparatorForType(new DoubleComparator(1e-10), Double.class)
                .withEqualsForType(
                        (one, other) -> one.separated().size()
                                        == other.separated().size()
                                && (one.isEmpty()
                                        || one.minus(other).area()
                                                        + other.minus(one).area()
                                                < 1e-11),
                        Region.class)
                .isEqualTo(wanted.layout());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("projects")
    void everyExampleKeepsItsLayoutAndSetup(String text) throws IOException {
        Project project = Samples.read(text);
        for (Subject subject : Projects.subjects(project)) {
            if (!(subject instanceof DrawnLayout)) {
                Design layout = Designs.of(converted(subject));
                Design template = Designs.of(subject);
                assertSame(layout, template);
                assertThat(List.of(layout.frequency(), layout.sweep(), layout.reference()))
                        .isEqualTo(List.of(template.frequency(), template.sweep(), template.reference()));
            }
        }
    }

    @Test
    void randomDesignsOfEveryTemplateKeepTheirLayout() throws IOException {
        Random random = new Random(13);
        int sound = 0;
        for (int trial = 0; trial < 80; trial++) {
            Project project = Projects.of(design(random, trial));
            Subject subject = Projects.subjects(project).getLast();
            if (ModelChecks.of(subject).stream().noneMatch(ModelProblem::isError)) {
                assertSame(Designs.of(converted(subject)), Designs.of(subject));
                sound++;
            }
        }
        assertThat(sound).isGreaterThan(50);
    }

    private static Design design(Random random, int trial) {
        double length = random.nextDouble(0.01, 0.06);
        Start plain =
                new Start(Templates.plainPatch(length, length * random.nextDouble(1, 1.5)), Starters.substrate(), 50);
        Shape shape = Templates.SHAPES
                .get(trial % Templates.SHAPES.size())
                .firstGuess()
                .apply(plain);
        Feed feed = Templates.FEEDS
                .get(random.nextInt(Templates.FEEDS.size()))
                .firstGuess()
                .apply(new Start(shape, plain.substrate(), 50));
        PatchDesign patch = PatchDesign.of("A", plain.substrate(), shape, feed)
                .withAirGap(random.nextInt(3) == 0 ? 1e-3 : 0)
                .withCover(Optional.of(new Dielectric(3, 0.01, 1e-4)).filter(it -> random.nextBoolean()))
                .withBoard(Optional.of(new Board(9 * length, 9 * length, random.nextInt(4) == 0))
                        .filter(it -> random.nextBoolean()))
                .withNeighbours(random.nextInt(4) == 0 ? List.of(new Point(0.1 * length, 2.5 * length)) : List.of());
        for (Parameter parameter : Parameters.of(patch)) {
            patch = (PatchDesign) parameter.set(patch, parameter.value() * random.nextDouble(0.98, 1.02));
        }
        ArrayPlan ring = ArrayPlan.of(0.07 / length * 1e9, new ArrayLattice.Ring(3 + trial % 3, 5 * length))
                .withRotation(ArrayPlan.Rotation.LHCP);
        return random.nextInt(4) == 0 ? ArrayDesign.of(patch, ring) : patch;
    }

    @Test
    void itStaysParametricAndKeepsFormulasStudiesAndComments() throws IOException {
        Project project = Samples.read(
                Samples.wifiWith("<shape", "<variable name='W' value='19 mm'/><!-- Measured on lot 7 --><shape")
                        .replace("\"38 mm\"", "\"2 * W\"")
                        .replace(
                                "</antenna>",
                                "<parameterSweep><vary parameter='Feed.inset'/><vary parameter='substrate.permittivity'/></parameterSweep></antenna>"));
        Subject antenna = project.getAntennas().getFirst();
        DrawnLayout layout = converted(antenna);
        assertThat(Samples.text((Project) layout.eContainer()))
                .contains(
                        "name=\"L\" value=\"28.6 mm\"",
                        "name=\"W_2\" value=\"2 * W\"",
                        "Measured on lot 7",
                        "parameter=\"inset\"",
                        "parameter=\"layers[1].substrate.permittivity\"")
                .doesNotContain("<antenna");
        Design drawn = Designs.of(layout);
        Design template = Designs.of(antenna);
        for (String[] pair : new String[][] {{"L", "shape.length"}, {"W", "W"}, {"inset", "feed.inset"}}) {
            Parameter parameter = Parameters.find(template, pair[1]).orElseThrow();
            template = parameter.set(template, 1.05 * parameter.value());
            drawn = Parameters.find(drawn, pair[0]).orElseThrow().set(drawn, 1.05 * parameter.value());
            assertSame(drawn, template);
        }
    }

    @Test
    void anArrayKeepsItsVariablesApartFromItsElementsAndItsBeamAsADrive() throws IOException {
        Project project = Samples.read(Samples.wifiWith("<shape", "<variable name='d' value='28.6 mm'/><shape")
                .replace("length=\"28.6 mm\"", "length=\"d\"")
                .replace("</antenna>", """
                        </antenna><array name='Row' element='Wi-Fi µ' frequency='2.45 GHz' off='2'><variable name='d' value='c0 / 4.9 GHz'/>
                        <lattice xsi:type='pb:LinearLattice' count='3' spacing='d' axis='y'/><steering theta='30 deg' phi='90 deg'/></array>"""));
        DrawnLayout layout = converted(project.getArrays().getFirst());
        assertSame(Designs.of(layout), Designs.of(project.getArrays().getFirst()));
        // Half a wave apart, a beam at 30° needs a lag of 90° from each element to the next.
        assertThat(layout.getDrive().getSources())
                .extracting(it -> it.getPort().toString())
                .containsExactly("1", "3");
        assertThat(Math.toDegrees(Values.si(
                        layout.getDrive().getSources().getLast(), ProjectPackage.Literals.PORT_SOURCE__PHASE)))
                .isCloseTo(-90, within(1e-3));
        assertThat(converted(project.getAntennas().getFirst()).getName()).isEqualTo("Wi-Fi µ layout");
    }

    @Test
    void anAntennaWithAnErrorIsRefusedWithItsCause() throws IOException {
        Subject antenna =
                Samples.read(Samples.wifiWith("28.6 mm", "-1 mm")).getAntennas().getFirst();
        assertThatThrownBy(() -> Conversion.toLayout(domain, antenna))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("shape length");
    }
}
