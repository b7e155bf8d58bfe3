package org.patchbench.model.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.solver.Polarization;
import org.patchbench.model.Samples;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Span;
import org.patchbench.studies.tolerance.Tolerances;

class PlansTest {
    private static final String BAND = "<requirements start='2.44 GHz' stop='2.46 GHz' returnLoss='10'/>";

    private static Subject antenna(String parts) throws IOException {
        String text = """
            <pb:Project xmlns:pb="urn:patchbench:project" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="1">
              <substrate name="RO4003C 60 mil" permittivity="3.55" lossTangent="0.0027" thickness="1.5 mm"/>
              <antenna name="A" substrate="RO4003C 60 mil">
                <shape xsi:type="pb:Rectangle" length="1250 mil" width="40 mm"/>
                <feed xsi:type="pb:Probe" x="-5 mm" diameter="1 mm"/>
                %s
              </antenna>
            </pb:Project>\
            """.formatted(parts);
        return Samples.read(text).getAntennas().getFirst();
    }

    @Test
    void untidyLimitsAreRead() throws IOException {
        Requirements read = RequirementPlan.of(
                        antenna("<requirements start='1575,42MHz' returnLoss='-12,5 db' gain='4 dBic' axialRatio=' 3dB"
                                + " ' sense='RHCP' width='2 in'/>"))
                .value()
                .orElseThrow();
        assertThat(read)
                .isEqualTo(new Requirements(
                        1575.42e6,
                        1575.42e6,
                        Map.of(
                                Criterion.RETURN_LOSS,
                                12.5,
                                Criterion.GAIN,
                                4.0,
                                Criterion.AXIAL_RATIO,
                                3.0,
                                Criterion.WIDTH,
                                0.0508),
                        Polarization.RHCP));
    }

    @Test
    void aNewBandHasTheFirstOnesLimitsWhereNoneAreShared() throws IOException {
        Subject antenna = antenna("<requirements><band start='5 GHz' stop='6 GHz' returnLoss='12'/></requirements>");
        antenna.getRequirements().getBands().add(NewStudies.band(antenna.getRequirements()));

        assertThat(RequirementPlan.of(antenna).value().orElseThrow().bands().getLast())
                .isEqualTo(new BandRequirements(6e9, 7e9, Map.of(Criterion.RETURN_LOSS, 12.0), Polarization.LINEAR, 0));
    }

    @Test
    void aBandTakesTheLimitsThatItLeavesEmptyAndTheFirstSetsTheFrequency() throws IOException {
        Subject antenna = antenna(
                "<requirements returnLoss='10' sideLobes='15' sense='lhcp' axialRatio='3' height='5 mm'>"
                        + "<band start='5 GHz' stop='6 GHz' cone='30' isolation='-25 dB'/>"
                        + "<band start='2.4 GHz' returnLoss='6' sense='any' realisedGain='2 dBi' frontToBack='12'/></requirements>");
        assertThat(RequirementPlan.of(antenna).value())
                .contains(new Requirements(
                        List.of(
                                new BandRequirements(
                                        5e9,
                                        6e9,
                                        Map.of(
                                                Criterion.RETURN_LOSS,
                                                10.0,
                                                Criterion.SIDE_LOBES,
                                                -15.0,
                                                Criterion.CONE_AXIAL_RATIO,
                                                3.0,
                                                Criterion.ISOLATION,
                                                25.0),
                                        Polarization.LHCP,
                                        Math.toRadians(30)),
                                new BandRequirements(
                                        2.4e9,
                                        2.4e9,
                                        Map.of(
                                                Criterion.RETURN_LOSS,
                                                6.0,
                                                Criterion.SIDE_LOBES,
                                                -15.0,
                                                Criterion.AXIAL_RATIO,
                                                3.0,
                                                Criterion.REALISED_GAIN,
                                                2.0,
                                                Criterion.FRONT_TO_BACK,
                                                12.0),
                                        Polarization.LINEAR,
                                        0)),
                        Map.of(Criterion.HEIGHT, 0.005)));
        assertThat(Designs.of(antenna).frequency()).hasValue(5.5e9);
    }

    @Test
    void aBareBoundIsInTheUnitOfItsParameter() throws IOException {
        Span span = SweepPlan.of(antenna(
                        "<parameterSweep><vary parameter='Shape.Length' from='1200' to='30 mm'/></parameterSweep>"))
                .value()
                .orElseThrow()
                .spans()
                .getFirst();
        assertThat(List.of(span.from(), span.to())).containsExactly(0.03, 0.03048);
    }

