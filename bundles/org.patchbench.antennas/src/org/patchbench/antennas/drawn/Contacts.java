package org.patchbench.antennas.drawn;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Wall;

/** Checks that vias, walls, parts and ports meet the copper that they name, and no other that would short them. */
record Contacts(Findings findings, DrawnDesign design, Layout layout) {
    /** How far to each side of an edge the copper is looked for, in metres. */
    static final double HAIR = 1e-8;

    void check() {
        PostChecks posts = new PostChecks(this);
        for (int i = 0; i < layout.ports().size(); i++) {
            String path = "ports[" + i + "]";
            switch (layout.ports().get(i)) {
                case Port.Probe it -> posts.probe(path, it.pin());
                case Port.Line it -> line(path, it);
                case Port.Across it -> gap(path, it.gap());
            }
        }
        posts.vias();
        Findings.each("walls", layout.walls(), this::wall);
        Findings.each("parts", layout.parts(), (path, part) -> gap(path, part.gap()));
        Findings.each("holes", layout.holes(), (path, hole) -> {
            if (!isOnBoard(hole.centre())) {
                findings.error(path, "The hole at " + Findings.place(hole.centre()) + " is off the board.");
            }
        });
        Set<Object> taken = new HashSet<>();
        Findings.each("ports", layout.ports(), (path, port) -> {
            Object place = switch (port) {
                case Port.Probe it -> it.pin();
                case Port.Line it -> List.of(it.layer(), it.end().middle());
                case Port.Across it -> List.of(it.gap().layer(), it.gap().span().middle());
            };
            if (!taken.add(place)) {
                findings.error(path, "Another port is in the same place.");
            }
        });
    }

    boolean covers(String layer, Point point) {
        return layout.stack().copper(layer).covers(point) && isOnBoard(point);
    }

    /** The copper layers that lie between two others. */
    List<Copper> between(String first, String second) {
        double one = layout.stack().height(first);
        double other = layout.stack().height(second);
        return layout.stack().coppers().stream()
                .filter(copper -> (layout.stack().height(copper.name()) - one)
                                * (layout.stack().height(copper.name()) - other)
                        < 0)
                .toList();
    }

    private boolean isOnBoard(Point point) {
        return layout.board().map(board -> board.contains(point)).orElse(true);
    }

    private void line(String path, Port.Line port) {
        Point ahead = port.direction().times(HAIR);
        Segment inside = port.end().translate(ahead);
        Point middle = inside.middle();
        String where = Findings.place(port.end().middle());
        boolean behind = covers(port.layer(), port.end().middle().minus(ahead));
        if (!covers(port.layer(), middle)) {
            findings.error(
                    path + (behind ? ".direction" : ".x"),
                    "No line runs from " + where + " on \"" + port.layer() + "\""
                            + (behind
                                    ? " in the port's direction; the copper lies the other way."
                                    : ": the port must be at the very end of one."));
        } else if (behind) {
            findings.error(
                    path + ".x",
                    "The copper on \"" + port.layer() + "\" runs on behind the port at " + where
                            + ": the port must be at the very end of a line.");
        } else if (!along(inside, HAIR).allMatch(at -> covers(port.layer(), at))) {
            findings.error(
                    path + ".width",
                    "The port is " + Findings.length(inside.length())
                            + " wide, and reaches past the side of its line.");
        } else if (!covers(port.reference(), middle)) {
            findings.error(
                    path + ".reference",
                    "\"" + port.reference() + "\" has no copper at " + where + " to carry the return current.");
        } else if (along(inside, -HAIR).filter(at -> covers(port.layer(), at)).count() > 1) {
            findings.warning(
                    path + ".width",
                    "The port is " + Findings.length(inside.length())
                            + " wide, and feeds only a part of the copper's edge.");
        }
        for (Copper copper : between(port.layer(), port.reference())) {
            if (copper.covers(middle)) {
                findings.error(
                        path + ".reference",
                        "The copper of \"" + copper.name() + "\" lies between the line and its reference, \""
                                + port.reference() + "\".");
            }
        }
    }

    private void gap(String path, Gap gap) {
        Point forward =
                gap.span().to().minus(gap.span().from()).times(1 / gap.span().length());
        Point side = forward.turned().times(gap.width() / 2);
        for (Point edge : List.of(
                gap.span().from().minus(forward.times(HAIR)), gap.span().to().plus(forward.times(HAIR)))) {
            if (!along(new Segment(edge.minus(side), edge.plus(side)), HAIR).allMatch(at -> covers(gap.layer(), at))) {
                findings.error(
                        path + (covers(gap.layer(), edge) ? ".width" : ".x"),
                        "The gap's edge at "
                                + Findings.place(edge.towards(
                                        gap.span().middle(),
                                        HAIR / edge.distance(gap.span().middle())))
                                + " is not wholly on the copper of \"" + gap.layer() + "\".");
                return;
            }
        }
        if (along(
                        new Segment(
                                gap.span().middle().minus(side),
                                gap.span().middle().plus(side)),
                        -HAIR)
                .anyMatch(at -> covers(gap.layer(), at))) {
            findings.error(
                    path + ".width",
                    "The gap is " + Findings.length(gap.width())
                            + " wide, and the copper beside it shorts it: it must cut the whole track.");
        }
    }

    private void wall(String path, Wall wall) {
        Point side = wall.line()
                .to()
                .minus(wall.line().from())
                .turned()
                .times(HAIR / wall.line().length());
        for (String layer : List.of(wall.from(), wall.to())) {
            if (!along(wall.line(), HAIR)
                    .allMatch(at -> covers(layer, at.plus(side)) || covers(layer, at.minus(side)))) {
                findings.error(path, "The wall is not wholly on the copper of \"" + layer + "\".");
            }
        }
    }

    /** The middle of a line, and the points at a distance inside its ends. */
    private static Stream<Point> along(Segment line, double inset) {
        return DoubleStream.of(inset / line.length(), 0.5, 1 - inset / line.length())
                .mapToObj(share -> line.from().towards(line.to(), share));
    }
}
