package org.patchbench.model.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.model.Samples.WIFI;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;
import static org.patchbench.model.Samples.wifiWith;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.polygon.Polygon;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.antennas.shapes.uslot.USlot;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Radar;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.Samples;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;

class MappingTest {
    private static List<Design> designs(Project project) {
        return project.getAntennas().stream().<Design>map(Designs::of).toList();
    }

    /** Pins the meaning of format 1, with its defaults. */
    @Test
    void theSampleMeansWhatItSays() throws IOException {
        Substrate duroid =
                new Substrate("RT/duroid 5880 #2", 2.2, 9e-4, 1.5748e-3, new Metal(47e6, 18e-6, 0.4e-6, Finish.ENIG));
        Substrate ideal = new Substrate("Ideal", 2.54, 0, 1.6e-3, Metal.PERFECT);
        Substrate plate = new Substrate("Plate", 1, 0, 6.35e-3, new Metal(3.77e7, 35e-6, 0, Finish.BARE));
        Shape triangle = new Polygon(
                List.of(new Point(-0.02, -0.03), new Point(0.03, 0), new Point(-0.02, 0.03)),
                List.of(List.of(new Point(5e-3, -2e-3), new Point(9e-3, 0), new Point(5e-3, 2e-3))));
        Optional<Transformer> transformer = Optional.of(new Transformer(1.2e-3, 0.021));
        Project project = read(Samples.everyElement());

        assertThat(ModelChecks.of(project))
                .singleElement()
                .satisfies(it -> assertThat(it.message()).startsWith("So wide a stub"));
        assertThat(designs(project))
                .startsWith(
                        PatchDesign.of(
                                        "Čvor <1>",
                                        duroid,
                                        new Rectangle(0.039, 0.04, -5e-3),
                                        new Probe(-0.01, 1e-3, 1.27e-3))
                                .withAirGap(1e-3)
                                .withCover(Optional.of(new Dielectric(3.8, 0.02, 25e-6)))
                                .withPins(List.of(new Pin(new Point(0, 2e-3), 0.5e-3)))
                                .withNeighbours(List.of(new Point(3e-3, 0.062)))
                                .withBoard(Optional.of(new Board(0.1, 0.2, true)))
                                .withSweep(Optional.of(new FrequencyGrid(2.3e9, 2.6e9, 201)))
                                .withReference(75)
                                .withFrequency(2.44e9)
                                .withRadar(Optional.of(new Radar(
                                        List.of(0),
                                        List.of(0, 1),
                                        Math.toRadians(60),
                                        OptionalDouble.empty(),
                                        Radar.Centres.PATTERNS))),
                        PatchDesign.of(
                                "Disc",
                                ideal,
                                new Circle(0.023),
                                new Line(4.4e-3, 2e-3, 1e-3, 0.01, 0.5e-3, transformer)),
                        PatchDesign.of(
                                "Quarter wave",
                                ideal,
                                new Shorted(0.02, 0.03),
                                new Aperture(ideal, 11.2e-3, 1.55e-3, 4.42e-3, 0.03, 0.02)),
                        PatchDesign.of(
                                        "U",
                                        plate,
                                        new USlot(0.026, 0.036, -9e-3, 0.02, 0.012, 2e-3),
                                        new Probe(0, 0, 1.27e-3))
                                .withSweep(Optional.of(new FrequencyGrid(3e9, 6e9, 401)))
                                .withFrequency(4.5e9),
                        PatchDesign.of("Triangle", plate, triangle, new Line(3e-3, 0, 0, 0.01)));
    }

    @Test
    void designsSurviveTheWayThroughANewFile() throws IOException {
        List<Design> designs = designs(read(Samples.everyElement()));
        Project project = read(text(Projects.of(designs.toArray(PatchDesign[]::new))));
        assertThat(designs(project)).isEqualTo(designs);
        assertThat(project.getSubstrates()).hasSize(3);
    }

    @Test
    void aNewFileLooksLikeOneWrittenByHand() throws IOException {
        PatchDesign design =
                Designs.of(read(WIFI).getAntennas().getFirst()).withShape(new Rectangle(0.028600004, 0.038, 1e-19));
        assertThat(text(Projects.of(design)).replace(" cornerCut=\"0 mm\"", "")).isEqualTo(WIFI);
        assertThat(text(Projects.of(Unit.MIL, design))).contains("length=\"1126 mil\"", "thickness=\"62.992 mil\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.6 mm | -1.6 mm | Substrate.thickness | 4 | thickness is -1.6 mm",
                "inset=\"7 mm\" | inset=\"30 mm\" | Line.inset | 7 | less than 28.6 mm",
                "substrate=\"FR-4\" | substrate=\"FR-5\" | Antenna.substrate | 5 | no substrate named \"FR-5\"",
                "substrate=\"FR-4\" | '' | Antenna.substrate | 5 | antenna has no substrate",
                "length=\"28.6 mm\" | '' | Rectangle.length | 6 | shape has no length",
                "<shape xsi:type=\"pb:Rectangle\" length=\"28.6 mm\" width=\"38 mm\"/> | '' | Antenna.shape | 5 | no"
                        + " shape",
                "<board | <pin x=\"0 mm\" y=\"2 in\" diameter=\"1 mm\"/><board | Pin.y | 8 | off the patch",
                "points=\"401\" | points=\"1e12\" | Sweep.points | 9 | 100001",
                "\"copper\" | \"perfect\" finish=\"enig\" | Substrate.finish | 4 | ignored"
            })
    void aProblemIsReportedOnceAtItsFieldAndLine(String old, String replacement, String field, int line, String text)
            throws IOException {
        Project project = read(wifiWith(old, replacement));
        assertThat(ModelChecks.of(project))
                .isEqualTo(ModelChecks.of(project.getAntennas().getFirst()))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.object().eClass().getName() + "."
                                    + problem.feature().getName())
                            .isEqualTo(field);
                    assertThat(problem.line()).isEqualTo(line);
                    assertThat(problem.message()).contains(text);
                });
    }

    @Test
    void anAttributeHasItsOwnLine() throws IOException {
        Project project = read(wifiWith(" gap=\"1 mm\" ", "\n\n gap=\"0 mm\"\n"));
        assertThat(ModelChecks.of(project)).extracting(ModelProblem::line).containsExactly(9);
    }

    @Test
    void duplicateNamesAreErrorsThatStopTheAntennasUsingThem() throws IOException {
        Project project = read(wifiWith("  <antenna", WIFI.lines().toList().get(3) + "\n  <antenna"));
        assertThat(ModelChecks.of(project)).extracting(ModelProblem::line).containsExactly(4, 5);
        assertThat(ModelChecks.of(project.getAntennas().getFirst())).hasSize(1).allMatch(ModelProblem::isError);
    }

    @Test
    void aSolversProblemGoesAsFarAsTheModel() throws IOException {
        Antenna antenna = read(WIFI).getAntennas().getFirst();
        ModelProblem whole = ModelChecks.locate(antenna, Problem.warning("", "x"));
        assertThat(whole.object()).isSameAs(antenna);
        assertThat(whole.feature()).isNull();
        assertThat(ModelChecks.locate(antenna, Problem.warning("shape", "x")).object())
                .isSameAs(antenna.getShape());
        assertThat(ModelChecks.locate(antenna, Problem.warning("pins[3].x", "x"))
                        .feature())
                .isSameAs(ProjectPackage.Literals.ANTENNA__PINS);
    }
}
