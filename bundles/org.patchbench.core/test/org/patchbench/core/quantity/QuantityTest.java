package org.patchbench.core.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1.6mm | LENGTH | 1.6e-3 | 1.6 mm",
                "1.600 mm | LENGTH | 1.6e-3 | 1.600 mm",
                "0,508 mm | LENGTH | 0.508e-3 | 0.508 mm",
                "62 MIL | LENGTH | 1.5748e-3 | 62 mil",
                "62 MİL | LENGTH | 1.5748e-3 | 62 mil",
                ".062\" | LENGTH | 1.5748e-3 | 0.062 in",
                "35um | LENGTH | 35e-6 | 35 µm",
                "35\u202fμm | LENGTH | 35e-6 | 35 µm",
                "−7,5 mm | LENGTH | -7.5e-3 | -7.5 mm",
                "+7. mm | LENGTH | 7e-3 | 7 mm",
                "1.6E-3 m | LENGTH | 1.6e-3 | 0.0016 m",
                "0 | LENGTH | 0 | 0 mm",
                "2,45 GHz | FREQUENCY | 2.45e9 | 2.45 GHz",
                "2.45ghz | FREQUENCY | 2.45e9 | 2.45 GHz",
                "1,57542 GHz | FREQUENCY | 1.57542e9 | 1.57542 GHz",
                "1,575.42 mhz | FREQUENCY | 1.57542e9 | 1575.42 MHz",
                "1.575,42 MHz | FREQUENCY | 1.57542e9 | 1575.42 MHz",
                "2 450 MHz | FREQUENCY | 2.45e9 | 2450 MHz",
                "2'450'000 kHz | FREQUENCY | 2.45e9 | 2450000 kHz",
                "75 | IMPEDANCE | 75 | 75 ohm",
                "75\u2126 | IMPEDANCE | 75 | 75 ohm",
                "5.8e7 S/m | CONDUCTIVITY | 5.8e7 | 58000000 S/m",
                "9e-4 | NUMBER | 9e-4 | 0.0009",
                "2,400E+009 Hz | FREQUENCY | 2.4e9 | 2400000000 Hz",
                "1.001e3 | COUNT | 1001 | 1001",
                "1,001 | COUNT | 1001 | 1001",
                "1.001 | COUNT | 1001 | 1001",
                "401.0 | COUNT | 401 | 401",
                "025.000 | COUNT | 25 | 25",
                "2.5000e1 | COUNT | 25 | 25"
            })
    void readsWhatPeopleType(String text, Kind kind, double si, String written) {
        Quantity quantity = Quantity.parse(text, kind);
        assertThat(quantity.si()).isEqualTo(si);
        assertThat(quantity).hasToString(written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,600 mm | LENGTH | could mean 1.600 or 1600",
                "2,450 GHz | FREQUENCY | could mean 2.450 or 2450",
                "1.6 | LENGTH | has no unit: add µm, mm, cm, m, mil or in",
                "1.6 GHz | LENGTH | the unit must be",
                "1 6 mm | LENGTH | is not a length",
                "1.6.2 mm | LENGTH | is not a length",
                "1,6. mm | LENGTH | is not a length",
                "1/16 in | LENGTH | is not a length",
                "1 mm 2 | LENGTH | is not a length",
                "mm | LENGTH | is not a length",
                "'' | LENGTH | is empty",
                "NaN | NUMBER | is not a number",
                "2 % | NUMBER | is not a number",
                "1e999 | NUMBER | too large",
                "4.5522222222222222222222222222222222222222222222222222222222 | IMPEDANCE | digits",
                "1e-999 | NUMBER | too small",
                "400.5 | COUNT | whole number"
            })
    void refusesWhatIsWrongOrAmbiguous(String text, Kind kind, String reason) {
        assertThatThrownBy(() -> Quantity.parse(text, kind))
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aBareNumberTakesTheUnitOfItsField() {
        assertThat(Quantity.parse("31", Unit.MIL)).hasToString("31 mil");
        assertThat(Quantity.parse("1 mm", Unit.MIL)).hasToString("1 mm");
    }

    @Test
    void computedValuesAreRoundedAndShownInAFittingUnit() {
        assertThat(Quantity.display(0.0286134567, Kind.LENGTH)).isEqualTo("28.613 mm");
        assertThat(Quantity.display(35e-6, Kind.LENGTH)).isEqualTo("35 µm");
        assertThat(Quantity.display(-1e-19, Kind.LENGTH)).isEqualTo("0 mm");
        assertThat(Quantity.display(1575.42e6, Kind.FREQUENCY)).isEqualTo("1.57542 GHz");
        assertThat(Quantity.display(900e6, Kind.FREQUENCY)).isEqualTo("900 MHz");
        assertThat(Quantity.display(Double.NaN, Kind.NUMBER)).isEqualTo("not a number");
    }

    @Test
    void anyTextIsRefusedWithAMessageOrReadsBackTheSame() {
        Random random = new Random(1);
        int accepted = 0;
        for (int run = 0; run < 20_000; run++) {
            String text = random.ints(1 + random.nextInt(8), 0, 16)
                    .mapToObj(i -> "0001129.., e-'+m".substring(i, i + 1))
                    .collect(Collectors.joining());
            Unit unit = Unit.values()[random.nextInt(Unit.values().length)];
            Quantity quantity;
            try {
                quantity = Quantity.parse(text, unit);
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).isExactlyInstanceOf(IllegalArgumentException.class);
                continue;
            }
            accepted++;
            assertThat(Quantity.parse(quantity.toString(), unit.kind()).si())
                    .as(text)
                    .isEqualTo(quantity.si());
        }
        assertThat(accepted).isGreaterThan(1000);
    }
}
