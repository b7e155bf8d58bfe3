package org.patchbench.exchange.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Point;

class PositionsFileTest {
    @TempDir
    Path folder;

    private List<Site> read(String text) throws IOException {
        return table(text).sites();
    }

    private PositionsFile.Table table(String text) throws IOException {
        return PositionsFile.table(Files.writeString(folder.resolve("a.csv"), text));
    }

    @Test
    void aColumnIsReadOrNamedAsIgnored() throws IOException {
        assertThat(table("x (mm),y (mm),amp,phase,\n0,5,1,30,\n").notices()).isEmpty();
        assertThat(table("x (mm),y (mm),Z [mm],Phi (deg),delay,\n0,5,2,30,1,7\n")
                        .notices())
                .containsExactly(
                        "The column \"Z [mm]\" is ignored: all elements lie in one plane.",
                        "The column \"Phi (deg)\" is ignored: it could be a phase or a rotation. Name it \"phase\" or \"rotation\".",
                        "The column \"delay\" is ignored. Only x, y, rotation, amplitude and phase are read.",
                        "Column 6 is ignored. Only x, y, rotation, amplitude and phase are read.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x (mm),y (mm),amplitude,phase (deg)\n-12.5,0,1,0\n12.5,2.54,0.5,90\n",
                "\uFEFFRow 3\r\n\r\nNo;Y [mm];X [mm];Amplitude;Phase [°]\r\n1;0;-12,5;1;0\r\n\r\n2;2,54;12,5;0,5;90\r\n",
                "x （mm）,y （mm）,Amplitude (D B),phase\n-12.5,0,0,0\n12.5,2.54,-6.0206,90\n",
                "x (mm),y (mm),Weight,phase\n-12.5,0,1,0\n12.5,2.54,0.5,90\n",
                "x,y (mm),amp,phase\n[cm],mm,-,deg\n-1.25,0,1,0\n1.25,2.54,0.5,90\n",
                "X\tY\tAmp (dB)\tphase\n-12.5 mm\t0\t0\t\n1.25cm\t100 mil\t-6.0206\t90\n"
            })
    void untidyTablesGiveTheSameSites(String text) throws IOException {
        assertThat(read(text))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-7, Double.class)
                .isEqualTo(List.of(Site.at(-0.0125, 0), new Site(new Point(0.0125, 0.00254), 0, 0.5, Math.PI / 2)));
    }

    @Test
    void whatIsAmbiguousOrTooLargeIsRefusedWithItsLine() {
        Map.of(
                        "x,y\n1,2\n",
                        ":2: The column x has no unit",
                        "x (mm),y (mm)\n1,5,2,5\n",
                        ":2: The line has more values",
                        "x (mm),y (mm)\n1,2\n3,\n",
                        ":3:",
                        "x (mm),y (mm)\n1,2\n#REF!,4\n",
                        ":3: The row starts with a spreadsheet",
                        "x (mm),y (mm)\nmm,mil\n1,2\n",
                        ":2: The unit \"mil\" is not that of the heading",
                        "1,2\n3,4\n",
                        "No line names the columns",
                        "x (mm),y (mm)\n" + "1,2\n".repeat(5000),
                        "at most 4096")
                .forEach((text, message) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(UnreadableException.class)
                        .hasMessageContaining(message));
    }
}
