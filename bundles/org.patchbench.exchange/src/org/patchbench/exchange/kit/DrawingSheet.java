package org.patchbench.exchange.kit;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.board.Prism;
import org.patchbench.exchange.text.Text;

/** An SVG drawing in pixels, with y pointing down. All text is escaped here. */
final class DrawingSheet {
    static final double WIDTH = 1000;
    static final double MARGIN = 24;
    static final double LINE = 17;
    static final String INK = "#1d2228";

    /** No common sans-serif face is wider on average, at this size. */
    static final double CHARACTER = 6.6;

    private final StringBuilder out = new StringBuilder();

    static String colour(Prism.Material material) {
        return switch (material) {
            case LAMINATE -> "#b9d3a8";
            case COVER -> "#c5d9ee";
            case FOAM -> "#f3eecf";
            case FOIL, SHEET -> "#c8702a";
            case PLASTIC -> "#f4f4ee";
            case METAL -> "#9aa0a8";
            case CONNECTOR -> "#e2c25c";
            case CHIP -> "#3c4048";
        };
    }

    void shape(List<List<Point>> rings, String fill, boolean outlined, double opacity) {
        out.append("<path fill-rule=\"evenodd\" fill=\"" + fill + "\"")
                .append(opacity < 1 ? " fill-opacity=\"" + number(opacity) + "\"" : "")
                .append(outlined ? " stroke=\"" + INK + "\" stroke-width=\"0.6\"" : "")
                .append(" d=\"");
        rings.forEach(
                ring -> out.append(ring.stream().map(DrawingSheet::pair).collect(Collectors.joining("L", "M", "Z"))));
        out.append("\"/>\n");
    }

    void line(Point from, Point to, boolean dashed) {
        out.append("<path stroke=\"" + INK + "\" stroke-width=\"0.6\""
                        + (dashed ? " stroke-dasharray=\"9 3 2 3\"" : ""))
                .append(" d=\"M" + pair(from) + "L" + pair(to) + "\"/>\n");
    }

    /** @param anchor start, middle or end */
    void text(String text, Point at, String anchor, boolean bold) {
        out.append("<text x=\"" + number(at.x()) + "\" y=\"" + number(at.y() + 4) + "\" text-anchor=\"" + anchor + "\"")
                .append((bold ? " font-weight=\"bold\">" : ">") + Text.markup(Text.oneLine(text)) + "</text>\n");
    }

    /** Returns the y below it. */
    double paragraph(String text, double left, double right, double top) {
        int most = (int) ((right - left) / CHARACTER);
        Matcher lines = Pattern.compile("\\S.{0," + (most - 1) + "}(?=\\s|$)|\\S{" + most + "}")
                .matcher(Text.oneLine(text));
        double y = top;
        for (String line : lines.results().map(MatchResult::group).toList()) {
            text(line, new Point(left, y), "start", false);
            y += LINE;
        }
        return y;
    }

    String svg(String title, double height) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
                + number(WIDTH) + "\" height=\"" + number(height) + "\" viewBox=\"0 0 " + pair(new Point(WIDTH, height))
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\" fill=\"" + INK + "\">\n<title>"
                + Text.markup(title) + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" + out
                + "</svg>\n";
    }

    private static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
