package org.patchbench.charts.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.hipparchus.complex.Complex;
import org.patchbench.core.network.Match;

/** Figures with fixed decimals and a true minus sign, so that a read-out holds still while its value moves. */
public final class Numbers {
    private Numbers() {}

    /** Never shows a negative zero. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "n/a" : value > 0 ? "∞" : "−∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return text.startsWith("−") ? text : "+" + text;
    }

    /** With the decimals that a number of significant digits needs. */
    public static String significant(double value, int digits) {
        return fixed(value, decimals(value, digits));
    }

    /** The same without zeros at the end. */
    public static String trimmed(double value, int digits) {
        return significant(value, digits).replaceFirst("(\\.\\d*?)0+$", "$1").replaceFirst("\\.$", "");
    }

    public static String withUnit(String number, String unit) {
        return unit.isEmpty() || "°".equals(unit) ? number + unit : number + " " + unit;
    }

    public static String frequency(double hertz) {
        return hertz >= 1e9 ? significant(hertz / 1e9, 5) + " GHz" : significant(hertz / 1e6, 5) + " MHz";
    }

    public static String band(double low, double high) {
        double unit = high >= 1e9 ? 1e9 : 1e6;
        int decimals = decimals(high / unit, high - low < 0.005 * high ? 5 : 4);
        return fixed(low / unit, decimals) + "–" + fixed(high / unit, decimals) + (high >= 1e9 ? " GHz" : " MHz");
    }

    /** “Over” marks a band that runs on past the sweep. */
    public static String bandAndWidth(Match.Band band) {
        return band(band.low(), band.high()) + " (" + (band.clipped() ? "over " : "") + megahertz(band.width()) + ")";
    }

    /** A width in frequency. */
    public static String megahertz(double hertz) {
        return significant(hertz / 1e6, 3) + " MHz";
    }

    /** A difference in frequency, with its sign. */
    public static String offset(double hertz) {
        return signed(hertz / 1e6, Math.abs(hertz) < 10e6 ? 2 : 1) + " MHz";
    }

    public static String percent(double fraction) {
        return fixed(100 * fraction, 1) + " %";
    }

    public static String impedance(Complex ohms) {
        String reactance = signed(ohms.getImaginary(), 1);
        return fixed(ohms.getReal(), 1) + " " + reactance.charAt(0) + " j" + reactance.substring(1) + " Ω";
    }

    private static int decimals(double value, int digits) {
        return value == 0 ? 0 : (int) Math.clamp(digits - 1 - Math.floor(Math.log10(Math.abs(value))), 0, 9);
    }
}
