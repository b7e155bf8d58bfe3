package org.patchbench.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.model.Samples.WIFI;
import static org.patchbench.model.Samples.read;
import static org.patchbench.model.Samples.text;
import static org.patchbench.model.Samples.wifiWith;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Radar;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.model.Samples;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Polygon;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;

class EditsTest {
    private final EditingDomain domain = Samples.domain();

    /** Runs a command, and checks that one undo takes it back and one redo repeats it. */
    private void run(Project project, Command command) throws IOException {
        String before = text(project);
        domain.getCommandStack().execute(command);
        String after = text(project);
        assertThat(after).isNotEqualTo(before);
        domain.getCommandStack().undo();
        assertThat(text(project)).isEqualTo(before);
        domain.getCommandStack().redo();
        assertThat(text(project)).isEqualTo(after);
    }

    @Test
    void applyingADesignChangesOnlyWhatDiffersAndKeepsUnits() throws IOException {
        String original = wifiWith("3.1 mm", "122.047244 mil")
                .replace("7 mm", "300 mil")
                .replace("<feed", "<!-- x -->\n    <feed");
        Project project = read(original);
        Antenna antenna = project.getAntennas().getFirst();
        PatchDesign design = Designs.of(antenna);
        Line line = (Line) design.feed();
        PatchDesign tuned = design.withName("Other")
                .withShape(new Rectangle(0.029123456, 0.038))
                .withFeed(new Line(line.width(), 6.35e-3, line.gap(), line.length()));

        run(project, Edits.apply(domain, antenna, tuned, "Tune"));

        assertThat(text(project))
                .isEqualTo(original.replace("28.6 mm", "29.123 mm").replace("300 mil", "250 mil"));
    }

    @Test
    void anyDesignCanBeAppliedToAnyAntenna() throws IOException {
        for (Antenna source : read(Samples.everyElement()).getAntennas()) {
            for (int i = 0; i < 5; i++) {
                Project project = read(Samples.everyElement());
                Antenna antenna = project.getAntennas().get(i);
                PatchDesign design = Designs.of(source).withName(antenna.getName());
                OptionalDouble own = Designs.of(antenna).frequency();
                Optional<Radar> radar = Designs.of(antenna).setup().radar();
                List<?> substrates = List.copyOf(project.getSubstrates());
                Command command = Edits.apply(domain, antenna, design, "Apply");
                if (antenna.getName().equals(source.getName())) {
                    assertThat(command.canExecute()).isFalse();
                } else {
                    run(project, command);
                }
                // A design with no frequency leaves the antenna its own.
                // It keeps its requirements too, and so their bands, and its radar.
                Design applied = Designs.of(antenna);
                assertThat(applied)
                        .isEqualTo((design.frequency().isPresent() ? design : design.withFrequency(own))
                                .withBands(applied.setup().bands())
                                .withRadar(radar));
                assertThat(project.getSubstrates()).isEqualTo(substrates);
            }
        }
    }

    @Test
    void aSharedSubstrateIsNotChanged() throws IOException {
        Project project = read(WIFI);
        Antenna antenna = project.getAntennas().getFirst();
        PatchDesign fitted = Designs.of(antenna).withSubstrate(new Substrate("FR-4", 4.5, 0.02, 1.6e-3, Metal.COPPER));
        run(project, Edits.apply(domain, antenna, fitted, "Fit"));
        assertThat(text(project)).contains("\"FR-4\" permittivity=\"4.3\"", "\"FR-4 (2)\" permittivity=\"4.5\"");
        assertThat(antenna.getSubstrate().getName()).isEqualTo("FR-4 (2)");
    }

