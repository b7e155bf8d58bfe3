package org.patchbench.charts.study;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Metric;
import org.patchbench.studies.PatternFigures;
import org.patchbench.studies.Requirement;

/** Axes and wording for the quantities of studies, with lengths in one unit. */
record Scales(Unit lengths) {
    static final Look FIRST = look(0, "");

    static Look look(int colour, String key) {
        return new Look(colour, Stroke.Dash.SOLID, Look.Age.LIVE, key);
    }

    /** With a little room at both ends. */
    static AxisRange around(DoubleStream values) {
        AxisRange tight = AxisRange.of(values);
        return tight.scaled(1.1, tight.at(0.5));
    }

    static Axis axis(Metric metric, AxisRange range) {
        if (metric == Metric.BANDWIDTH) {
            return new Axis(metric.label(), "MHz", 1e6, 2, Axis.Kind.PLAIN, range);
        }
        if (metric == Metric.EFFICIENCY) {
            return new Axis(metric.label(), "%", 0.01, 1, Axis.Kind.PLAIN, range);
        }
        if ("Hz".equals(metric.unit())) {
            Axis hertz = Axis.frequency(range);
            return new Axis(metric.label(), hertz.unit(), hertz.unitSize(), hertz.decimals(), Axis.Kind.PLAIN, range);
        }
        return Axis.plain(metric.label(), metric.unit(), metric.unit().startsWith("dB") ? 2 : 1, range);
    }

    Axis axis(Parameter parameter, AxisRange range) {
        return parameter.kind() == Kind.LENGTH
                ? new Axis(
                        parameter.label(),
                        lengths.symbol(),
                        size(),
                        lengths == Unit.MIL ? 1 : 3,
                        Axis.Kind.PLAIN,
                        range)
                : hasUnit(parameter.kind())
                        ? axis(parameter.label(), parameter.kind().unitFor(range.high()), range)
                        : Axis.plain(parameter.label(), "", 4, range);
    }

    String text(Kind kind, double value) {
        return kind == Kind.LENGTH
                ? Numbers.trimmed(value / size(), 5) + " " + lengths.symbol()
                : hasUnit(kind) ? Quantity.display(value, kind) : Numbers.trimmed(value, 5);
    }

    String text(Finding finding) {
        Criterion criterion = finding.criterion();
        if (!finding.isJudged()) {
            return "n/a";
        }
        if (criterion == Criterion.SIDE_LOBES && finding.value() == PatternFigures.NO_LOBE) {
            return "none";
        }
        return criterion.isSize()
                ? text(Kind.LENGTH, finding.value())
                : Numbers.fixed(finding.value(), 2) + " " + criterion.unit();
    }

    /** A miss, however narrow, never reads as zero. */
    String margin(Finding finding) {
        return margin(finding.criterion(), finding.margin());
    }

    /** @param amount NaN if it is not judged */
    String margin(Criterion criterion, double amount) {
        if (Double.isNaN(amount)) {
            return "n/a";
        }
        boolean size = criterion.isSize();
        double margin = amount / (size ? size() : 1);
        return (margin < 0 && margin > -0.005 ? Numbers.significant(margin, 1) : Numbers.signed(margin, 2)) + " "
                + (size ? lengths.symbol() : "dB");
    }

    String limit(Requirement requirement) {
        Criterion criterion = requirement.criterion();
        double limit = requirement.limit();
        return (criterion.isMinimum() ? "≥ " : "≤ ")
                + (criterion.isSize() ? text(Kind.LENGTH, limit) : Numbers.trimmed(limit, 4) + " " + criterion.unit());
    }

    private static boolean hasUnit(Kind kind) {
        return kind != Kind.NUMBER && kind != Kind.COUNT;
    }

    private static Axis axis(String label, Unit unit, AxisRange range) {
        return new Axis(label, unit.symbol(), new Quantity(BigDecimal.ONE, unit).si(), 3, Axis.Kind.PLAIN, range);
    }

    /** Of the unit of lengths, in metres. */
    double size() {
        return new Quantity(BigDecimal.ONE, lengths).si();
    }
}
