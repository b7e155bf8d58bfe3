package org.patchbench.synthesis.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Rules;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.study.OptimiserPlan;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.synthesis.Attempt;
import org.patchbench.synthesis.Shortlist;
import org.patchbench.synthesis.UnmetException;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.need.Lid;
import org.patchbench.synthesis.need.Materials;
import org.patchbench.synthesis.need.NamedBand;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

class FamiliesTest {
    private static final Solver DRAFT = Solvers.fullWave(MeshLevel.DRAFT);

    static Stream<String> families() {
        return Family.all().stream().map(Family::id);
    }

    /** From 0.4 to 30 GHz, in every polarisation, bare and with both additions. */
    @ParameterizedTest
    @MethodSource("families")
    void aFirstGuessIsASoundLayoutOfStockMaterialsThatSurvivesItsFile(String id) throws IOException {
        Family family = Family.named(id);
        Random random = new Random(id.hashCode());
        List<Polarizing> polarizations =
                family.polarizations().stream().sorted().toList();
        int drawn = 0;
        int made = 0;
        for (int i = 0; i < 6; i++) {
            Need plain = need(family, 0.4e9 * Math.pow(family.twoBands() ? 50 : 75, (i + random.nextDouble()) / 6))
                    .with(polarizations.get(i % polarizations.size()));
            Need need = i % 3 == 2 ? plain.withFence().with(new Lid(new Dielectric(2.8, 0.008, 1e-3), 0.003)) : plain;
            for (Blueprint blueprint : blueprints(family, need)) {
                Project project = ProjectFiles.read(
                        new ByteArrayInputStream(ProjectFiles.toBytes(blueprint.saved(blueprint.guess(), id))), id);
                DrawnLayout layout = project.getLayouts().getFirst();
                Design design = Designs.of(layout);
                String place = id + " at " + need.span();
                assertThat(DRAFT.check(design)).as(place).noneMatch(Problem::isError);
                assertThat(ModelChecks.of(project)).as(place).noneMatch(ModelProblem::isError);
                assertThat(design).as(place).isEqualTo(blueprint.design(blueprint.guess()));
                assertThat(blueprint
                                .quick(blueprint.guess(), 0)
                                .layout()
                                .stack()
                                .slabs())
                        .as(place)
                        .map(Slab::dielectric)
                        .isEqualTo(design.layout().stack().slabs().stream()
                                .map(Slab::dielectric)
                                .toList());
                assertThat(RequirementPlan.of(layout).value()).contains(blueprint.requirements());
                assertThat(OptimiserPlan.of(layout).value()).as(place).isPresent();
                made += Fabrication.of(design, Rules.DEFAULT).errors().isEmpty() ? 1 : 0;
                assertThat(design.substrates())
                        .allMatch(it -> it.name().startsWith("Ceramic")
                                || Laminate.all().stream()
                                        .anyMatch(stock -> it.name().startsWith(stock.name())
                                                && stock.thicknesses().contains(it.thickness())));
                drawn++;
            }
        }
        // Where nothing is likely, the nearest is tried even if it is too fine to make.
        assertThat(made).isGreaterThan(drawn / 2);
    }

    /** The formulas against the full-wave solver, which shares nothing with them. */
    @ParameterizedTest
    @CsvSource({
        "patch, 2.4",
        "patch, 28",
        "suspended, 0.43",
        "capacitive, 0.9",
        "capacitive, 14",
        "l-probe, 1.9",
        "u-slot, 26",
        "e-patch, 0.6",
        "stacked, 5.5",
        "proximity, 5.8",
        "aperture, 5.8",
        "aperture-stacked, 6.5",
        "shorted, 0.87",
        "pifa, 0.87",
        "ellipse, 5.8",
        "triangle, 2.4",
        "ring, 10"
    })
    void aFirstGuessHasADipNearItsBand(String id, double gigahertz) {
        Family family = Family.named(id);
        Need need = need(family, gigahertz * 1e9);
        Blueprint blueprint = blueprints(family, need).getFirst();
        FrequencyGrid near = new FrequencyGrid(0.93e9 * gigahertz, 1.07e9 * gigahertz, 141);
        Curves curves = DRAFT.curves(blueprint.quick(blueprint.guess(), 0).withSweep(Optional.of(near)), Progress.NONE)
                .orElseThrow();
        assertThat(DoubleStream.of(near.toArray())
                        .map(hertz -> curves.reflection(hertz).norm())
                        .min()
                        .orElseThrow())
                .isLessThan(0.45);
    }

    @ParameterizedTest
    @CsvSource({"cut-corners, RHCP", "cut-corners, LHCP", "ellipse, RHCP", "ellipse, LHCP", "hybrid, LHCP"})
    void aCircularFamilyTurnsTheWayThatIsAsked(String id, Polarizing hand) {
        Family family = Family.named(id);
        Blueprint blueprint = blueprints(
                        family,
                        Need.of(List.of(NamedBand.parse("gps-l1")))
                                .with(hand)
                                .with(Materials.named(List.of("rt5880", "air"))))
                .getFirst();
        DrawnLayout layout = blueprint.project(blueprint.guess()).getLayouts().getFirst();
        layout.setBoard(null);
        Broadside best =
                DRAFT.solve(Designs.of(layout), Request.DEFAULT, Progress.NONE).mostCircular();
        assertThat(best.field().sense()).isEqualTo(hand.sense());
    }

    @Test
    void bandsMoreThanAnOctaveApartAreRefusedBeforeAnySolve() {
        Need far = Need.of(List.of(NamedBand.parse("wifi-2g4"), NamedBand.parse("ism-5g8")));

        assertThatThrownBy(() -> Shortlist.of(far, Family.usual()))
                .isInstanceOf(UnmetException.class)
                .hasMessageContaining("2400 to 5875 MHz")
                .hasMessageContaining("octave");
    }

    private static Need need(Family family, double centre) {
        double hertz = Rounding.toDigits(centre, 3);
        boolean wide = Set.of("capacitive", "l-probe", "u-slot", "e-patch", "stacked", "aperture-stacked")
                .contains(family.id());
        Passband band =
                new Passband(Math.rint(hertz * (wide ? 0.94 : 0.998)), Math.rint(hertz * (wide ? 1.06 : 1.002)));
        return Need.of(
                family.twoBands()
                        ? List.of(band, new Passband(Math.rint(1.3 * hertz), Math.rint(1.305 * hertz)))
                        : List.of(band));
    }

    /** That which would be tried first; none where the materials make no such antenna. */
    private static List<Blueprint> blueprints(Family family, Need need) {
        try {
            return Shortlist.of(need, List.of(family)).stream()
                    .limit(1)
                    .map(Attempt::blueprint)
                    .toList();
        } catch (UnmetException nothingToTry) {
            return List.of();
        }
    }
}
