package org.patchbench.exchange.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;
import org.patchbench.exchange.data.Touchstone;

class TouchstoneTest {
    static MeasurementFile read(String name, String text) throws IOException {
        return MeasurementFile.read(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), name, ReadOptions.NONE);
    }

    static void assertNear(Complex actual, double real, double imaginary) {
        assertThat(actual.subtract(new Complex(real, imaginary)).norm())
                .as("%s", actual)
                .isLessThan(1e-9);
    }

    @Test
    void filesOfInstrumentsAndSimulatorsGiveTheirExpectedValues() throws IOException {
        Path folder = Path.of(System.getProperty("patchbench.shared", "../shared"), "reference", "touchstone");
        assumeTrue(Files.isDirectory(folder), "The reference files are absent");
        List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(20);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            MeasurementFile file = MeasurementFile.read(folder.resolve(cells[0]), ReadOptions.NONE);
            Measurement sweep = file.measurement();
            double[] found = {
                file.network().ports(),
                file.network().size(),
                sweep.first(),
                sweep.last(),
                file.network().reference(),
                sweep.network().frequency(sweep.deepest())
            };
            for (int i = 0; i < found.length; i++) {
                double expected = Double.parseDouble(cells[i + 1]);
                assertThat(found[i]).as(row).isCloseTo(expected, within(1e-9 * expected));
            }
            assertThat(Decibels.ofAmplitude(sweep.magnitude(sweep.deepest())))
                    .as(row)
                    .isCloseTo(Double.parseDouble(cells[7]), within(1e-4));
        }
    }

    @Test
    void whatIsWrittenIsReadBack() throws IOException {
        Random random = new Random(6);
        for (int trial = 0; trial < 60; trial++) {
            int ports = 1 + random.nextInt(9);
            double[] frequencies =
                    random.doubles(1 + random.nextInt(20), 1e6, 1e11).sorted().toArray();
            Network written = new Network(
                    frequencies,
                    ports,
                    random.nextDouble(5, 300),
                    (i, row, column) -> new Complex(random.nextGaussian(), random.nextGaussian())
                            .multiply(Math.pow(10, -random.nextInt(12))));
            String text = Touchstone.of(written, "a\n# GHz Z DB R 1\r1 2 3 ! port impedance 1 0, not renormalised");
            Network back = read("a.s" + ports + "p", text).network();
            assertThat(back.size()).isEqualTo(written.size());
            assertThat(back.reference()).isCloseTo(written.reference(), within(1e-8));
            for (int i = 0; i < back.size(); i++) {
                assertThat(back.frequency(i)).isCloseTo(frequencies[i], within(1e-3));
                for (int entry = 0; entry < ports * ports; entry++) {
                    Complex value = written.s(i, entry / ports, entry % ports);
                    assertNear(back.s(i, entry / ports, entry % ports).divide(value), 1, 0);
                }
            }
        }
    }

    /** Each is 25 − j25 Ω at 2 GHz, which against 50 Ω reflects −0.2 − j0.4. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Hz S RI R 50\n2e9 -0.2 -0.4",
                "#\n2 0.4472135955 -116.56505118",
                "\uFEFFMy board\r\n\r\n  # r 50.00 db mhz s\r\n2000\t-6.9897000434\t243.43494882 ! last\r\n",
                "# GHz S RI R 50\r2,0 -0,2 -0,4\r",
                "# GHz S RI\n2.0,-0.2,-0.4",
                "# GHz Z RI R 50\n2 0.5 -0.5",
                "# GHz Y RI R 50\n2 1 1",
                "[Version] 2.0\n# GHz Z RI R 75\n[Number of Ports] 1\n[Reference]\n50\n[Network Data]\n2 25 -25\n[End]",
                "[Version] 2.0\n# GHz Y RI\n[Number of Ports] 1\n[Network Data]\n2 0.02 0.02",
                "! Data is not renormalized\n# GHz S RI\n2 0 0\n! Gamma 0 1\n! Port Impedance25 -25"
            })
    void everySpellingOfOneLoadGivesItsReflection(String text) throws IOException {
        Network network = read("load.s1p", text).network();
        assertThat(network.frequency(0)).isEqualTo(2e9);
        assertThat(network.reference()).isEqualTo(50);
        assertNear(network.s11(0), -0.2, -0.4);
    }

    @Test
    void twoPortsRunByColumnUnlessTheFileSaysOtherwise() throws IOException {
        String data = "1 0.1 0 0.2 0 0.3 0 0.4 0\n";
        Network old = read("a.s2p", "# RI\n" + data + "0.5 1 0.5 10 0.2\n").network();
        assertThat(old.size()).as("noise rows are no points").isEqualTo(1);
        assertNear(old.s(0, 1, 0), 0.2, 0);
        String head = "[Version] 2.0\n# RI\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Network Data]\n";
        assertNear(read("a.ts", head + data).network().s(0, 1, 0), 0.3, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.s1p | # Hz S RI\\n1 0 0\\n2 0 x | a.s1p:3: \"x\" is not a number",
                "a.s1p | # Hz S RI\\n1 0 0\\n2 NaN 0 | a.s1p:3:",
                "a.s1p | # Hz S RI\\n1 0 0\\n2 0 | a.s1p:3: The last record has 2 of its 3",
                "a.s2p | # Hz S RI\\n1 0 0\\n2 0 0\\n3 0 0 | a.s2p:2: The record has 3 numbers",
                "a.s1p | 1 0 0 | a.s1p:1: Data comes before an option line",
                "a.s1p | # Hz S MA\\n1 -12 0 | a.s1p:2: The magnitude -12.0 is negative",
                "a.s1p | # Hz H RI\\n1 0 0 | a.s1p:1: H parameters",
                "a.s1p | # Hz S RI R -5\\n1 0 0 | a.s1p:1: The reference",
                "a.s1p | # Hz S RI\\n1 0 0\\n1 0.9 0 | a.s1p:3: The frequency is that of line 2",
                "a.s1p | # Hz S RI\\n1,000 0.5 0 | a.s1p:2: Numbers have a comma",
                "a.s1p | # Hz S RI\\n1 0 0\\n# GHz S DB\\n2 0 0 | a.s1p:3: A second option line",
                "a.ts | [Version] 2.0\\n"
                        + "# RI\\n"
                        + "[Number of Ports] 1\\n"
                        + "[Number of Frequencies] 2\\n"
                        + "1 0 0 | states 2 frequencies but has 1",
                "a.s9999p | # RI\\n1 0 0 | the limit is 256",
                "a.s1p | ! nothing | a.s1p: The file has no data"
            })
    void damageIsNamedWithItsLine(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text.replace("\\n", "\n")))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLongSweepLoadsAndAFileOverTheLimitIsNotEvenOpened(@TempDir Path folder) throws IOException {
        String rows =
                IntStream.rangeClosed(1, 100_001).mapToObj(i -> i + " 0.5 0\n").collect(Collectors.joining());
        assertThat(read("a.s1p", "# kHz RI\n" + rows).measurement().last()).isEqualTo(100_001e3);
        Path huge = folder.resolve("huge.s1p");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(MeasurementFile.MAX_BYTES + 1);
        }
        assertThatThrownBy(() -> MeasurementFile.read(huge, ReadOptions.NONE))
                .hasMessageContaining("larger than 256 MB");
    }

    @Test
    void doubtfulDataIsRemarkedOn() throws IOException {
        assertThat(read("a.s1p", "# RI\n3 0.9 0\n1 1.1 0\n2 0.1 0").remarks())
                .satisfiesExactly(
                        text -> assertThat(text).contains("out of order"),
                        text -> assertThat(text).contains("above 1 (+0.83 dB at 1 GHz)"),
                        text -> assertThat(text).contains("coarse", "2 GHz"));
    }

    @Test
    void mutatedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        List<String> seeds = List.of(
                "[Version] 2.0\n"
                        + "# GHz Z MA R 50\n"
                        + "[Number of Ports] 2\n"
                        + "[Reference] 50 75\n"
                        + "[Matrix Format] Lower\n"
                        + "[Network Data]\n"
                        + "1 9 2 3 4 5 6\n"
                        + "2 9 2 3 4 5 6\n"
                        + "[End]\n",
                "# GHz S DB\n1 -3 0\n! Port Impedance 40 1\n2 -4 5\n! Port Impedance 40 1\n",
                "\"Freq(Hz)\",\"S11 (dB)\",Phase(deg)\n1e9,-3,4\n2e9,-4.5,7\nEND\n");
        Random random = new Random(7);
        String marks = "0159.,;-e !#[]\"\n\t";
        int refused = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder(seeds.get(trial % 3));
            for (int edit = 0; edit <= trial % 4; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            try {
                MeasurementFile file = read(trial % 3 == 2 ? "a.csv" : "a.ts", text.toString());
                assertThat(file.network().s11(0).isFinite()).as("%s", text).isTrue();
                assertThat(file.summary()).isNotEmpty();
            } catch (UnreadableException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 2900);
    }
}
