package org.patchbench.exchange.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.quantity.Unit;

class CsvTest {
    /** Each is 25 − j25 Ω at 2 GHz, which against 50 Ω reflects −0.2 − j0.4. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "!CSV A.01.01\n"
                        + "!Source: Standard\n\n"
                        + "BEGIN CH1_DATA\n"
                        + "Freq(Hz),S11(REAL),S11(IMAG)\n"
                        + "2000000000,-0.2,-0.4\n"
                        + "END\n",
                "BEGIN CH1_DATA\n"
                        + "Freq(Hz),S21(REAL),S21(IMAG)\n"
                        + "2e9,1,0\n"
                        + "END\n"
                        + "BEGIN CH2_DATA\n"
                        + "Freq(Hz),\"S11 Log Mag(dB)\",\"S11 Phase(deg)\"\n"
                        + "2e9,-6.9897000434,-116.56505118\n"
                        + "END",
                "# Version 1.00\n#\nfreq[Hz];re:Trc1_S11;im:Trc1_S11;\n2,000000000000000E+009;-2,0E-001;-4,0E-001;\n",
                "Frequency,S21_Real,S21_Imaginary,S11_Real,S11_Imaginary\n2000000000,1,0,-0.2,-0.4",
                "\uFEFFBoard 3, 12.5.2026\r\n\r\n"
                        + "Frequency\tS11 mag\tS11 phase\r\n"
                        + "MHz\tdB\tdeg\r\n"
                        + "2000\t\u22126.9897000434\t-116.56505118\r\n",
                "Frequency(Hz);Returnloss(dB);Returnphase(\uFFFD);Transmission Loss(dB);Transmission Phase(\uFFFD)\n2e9;-6,9897000434;-116,56505118;0;0",
                "Freq (GHz),S21 (dB),Freq (GHz),S11 real,S11 imag\n1,-30,2,-0.2,-0.4",
                "Freq (GHz),re:Trc1_S11,im:Trc1_S11,re:Trc2_S11,im:Trc2_S11\n2,-0.2,-0.4,-0.2,-0.4",
                "Freq (GHz),SWR,R (Ω),X (Ω)\n2,2.6,25,-25",
                "Freq (GHz),Real,Imag\n\u001d\n2,-0.2,-0.4",
                "Phase (deg),S11 (dB),Frequency (GHz)\n-116.56505118,-6.9897000434,2",
                "f (GHz),|S11| (linear),angle (rad)\n2,0.4472135955,-2.0344439358",
                "Freq [MHz];R (ohm);X (ohm)\n2000;25;-25\n;;\n",
                "\"Freq [GHz]\",\"re(S(1,1)) []\",\"im(S(1,1)) []\"\n2,-0.2,-0.4",
                "Frequency (GHz),Real,Imag\n\"2,0\",\"-0,2\",\"-0,4\""
            })
    void theUsualExportsGiveTheReflection(String text) throws IOException {
        MeasurementFile file = TouchstoneTest.read("sweep.csv", text);
        assertThat(file.hasPhase()).isTrue();
        assertThat(file.network().frequency(0)).isEqualTo(2e9);
        TouchstoneTest.assertNear(file.network().s11(0), -0.2, -0.4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hz,S11 (dB)\n2e9,-20",
                "Freq (MHz);Return loss\n2000;20",
                "Freq (MHz);Return loss (dB)\n2000;-20",
                "GHz,Limit (dB),Trace (dB),S11 (dB)\n2,-10,-5,-20",
                "GHz,Insertion loss (dB),Reflection (dB)\n2,-3,-20",
                "GHz,Isolation (dB),Return loss (dB)\n2,-3,20",
                "GHz,\"dB(S(Port2,Port1))\",\"dB(S(Port1,Port1))\"\n2,-3,-20",
                "GHz,|S11| (linear),Z phase (deg)\n2,0.1,45",
                "GHz,Return loss,|Z|,Phase (deg)\n2,20,55,45",
                "  Frequency / GHz     S1,1/abs,dB\n----------------\n  2   -20",
                "MHz,VSWR\n2000,1.222222222222",
                "Frequency (K Hz),S11 (D B)\n2000000,-20",
                "Freq M_Hz,S11 d_b\n2000,-20",
                "Frequency in gigahertz,S11 （dB）\n2,-20",
                "freqMHz,returnLossDb\n2000,20",
                "MHz;S11 (dB)\n2.000,0;-20,0",
                "MHz;S11 (dB)\n2 000;-20,0",
                "MHz,S11 (dB)\n\"2,000.0\",-20.0",
                "Frequency,|S11|\n2e9,0.1"
            })
    void aFileWithoutPhaseIsMagnitudeOnly(String text) throws IOException {
        MeasurementFile file = TouchstoneTest.read("sweep.csv", text);
        assertThat(file.hasPhase()).isFalse();
        TouchstoneTest.assertNear(file.network().s11(0), 0.1, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Frequency,Formatted Data,Formatted Data\\n2e9,0.3,0.5 | do not say which columns",
                "Hz,S21 (dB)\\n2e9,-3 | \"S21 (dB)\", and not a reflection",
                "Frequency,S11 (dB)\\n2400,-3 | a.csv:2: The frequencies have no unit",
                "GHz,S11 (dB)\\n2,4,-3,5 | a.csv:2: The row has 4 values under 2 headings",
                "GHz,dB,phase\\n2.4,-3,1.5 | degrees or radians",
                "GHz,S11 (dB)\\n2.4,-3\\n2.5,oops | a.csv:3: \"oops\" is not a number",
                "GHz,re,im\\n2.4,0,0\\n2.5,0 | a.csv:3: The row has 2 values",
                "GHz,Simulated S11 (dB),Measured S11 (dB)\\n2,-3,-4 | 1 \"Simulated S11 (dB)\", 2 \"Measured",
                "GHz,Trace 1 (dB),Trace 2 (dB)\\n2,-3,-4 | could each hold the reflection",
                "GHz,Transmission (dB)\\n2,-3 | and not a reflection",
                "GHz,R (kOhm),X (kOhm)\\n2,0.05,0 | do not say which columns",
                "GHz,Re(Z/Z0),Im(Z/Z0)\\n2,1,0 | do not say which columns",
                "GHz,Rs,abs(Xs)\\n2,50,5 | do not say which columns",
                "GHz,S11 Lin Mag (mU)\\n2,1 | do not say which columns",
                "GHz,Amplitude (dBm)\\n2,-30 | do not say which columns",
                "GHz,S11 (dB)\\n2,20 | may be return loss",
                "Frequency,S11 (dB)\\n2450000,-3 | The frequencies have no unit",
                "hello | no table of numbers"
            })
    void nothingIsGuessed(String text, String message) {
        assertThatThrownBy(() -> TouchstoneTest.read("a.csv", text.replace("\\n", "\n")))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theUserCanSayWhatTheHeadingsHide() throws IOException {
        byte[] text =
                "\"# Channel 1\"\n\"# Trace 1\"\nFrequency, Formatted Data, Formatted Data\n+2.4E+003, -2.0E+001, +0.0E+000\n"
                        .getBytes(StandardCharsets.UTF_8);
        MeasurementFile file = MeasurementFile.read(
                new ByteArrayInputStream(text),
                "ena.csv",
                new ReadOptions(
                        OptionalInt.empty(),
                        Optional.of(Columns.DB),
                        Optional.of(Unit.MEGAHERTZ),
                        OptionalInt.empty()));
        assertThat(file.network().frequency(0)).isEqualTo(2.4e9);
        TouchstoneTest.assertNear(file.network().s11(0), 0.1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "#N/A", "#WERT!", "#NAME?", "#####"})
    void aSpreadsheetsErrorIsNoComment(String error) {
        assertThatThrownBy(() -> TouchstoneTest.read("sweep.csv", "MHz,dB\n1,-3\n" + error + ",-20\n3,-3\n"))
                .hasMessageContainingAll("sweep.csv:3:", "spreadsheet");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n2~00405;00,5;_SM;irc0_;0,1\r\n2400405;00,5;_SM;irc0_;0,1",
                "Board 1\r\n\u001d\nfreqaMH;0;,1;\r\n2450,\n\n\r\nf1;-0,2;\r;"
            })
    void whatTheFuzzerFoundIsRefused(String text) {
        assertThatThrownBy(() -> TouchstoneTest.read("sweep.csv", text)).isInstanceOf(UnreadableException.class);
    }

    @Test
    void statedColumnsAreThoseAfterTheFrequency() throws IOException {
        MeasurementFile file = MeasurementFile.read(
                new ByteArrayInputStream("Point,Freq (GHz),Data\n7,2,-20".getBytes(StandardCharsets.UTF_8)),
                "a.csv",
                new ReadOptions(OptionalInt.empty(), Optional.of(Columns.DB), Optional.empty(), OptionalInt.empty()));
        TouchstoneTest.assertNear(file.network().s11(0), 0.1, 0);
    }

    @Test
    void aReferenceInTheCommentsCounts() throws IOException {
        assertThat(TouchstoneTest.read("a.csv", "! Z0 = 75 Ohm\nGHz,re,im\n2,0,0")
                        .references())
                .containsExactly(75.0);
        assertThat(TouchstoneTest.read("a.csv", "# Parameters = {z0=12}\nGHz,re,im\n2,0,0")
                        .references())
                .containsExactly(50.0);
    }
}
