package org.patchbench.exchange.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;

class PatternFileTest {
    private static final PatternFile.Options IN_E =
            new PatternFile.Options(Optional.of(MeasuredCut.Plane.E), Optional.empty());

    private static PatternFile read(String text, PatternFile.Options options) throws IOException {
        return PatternFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "p.csv", options);
    }

    private static List<Double> numbers(MeasuredCut cut) {
        return cut.levels().stream()
                .flatMap(it -> Stream.of(it.degrees(), Math.rint(100 * it.decibels()) / 100))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Angle (deg),Gain (dBi)\n-60,-1.5\n0,6\n60,-2\n",
                "\uFEFFChamber 2, 3 May\r\n\r\nTheta [°];Gain [dBi];\r\n300;-1,5;\r\n0;6;\r\n;;\r\n60;-2;\r\n360;6,1;\r\n",
                "# angle gain\n# deg dBi\n 60 -2\n 0 6\n -60 −1.5",
                "Azimuth\tPhase (deg)\tGain (dBd)\n-60\t3\t-3.65\n0\t4\t3.85\n60\t5\t-4.15\n",
                "Angle (deg),Gain (D Bi)\n-60,-1.5\n0,6\n60,-2\n",
                "Angle (º),Gain dB(i)\n-60,-1.5\n0,6\n60,-2\n",
                "angle,gainDbi\n-60,-1.5\n0,6\n60,-2\n",
                "Angle （deg）,Gain (dB d)\n-60,-3.65\n0,3.85\n60,-4.15\n",
                "angle_rad,gain_dbi\n-1.04719755,-1.5\n0,6\n1.04719755,-2\n"
            })
    void untidyTablesGiveTheSameCut(String text) throws IOException {
        MeasuredPattern pattern = read(text, IN_E).pattern().facing(0);
        assertThat(pattern.relative()).isFalse();
        assertThat(pattern.cuts())
                .singleElement()
                .satisfies(cut -> assertThat(numbers(cut)).containsExactly(-60.0, -1.5, 0.0, 6.0, 60.0, -2.0));
    }

    @Test
    void headingsTellThePlanesAndThePolarisation() throws IOException {
        PatternFile file = read(
                "Angle,E-plane (dB),H plane cross (dB),Phi=90 (dB),Phi=45 (dB)\n-60,-9,-30,-7,-1\n0,0,-31,0,-1\n60,-9,-32,-7,-1\n",
                PatternFile.Options.NONE);
        assertThat(file.pattern().relative()).isTrue();
        assertThat(file.pattern().cuts())
                .extracting(MeasuredCut::label)
                .containsExactly("E plane", "H plane cross", "φ 90°");
        assertThat(file.notices()).singleElement().asString().contains("Phi=45");
    }

    @Test
    void whatCannotBePlacedIsNamedAsLeftOut() throws IOException {
        PatternFile file = read(
                "Freq,Angle,Phi=0 (dB),Phi=-90 (dB)\n2.45,-60,-9,-1\n2.45,0,0,0\n2.45,60,-9,-7\n",
                PatternFile.Options.NONE);
        assertThat(file.pattern().cuts()).extracting(MeasuredCut::label).containsExactly("φ 0°");
        assertThat(file.pattern().frequency()).isEmpty();
        assertThat(String.join(" ", file.notices())).contains("\"Freq\" has no unit", "ignored: \"Phi=-90");
    }

    @Test
    void aSphereGivesItsTwoPrincipalCuts() throws IOException {
        String text = "f (GHz),theta,phi,gain (dBi),directivity (dBi)\n"
                + IntStream.range(0, 16)
                        .mapToObj(i -> "2.45," + i % 2 * 30 + "," + i / 2 * 45 + "," + i % 2 * -i / 2 + ",0\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> read(text, PatternFile.Options.NONE))
                .hasMessageContainingAll("Several columns", "gain (dBi)");
        MeasuredPattern pattern = read(text, new PatternFile.Options(Optional.empty(), Optional.of("Gain (dBi)")))
                .pattern();
        assertThat(pattern.frequency()).hasValue(2.45e9);
        assertThat(pattern.cuts())
                .extracting(PatternFileTest::numbers)
                .containsExactly(List.of(-30.0, -4.0, 0.0, 0.0, 30.0, 0.0), List.of(-30.0, -6.0, 0.0, 0.0, 30.0, -2.0));
    }

    @Test
    void msiCountsDownFromAGainInDbdAndItsVerticalAngleTowardsTheGround() throws IOException {
        PatternFile file = read(
                "NAME a\nFREQUENCY 2450\nGAIN 4\nHORIZONTAL 3\n0 0\n90 10\n270 12\nVERTICAL 3\n0 0\n90 20\n270 5\n",
                PatternFile.Options.NONE);
        assertThat(file.pattern().frequency()).hasValue(2.45e9);
        assertThat(file.notices()).singleElement().asString().contains("dBd");
        assertThat(file.pattern().cuts())
                .extracting(MeasuredCut::plane)
                .containsExactly(MeasuredCut.Plane.XZ, MeasuredCut.Plane.YZ);
        assertThat(file.pattern().cuts())
                .extracting(PatternFileTest::numbers)
                .containsExactly(
                        List.of(-90.0, -13.85, 0.0, 6.15, 90.0, 1.15), List.of(-90.0, -5.85, 0.0, 6.15, 90.0, -3.85));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Angle,Gain (dBi)/0,6/30,x/60,1 | p.csv:3: \"x\" is not a number",
                "Angle,Gain (dBi)/0,6/30,3/30,-9/60,1 | p.csv:4: The angle 30° comes again",
                "Angle,Gain (dBi)/0,6/30,3,5/60,1 | p.csv:3: The line has more values",
                "Angle,Gain (dBi)/0,6/,3/60,1 | p.csv:3: The angle is missing",
                "Angle,Gain (dBi)/0,6/360,6/30,1 | fewer than 3 angles",
                "Angle,Gain (dBi)/-1,0/0,6/1,0 | radians or degrees",
                "Angle,Gain/-60,0.2/0,1/60,0.2 | may be linear",
                "Angle,Power (mW)/-60,0.2/0,1/60,0.2 | is linear",
                "Frequency (Hz),S11 (dB)/1e9,-3/2e9,-9/3e9,-3 | One column must hold the angle",
                "1e9,-3/2e9,-9/3e9,-3 | p.csv:1: The angle is",
                "f (MHz),Angle,dB/2400,0,-3/2450,30,-9/2450,60,-3 | several frequencies",
                "No numbers | No line near the top",
                "Angle (deg),Gain (dBi)/NaN,-9/0,3/10,2/20,1 | :2: \"NaN,-9\" is not a row of numbers",
                "GAIN 6 dBi/HORIZONTAL 360/0 0/1 0.1/2 0.2 | ends after 3 of its 360 rows",
                "GAIN 6 dBi/HORIZONTAL 3/0 0/120 -9/240 -9 | p.csv:4: The loss is -9",
                "GAIN high/HORIZONTAL 3/0 0/120 9/240 9 | p.csv:1: The gain is"
            })
    void whatIsUnclearIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n'), IN_E))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableThatNamesNoPlaneOrHasTooManyAnglesIsRefused() {
        assertThatThrownBy(() -> read("0 -3\n30 -4\n60 -9\n", PatternFile.Options.NONE))
                .hasMessageContaining("in which plane");
        String fine = IntStream.rangeClosed(0, MeasuredCut.MOST_POINTS)
                .mapToObj(i -> i / 100.0 + ",-1\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> read(fine, IN_E)).hasMessageContaining("more than 7201 angles");
    }
}
