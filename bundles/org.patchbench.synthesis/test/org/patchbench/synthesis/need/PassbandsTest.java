package org.patchbench.synthesis.need;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PassbandsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "L1, L5",
                "l1,l5",
                "L1 and L5",
                "L1/L5",
                "L1 & L5",
                "GPS L1 + L5",
                "GPS L1 C/A + L5",
                "gps-l1; gps-l5;",
                "L1, L5, and L1",
                "L1,1166,22 to 1186,68 MHz"
            })
    void namesAreReadAsEngineersWriteThem(String text) {
        assertThat(Passbands.parse(text))
                .containsExactly(new Passband(1574.397e6, 1576.443e6), new Passband(1166.22e6, 1186.68e6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,4 GHz                       | 2400 MHz
            1575,42 MHz                   | 1575.42 MHz
            2400 to 2483,5 MHz            | 2400 to 2483.5 MHz
            2.4e+9 Hz                     | 2400 MHz
            2,4 GHz, 3,5 GHz              | 2400 MHz; 3500 MHz
            2,4/3,5GHz                    | 2400 MHz; 3500 MHz
            2.4,3.5,3.6 GHz               | 2400 MHz; 3500 MHz; 3600 MHz
            2, 4 GHz                      | 2000 MHz; 4000 MHz
            868 and 915 MHz + 1.2 GHz     | 868 MHz; 915 MHz; 1200 MHz
            863-870, 902-928 MHz          | 863 to 870 MHz; 902 to 928 MHz
            5G n78 / 2.4 GHz              | 3300 to 3800 MHz; 2400 MHz
            """)
    void numbersKeepTheirDecimalCommasAndShareAUnit(String text, String bands) {
        assertThat(Passbands.parse(text).stream().map(Passband::toString).collect(Collectors.joining("; ")))
                .isEqualTo(bands);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            868,915 MHz                   | "868,915" could be one number or two
            1176,1575 MHz                 | "1176,1575" could be one number or two
            2400-2483,3300-3800 MHz       | "2483,3300" could be one number or two
            1,575.42 MHz                  | "1,575.42" could be one number or two
            2,450 GHz                     | could mean 2.450 or 2450
            L1, L9                        | "L9" is neither
            L1-L5                         | "L1-L5" is neither
            1227 + L1                     | unit
            2450 +/- 50 MHz               | above zero
            ;                             | Name a band
            """)
    void whatIsWrongOrAmbiguousIsRefused(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Passbands.parse(text))
                .withMessageContaining(message);
    }

    @Test
    void anyListOfNamesAndRangesIsReadBack() {
        Random random = new Random(5);
        List<String> separators = List.of(", ", ",", "; ", " and ", "+", " / ");
        for (int trial = 0; trial < 300; trial++) {
            List<NamedBand> chosen = random.ints(0, NamedBand.all().size())
                    .distinct()
                    .limit(1 + trial % 4)
                    .mapToObj(NamedBand.all()::get)
                    .toList();
            String text = chosen.stream()
                    .map(it -> random.nextBoolean() ? it.id() : it.band().toString())
                    .collect(Collectors.joining(separators.get(random.nextInt(separators.size()))));
            assertThat(Passbands.parse(text))
                    .as(text)
                    .isEqualTo(chosen.stream().map(NamedBand::band).toList());
        }
    }
}
