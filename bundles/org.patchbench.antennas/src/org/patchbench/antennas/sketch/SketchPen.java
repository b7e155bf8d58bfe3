package org.patchbench.antennas.sketch;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Point;

/**
 * Draws one record of a template into a {@link Sketch}. Its expressions are in the names of that record's numbers, and
 * in its own coordinates.
 */
public final class SketchPen {
    private static final String ZERO = "0 mm";

    private final Names names;
    private final Sketch sketch;
    private final SketchPoint origin;
    private final double turn;

    public SketchPen(Sketch sketch, Design design) {
        this(new Names(sketch, new HashMap<>(), "", design, Map.of()), SketchPoint.ORIGIN, 0);
    }

    private SketchPen(Names names, SketchPoint origin, double turn) {
        this.names = names;
        sketch = names.sketch();
        this.origin = origin;
        this.turn = turn;
    }

    /** To the resolution of a region, so that edges which met still do. */
    public static String length(double metres) {
        BigDecimal millimetres = BigDecimal.valueOf(metres).movePointRight(3).setScale(8, RoundingMode.HALF_EVEN);
        return millimetres.stripTrailingZeros().toPlainString() + " mm";
    }

    /** A term that is multiplied by a number. */
    public static String times(double factor, String text) {
        if (Math.abs(factor) < 1e-12 || ZERO.equals(text)) {
            return ZERO;
        }
        String number =
                new BigDecimal(factor, new MathContext(12)).stripTrailingZeros().toPlainString();
        return switch (number) {
            case "1" -> text;
            case "-1" -> "-" + Names.bracketed(text);
            default -> number + " * " + Names.bracketed(text);
        };
    }

    /** For a record within this one. */
    public SketchPen part(String name, Object record) {
        return new SketchPen(names.part(name, record), origin, turn);
    }

    /** With a name for what {@link #text} gave, perhaps for another record. */
    public SketchPen with(String name, String text) {
        return new SketchPen(names.with(name, text), origin, turn);
    }

    /** For a copy that is turned by an angle in radians, and whose origin is at what {@link #spot} gave. */
    public SketchPen at(SketchPoint place, double angle) {
        return new SketchPen(names, place, turn + angle);
    }

    /** In the sketch's variables. */
    public String text(String expression) {
        return names.text(expression);
    }

    /** In the sketch's variables and coordinates. */
    public SketchPoint spot(String x, String y) {
        return placed(new SketchPoint(text(x), text(y)));
    }

    /** A point as its fields have it, with no variables of its own. */
    public SketchPoint corner(String name, Point point) {
        String field = names.path() + name;
        return new SketchPoint(sketch.expression(field + ".x", point.x()), sketch.expression(field + ".y", point.y()));
    }

    /** In the sketch's coordinates, for a place that is in its variables already. */
    public SketchPoint placed(SketchPoint own) {
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        return new SketchPoint(
                sum(sum(origin.x(), times(cos, own.x())), times(-sin, own.y())),
                sum(sum(origin.y(), times(sin, own.x())), times(cos, own.y())));
    }

    /** For items whose places come from {@link #spot}, and whose lengths from {@link #text}. */
    public Sketch sketch() {
        return sketch;
    }

    public void rectangle(String layer, boolean cut, String x, String y, String length, String width) {
        sketch.rectangle(layer, cut, spot(x, y), text(length), text(width), turn);
    }

    /** Centred on the origin. */
    public void rectangle(String layer, boolean cut, String length, String width) {
        rectangle(layer, cut, ZERO, ZERO, length, width);
    }

    /** Centred on the origin. */
    public void circle(String layer, boolean cut, String radius) {
        sketch.circle(layer, cut, origin, text(radius));
    }

    /** Of a line that runs towards +x. */
    public void linePort(String layer, String reference, String x, String y, String width) {
        sketch.linePort(layer, reference, spot(x, y), text(width), turn);
    }

    private static String sum(String first, String second) {
        if (ZERO.equals(first) || ZERO.equals(second)) {
            return ZERO.equals(first) ? second : first;
        }
        return first + (second.startsWith("-") ? " - " + second.substring(1) : " + " + second);
    }
}
