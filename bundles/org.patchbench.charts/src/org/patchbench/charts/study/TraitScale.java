package org.patchbench.charts.study;

import java.util.Locale;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.studies.Metric;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Trait;

/** How a figure of a lot's boards is written. */
record TraitScale(Trait trait, JudgedLot lot, Scales scales) {
    /** With its layer if there is any doubt. */
    String label() {
        return trait.kind().label() + layer();
    }

    /** Short, for a column. */
    String heading() {
        return switch (trait.kind()) {
                    case CENTRE -> "Centre";
                    case DEPTH -> "Least S11";
                    case BANDWIDTH -> "Bandwidth";
                    case PERMITTIVITY -> "εr";
                    case LOSS_TANGENT -> "tan δ";
                    case HEIGHT -> "Height";
                }
                + layer();
    }

    /** As it stands in a sentence. */
    String words() {
        return (trait.kind() == Trait.Kind.CENTRE
                        ? "centre"
                        : trait.kind() == Trait.Kind.DEPTH
                                ? "least S11"
                                : trait.kind().label().toLowerCase(Locale.ROOT))
                + layer();
    }

    String text(double value) {
        return switch (trait.kind()) {
            case CENTRE -> Numbers.frequency(value);
            case DEPTH -> Numbers.fixed(value, 1) + " dB";
            case BANDWIDTH -> value == 0 ? "none" : Numbers.megahertz(value);
            case PERMITTIVITY -> Numbers.fixed(value, 3);
            case LOSS_TANGENT -> Numbers.fixed(value, 4);
            case HEIGHT ->
                Numbers.significant(value / scales.size(), 4) + " "
                        + scales.lengths().symbol();
        };
    }

    /** Of a standard deviation. */
    String amount(double value) {
        return switch (trait.kind()) {
            case CENTRE, BANDWIDTH -> Numbers.significant(value / 1e6, 2) + " MHz";
            case DEPTH -> text(value);
            case PERMITTIVITY, LOSS_TANGENT -> Numbers.significant(value, 2);
            case HEIGHT ->
                Numbers.significant(value / scales.size(), 2) + " "
                        + scales.lengths().symbol();
        };
    }

    Axis axis(AxisRange range) {
        return switch (trait.kind()) {
            case CENTRE -> Scales.axis(Metric.MATCH_FREQUENCY, range).named(label());
            case BANDWIDTH -> Scales.axis(Metric.BANDWIDTH, range);
            case DEPTH -> Axis.plain(label(), "dB", 1, range);
            case PERMITTIVITY, LOSS_TANGENT -> Axis.plain(label(), "", 4, range);
            case HEIGHT -> new Axis(label(), scales.lengths().symbol(), scales.size(), 3, Axis.Kind.PLAIN, range);
        };
    }

    private String layer() {
        return trait.layer().isEmpty()
                        || lot.mean().filter(fit -> fit.layers().size() == 1).isPresent()
                ? ""
                : " of " + trait.layer();
    }
}