    @Test
    void tolerancesComeFromTheLaminateUnlessTheyAreGiven() throws IOException {
        Tolerances read = TolerancePlan.of(antenna(BAND + "<tolerance thickness='±4 %' etching='2 mil'/>"))
                .value()
                .orElseThrow()
                .tolerances();
        assertThat(read.limit("permittivity")).isEqualTo(0.05);
        assertThat(read.limit("thickness")).isCloseTo(60e-6, within(1e-12));
        assertThat(read.limit("etching")).isEqualTo(50.8e-6);
        assertThat(read.limit("air_gap")).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <requirements returnLoss='10'/> | requirements start | needs a start
        <requirements start='2 GHz' stop='1 GHz' gain='1'/> | requirements stop | from its start
        <requirements start='2 GHz' gain='high'/> | requirements gain | not a level
        <requirements start='2 GHz' axialRatio='0'/> | requirements axialRatio | from 0.1
        <requirements start='2 GHz' gain='1' cone='30'/> | requirements cone | give that limit too
        <requirements start='2 GHz' axialRatio='3' cone='91'/> | requirements cone | 0 to 90
        <requirements gain='1'><band stop='2 GHz'/></requirements> | start | needs a start
        <requirements start='2 GHz' gain='1'><band start='3 GHz' isolation='0'/></requirements> | isolation | from 0.1
        <requirements start='2 GHz'/> | requirements | no limit
        <optimiser><vary parameter='feed.x' from='1' to='2'/></optimiser> | optimiser | no requirements
        <parameterSweep/> | parameterSweep | from 1 to 2
        <parameterSweep><vary parameter='feed.inset' from='1' to='2'/></parameterSweep> | vary parameter | feed.x
        <parameterSweep><vary parameter='feed.x' from='1' to='1'/></parameterSweep> | vary to | too near
        <parameterSweep><vary parameter='feed.x' from='1' to='2' steps='9999999'/></parameterSweep> | vary steps | 2 to 101
        <parameterSweep figure='band_gain_dbi'><vary parameter='feed.x' from='1' to='2'/></parameterSweep> | figure | gain_dbi
        BAND<tolerance etching='5 %'/> | tolerance etching | give a length
        BAND<tolerance permittivity='3'/> | tolerance permittivity | from 0 to
        BAND<tolerance samples='5000000'/> | tolerance samples | 100000
        """)
    void aFaultIsNamedAtItsPlaceAndStopsOnlyItsStudy(String parts, String place, String words) throws IOException {
        Subject antenna = antenna(parts.replace("BAND", BAND));
        assertThat(Stream.of(
                                RequirementPlan.of(antenna),
                                SweepPlan.of(antenna),
                                OptimiserPlan.of(antenna),
                                TolerancePlan.of(antenna))
                        .flatMap(plan -> plan.problems().stream()))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.place()).endsWith(place);
                    assertThat(problem.message()).contains(words);
                    assertThat(problem.line()).isEqualTo(6);
                });
        assertThat(ModelChecks.of(antenna)).isEmpty();
    }

    @Test
    void everyStartingRangeIsSoundAndHoldsThePresentValue() throws IOException {
        Subject antenna = antenna("<parameterSweep/>");
        for (Parameter parameter : Parameters.of(Designs.of(antenna))) {
            antenna.getParameterSweep().getVariables().clear();
            antenna.getParameterSweep().getVariables().add(NewStudies.variable(antenna, parameter));
            Span span = SweepPlan.of(antenna).value().orElseThrow().spans().getFirst();
            assertThat(parameter.value()).as(parameter.id()).isBetween(span.from(), span.to());
        }
    }

    @Test
    void aLayoutStartsFromItsVariablesAndEachOfItsMaterialsHasItsOwnTolerance() throws IOException {
        String text = """
                <pb:Project xmlns:pb="urn:patchbench:project" format="2">
                  <substrate name="FR-4" permittivity="4" lossTangent="0.02" thickness="1.6 mm"/>
                  <substrate name="RO4003C" permittivity="3.55" lossTangent="0.0027" thickness="0.5 mm"/>
                  <layout name="Stacked">
                    <variable name="L" value="44 mm"/>
                    <variable name="gap" value="6 mm"/>
                    <copper name="ground" plane="true"/>
                    <dielectric substrate="FR-4"/>
                    <copper name="driven"><rectangle length="28.5 mm" width="36 mm"/></copper>
                    <air thickness="gap"/>
                    <copper name="upper"><rectangle length="L" width="1.1 * L"/></copper>
                    <dielectric substrate="RO4003C"/>
                    <probe x="-12 mm" y="0 mm" diameter="1.27 mm" from="ground" to="driven"/>
                    %s<tolerance/>
                  </layout>
                </pb:Project>""".formatted(BAND);
        Subject layout = Samples.read(text).getLayouts().getFirst();
        assertThat(NewStudies.optimiser(layout).getVariables())
                .extracting(it -> it.getParameter() + " " + it.getFrom() + " " + it.getTo())
                .containsExactly("L 42.8 mm 45.2 mm", "gap 4.4 mm 7.6 mm");
        Tolerances read = TolerancePlan.of(layout).value().orElseThrow().tolerances();
        assertThat(Stream.of("permittivity_1", "permittivity_2", "thickness_1", "thickness_2", "air_gap")
                        .mapToDouble(read::limit)
                        .toArray())
                .containsExactly(new double[] {0.2, 0.05, 160e-6, 50e-6, 300e-6}, within(1e-12));
        layout.getTolerance().setThickness("0.3 mm");
        assertThat(TolerancePlan.of(layout).problems())
                .singleElement()
                .satisfies(it -> assertThat(it.message()).contains("for RO4003C"));
    }

    @Test
    void applyingADesignKeepsRequirementsAndStudies() throws IOException {
        Subject antenna = antenna(BAND + "<tolerance seed='4'/>");
        antenna.setCompared(false);
        EditingDomain domain = Samples.domain();
        Edits.apply(domain, antenna, Designs.of(antenna).withReference(75), "Apply")
                .execute();
        assertThat(Samples.text((Project) antenna.eContainer()))
                .contains(
                        "75 ohm", "compared=\"false\"", "<requirements start=\"2.44 GHz\"", "<tolerance seed=\"4\"/>");
    }
}
