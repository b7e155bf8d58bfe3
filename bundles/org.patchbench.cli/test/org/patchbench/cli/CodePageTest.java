package org.patchbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodePageTest {
    @ParameterizedTest
    @ValueSource(strings = {"cp437", "cp850", "cp866", "cp1252", "ms932", "ms936", "ISO-8859-1", "UTF-8"})
    void aReportKeepsItsSignsAndUnits(String page) {
        String report = shown(Run.of("").succeeded().out(), page);

        assertThat(report)
                .doesNotContain("?", "<U+")
                .containsPattern("S11 +[-−－]\\d")
                .containsPattern("\\d (Ω|ohm)");
    }

    @Test
    void onlyWhatThePageLacksIsSpelled() {
        String text = "Zoë: −3 dB, 50 Ω ± 2 µm, θ = 5°, Plzeň, 天 📡 $1…";

        assertThat(shown(text, "cp1252"))
                .isEqualTo("Zoë: -3 dB, 50 ohm ± 2 µm, theta = 5°, Plzen, <U+5929> <U+1F4E1> $1…");
        assertThat(shown(text, "cp866"))
                .isEqualTo("Zoe: -3 dB, 50 ohm +/- 2 um, theta = 5°, Plzen, <U+5929> <U+1F4E1> $1...");
        assertThat(shown(text, "UTF-8")).isEqualTo(text);
    }

    @Test
    void aClosedPipeIsNoticed() throws IOException {
        OutputStream pipe = OutputStream.nullOutputStream();
        pipe.close();
        PrintWriter out = Main.writer(new PrintStream(pipe, true, Charset.forName("cp437")));

        out.println("−3 dB");

        assertThat(out.checkError()).isTrue();
    }

    private static String shown(String text, String page) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintWriter out = Main.writer(new PrintStream(bytes, true, Charset.forName(page)));
        out.print(text);
        out.flush();
        return bytes.toString(Charset.forName(page));
    }
}
