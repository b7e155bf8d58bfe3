package org.patchbench.exchange.cad;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Side;
import org.patchbench.exchange.board.Hole;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.text.Text;

/** A board at full size, seen from the top: black copper on white, for printing an etch mask or a template. */
public final class Svg {
    private Svg() {}

    /** The face with the antenna or its line shows; a ground plane is in a hidden group. */
    public static String of(String name, Pcb board) {
        Box box = board.outline();
        String length = Text.millimetres(box.length());
        String width = Text.millimetres(box.width());
        Side shown = board.top().plane().isEmpty() || !board.bottom().plane().isEmpty() ? Side.TOP : Side.BOTTOM;
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + length + "mm\" height=\"" + width)
                .append("mm\" viewBox=\"" + pair(new Point(box.minX(), box.maxY())) + " " + length + " " + width)
                .append("\">\n<title>" + Text.markup(name) + "</title>\n")
                .append("<path id=\"outline\" fill=\"white\" stroke=\"gray\" stroke-width=\"0.1\" d=\"")
                .append(path(Region.of(box)) + "\"/>\n");
        for (Side side : List.of(Side.BOTTOM, Side.TOP)) {
            out.append("<g id=\"" + side.name().toLowerCase(Locale.ROOT) + "-copper\"")
                    .append(side == shown ? "" : " style=\"display:none\"")
                    .append("><path fill-rule=\"evenodd\" d=\""
                            + path(board.face(side).copper()) + "\"/></g>\n");
        }
        out.append("<g id=\"drill\" fill=\"white\">\n");
        for (Hole hole : board.holes()) {
            out.append("<circle cx=\"" + Text.millimetres(hole.centre().x()))
                    .append("\" cy=\"" + Text.millimetres(-hole.centre().y()))
                    .append("\" r=\"" + Text.millimetres(hole.diameter() / 2) + "\"/>\n");
        }
        return out.append("</g>\n</svg>\n").toString();
    }

    private static String path(Region region) {
        return region.rings().stream()
                .map(ring -> ring.stream().map(Svg::pair).collect(Collectors.joining(" L", "M", " Z")))
                .collect(Collectors.joining(" "));
    }

    /** The y of SVG points down. */
    private static String pair(Point point) {
        return Text.millimetres(point.x()) + " " + Text.millimetres(-point.y());
    }
}
