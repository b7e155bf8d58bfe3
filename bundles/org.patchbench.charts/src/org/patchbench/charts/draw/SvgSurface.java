package org.patchbench.charts.draw;

import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** Writes a self-contained SVG element. It needs no fonts: text widths are estimated on the generous side. */
public final class SvgSurface implements Surface {
    static final int FONT_SIZE = 12;
    static final int LINE_HEIGHT = 16;
    static final int BASELINE = 12;

    private final StringBuilder svg = new StringBuilder();

    public SvgSurface(int width, int height, String title) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
                .append(" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height)
                .append("\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + FONT_SIZE)
                .append("\" fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n<title>" + escaped(title) + "</title>\n");
    }

    public String toSvg() {
        return svg + "</svg>\n";
    }

    @Override
    public double width(String text) {
        return FONT_SIZE * text.codePoints().mapToDouble(SvgSurface::ems).sum();
    }

    @Override
    public double lineHeight() {
        return LINE_HEIGHT;
    }

    @Override
    public double pixelRatio() {
        return 1.5;
    }

    @Override
    public void lines(Stroke stroke, List<double[]> lines) {
        if (lines.isEmpty()) {
            return;
        }
        float[] dashes = stroke.dash().pattern();
        svg.append("<path fill=\"none\"" + paint("stroke", stroke.colour()))
                .append(" stroke-width=\"" + number(stroke.width()) + "\"");
        if (dashes.length > 0) {
            svg.append(" stroke-dasharray=\"" + number(dashes[0]) + " " + number(dashes[1]) + "\"");
        }
        endPath(lines, "");
    }

    @Override
    public void fill(Colour colour, List<double[]> rings) {
        if (!rings.isEmpty()) {
            svg.append("<path" + paint("fill", colour));
            endPath(rings, "Z");
        }
    }

    @Override
    public void write(String text, Spot corner, boolean turned, Colour colour) {
        svg.append("<text x=\"" + number(corner.x()) + "\" y=\"" + number(corner.y() + BASELINE) + "\"");
        if (turned) {
            svg.append(" transform=\"rotate(-90 " + number(corner.x()) + " " + number(corner.y()) + ")\"");
        }
        svg.append(paint("fill", colour) + ">" + escaped(text) + "</text>\n");
    }

    @Override
    public void image(Raster raster, Rect area) {
        svg.append("<image" + place(area) + " preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.encode(Png.image(raster))))
                .append("\"/>\n");
    }

    @Override
    public void clipped(Rect area, Runnable painting) {
        // Named after its area, so that pictures placed in one page cannot disagree about an id.
        String id = "clip" + place(area).replaceAll("[^0-9-]+", "_") + svg.length();
        svg.append("<clipPath id=\"" + id + "\"><rect" + place(area) + "/></clipPath>\n")
                .append("<g clip-path=\"url(#" + id + ")\">\n");
        painting.run();
        svg.append("</g>\n");
    }

    private void endPath(List<double[]> lines, String end) {
        svg.append(" d=\"");
        for (double[] line : lines) {
            for (int i = 0; i < line.length; i += 2) {
                svg.append(i == 0 ? 'M' : ' ')
                        .append(number(line[i]))
                        .append(',')
                        .append(number(line[i + 1]));
            }
            svg.append(end);
        }
        svg.append("\"/>\n");
    }

    private static String place(Rect area) {
        return " x=\"" + number(area.left()) + "\" y=\"" + number(area.top()) + "\" width=\"" + number(area.width())
                + "\" height=\"" + number(area.height()) + "\"";
    }

    private static String paint(String attribute, Colour colour) {
        String opacity =
                colour.alpha() < 255 ? " " + attribute + "-opacity=\"" + number(colour.alpha() / 255.0) + "\"" : "";
        return String.format(Locale.ROOT, " %s=\"#%06x\"%s", attribute, colour.rgb(), opacity);
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    private static double ems(int character) {
        if (" .,:;!|'()ijlftrI°-/".indexOf(character) >= 0) {
            return 0.31;
        }
        if ("mwMW%…".indexOf(character) >= 0 || character >= 0x2E80) {
            return 0.9;
        }
        return Character.isUpperCase(character) ? 0.71 : 0.56;
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