    @Test
    void everySwitchOfShapeAndFeedGivesASoundDesign() throws IOException {
        List<EClass> types = new ArrayList<>(Field.choices(Literals.ANTENNA__SHAPE));
        types.addAll(Field.choices(Literals.ANTENNA__FEED));
        Random random = new Random(3);
        for (int walk = 0; walk < 30; walk++) {
            Project project = read(WIFI);
            Antenna antenna = project.getAntennas().getFirst();
            for (int step = 0; step < 5; step++) {
                EClass type = types.get(random.nextInt(types.size()));
                domain.getCommandStack().execute(Edits.changeType(domain, antenna, type));
                assertThat(List.of(
                                antenna.getShape().eClass(), antenna.getFeed().eClass()))
                        .contains(type);
                assertThat(ModelChecks.of(project)).as(text(project)).isEmpty();
            }
        }
    }

    @Test
    void aBrokenAntennaCanStillBeSwitched() throws IOException {
        Project project = read(WIFI.replaceAll("<(shape|feed|substrate) .*", ""));
        Antenna antenna = project.getAntennas().getFirst();
        run(project, Edits.changeType(domain, antenna, Literals.CIRCLE));
        run(project, Edits.changeType(domain, antenna, Literals.LINE));
        assertThat(ModelChecks.of(project))
                .extracting(ModelProblem::feature)
                .containsExactly(Literals.ANTENNA__SUBSTRATE);
    }

    @Test
    void everyPartCanBeAddedToAnEmptyProjectAndIsSound() throws IOException {
        Project project = Projects.of();
        add(project, project, Literals.PROJECT__ANTENNAS, Literals.PROJECT__SUBSTRATES, Literals.PROJECT__ANTENNAS);
        Antenna antenna = project.getAntennas().getFirst();
        add(project, antenna, Literals.ANTENNA__BOARD, Literals.ANTENNA__COVER, Literals.SUBJECT__SWEEP);
        add(project, antenna, Literals.ANTENNA__PINS, Literals.ANTENNA__PINS);
        add(project, antenna, Literals.ANTENNA__NEIGHBOURS, Literals.ANTENNA__NEIGHBOURS);
        run(project, Edits.changeType(domain, antenna, Literals.LINE));
        add(project, antenna.getFeed(), Literals.LINE__TRANSFORMER);
        run(project, Edits.changeType(domain, antenna, Literals.POLYGON));
        Polygon polygon = (Polygon) antenna.getShape();
        add(project, polygon, Literals.POLYGON__POINTS, Literals.POLYGON__HOLES, Literals.POLYGON__HOLES);
        add(project, polygon.getHoles().getLast(), Literals.HOLE__POINTS);
        assertThat(polygon.getHoles())
                .extracting(hole -> hole.getPoints().size())
                .containsExactly(4, 5);
    }

    @Test
    void aBoardGrowsOnlyWhereItMust() throws IOException {
        Project project = read(Samples.everyElement().replace("200 mm", "170 mm"));
        run(project, Edits.add(domain, project.getAntennas().getFirst(), Literals.ANTENNA__NEIGHBOURS));
        assertThat(ModelChecks.of(project))
                .singleElement()
                .satisfies(it -> assertThat(it.message()).startsWith("So wide a stub"));
        assertThat(text(project)).contains("<board length=\"0.1 m\" width=\"331 mm\" truncatedSubstrate=\"true\"/>");
    }

    private void add(Project project, EObject owner, EReference... parts) throws IOException {
        for (EReference part : parts) {
            run(project, Edits.add(domain, owner, part));
            assertThat(owner.eIsSet(part)).isTrue();
            assertThat(ModelChecks.of(project)).as(text(project)).isEmpty();
        }
    }

    @Test
    void aCopyGetsItsOwnNameAndSharesTheSubstrate() throws IOException {
        Project project = read(WIFI);
        run(project, Edits.duplicate(domain, project.getAntennas().getFirst()));
        run(project, Edits.duplicate(domain, project.getSubstrates().getFirst()));
        assertThat(ModelChecks.of(project)).isEmpty();
        assertThat(text(project)).contains("<antenna name=\"Wi-Fi µ (2)\" substrate=\"FR-4\">");
    }
}
