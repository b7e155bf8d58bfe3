package org.patchbench.cli;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Projects and boards that have a given number of something, and are sound otherwise. */
final class LargeInputs {
    private static final String GROUND = "<copper name='bottom' plane='true'/><dielectric substrate='s'/>";
    private static final String PATCH = "<copper name='top'><rectangle length='300 mm' width='300 mm'/></copper>";
    private static final String PROBE = "<probe diameter='0.2 mm' from='bottom' to='top'/>";

    private LargeInputs() {}

    static String project(String content) {
        return "<pb:Project xmlns:pb='urn:patchbench:project' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' format='2'>"
                + "<substrate name='s' permittivity='4.3' lossTangent='0.02' thickness='1.6 mm'/>" + content
                + "</pb:Project>";
    }

    static String layers(int count) {
        return layout(GROUND + PATCH + "<dielectric substrate='s'/>".repeat(count - 3) + PROBE);
    }

    /** Copies of one polygon, in a row. */
    static String polygons(int count, int corners) {
        String points = each(
                corners,
                i -> "<point x='" + 400 * Math.cos(2 * Math.PI * i / corners) + " um' y='"
                        + 400 * Math.sin(2 * Math.PI * i / corners) + " um'/>");
        return layout(GROUND + "<copper name='top'><group count='" + count + "' stepX='1 mm'><polygon>" + points
                + "</polygon></group></copper>" + PROBE);
    }

    static String vias(int count) {
        return layout(GROUND + PATCH + posts("via", count) + PROBE);
    }

    static String ports(int count) {
        return layout(GROUND + PATCH + posts("probe", count));
    }

    /** Each depends on the next. */
    static String variables(int count) {
        return sized(
                each(
                        count,
                        i -> "<variable name='v" + i + "' value='"
                                + (i + 1 < count ? "v" + (i + 1) + " + 1 um" : "9 mm") + "'/>"),
                "v0");
    }

    static String nesting(int depth) {
        return sized("", "(".repeat(depth - 1) + "9 mm" + ")".repeat(depth - 1));
    }

    static String kicadLayers(int coppers) {
        return kicad(each(coppers - 2, i -> rectangle("In" + (i + 1) + ".Cu", 1, 9)));
    }

    static String kicadVias(int count) {
        return kicad(each(count, i -> "(via (at " + place(i) + ") (size 0.6) (drill 0.3))"));
    }

    /** Each is a patch of its own, with a pin through a clearance in the ground. */
    static String kicadPorts(int count) {
        String pads = each(
                count,
                i -> "(pad 1 thru_hole rect (at " + 3 * (1 + i % 32) + " " + 3 * (1 + i / 32)
                        + ") (size 2.5 2.5) (drill 0.3) (layers F.Cu) (net 1 a))");
        String pins = each(
                count,
                i -> "(pad 1 smd rect (at " + 3 * (1 + i % 32) + " " + 3 * (1 + i / 32)
                        + ") (size 0.5 0.5) (layers B.Cu) (net 1 a))");
        return "(kicad_pcb (version 20211014)" + rectangle("Edge.Cuts", 0, 110) + "(footprint a " + pads + pins + ")"
                + "(zone (net 2) (net_name GND) (layer B.Cu) (connect_pads (clearance 0.2)) (polygon (pts (xy 0 0) (xy 110 0) (xy 110 110) (xy 0 110)))))";
    }

    static String each(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    private static String layout(String content) {
        return project("<layout name='a'>" + content + "</layout>");
    }

    private static String sized(String variables, String radius) {
        return layout(variables + GROUND + "<copper name='top'><circle radius='" + radius + "'/></copper>" + PROBE);
    }

    private static String posts(String kind, int count) {
        return each(
                count,
                i -> "<" + kind + " x='" + (1 + i % 100) + " mm' y='" + i / 100
                        + " mm' diameter='0.2 mm' from='bottom' to='top'/>");
    }

    private static String kicad(String content) {
        return "(kicad_pcb (version 20211014)" + rectangle("Edge.Cuts", 0, 110) + rectangle("F.Cu", 1, 103)
                + rectangle("B.Cu", 0, 110) + content + ")";
    }

    private static String rectangle(String layer, int from, int to) {
        return "(gr_rect (start " + from + " " + from + ") (end " + to + " " + to + ") (layer " + layer
                + ") (width 0) (fill solid))";
    }

    private static String place(int index) {
        return 2 + index % 100 + " " + (2 + index / 100);
    }
}
