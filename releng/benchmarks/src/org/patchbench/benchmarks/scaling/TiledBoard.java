package org.patchbench.benchmarks.scaling;

import java.util.Locale;

/** A project of any size: rows of patches in a stitched pour, over a slotted ground, as an imported array has them. */
final class TiledBoard {
    private static final int PITCH_MM = 20;
    private static final int CORNERS = 20;
    private static final int VIAS = 9;
    private static final int TILES_FOR_A_PORT = 10;

    private TiledBoard() {}

    /** Each tile has three shapes, 28 corners, 9 vias and a variable; every tenth has a probe. */
    static String project(int tiles) {
        int columns = (int) Math.ceil(Math.sqrt(tiles));
        StringBuilder variables = new StringBuilder();
        StringBuilder slots = new StringBuilder();
        StringBuilder top = new StringBuilder();
        StringBuilder posts = new StringBuilder();
        for (int i = 0; i < tiles; i++) {
            int row = i / columns;
            double x = PITCH_MM * (i % columns - (columns - 1) / 2.0);
            double y = PITCH_MM * (row - (columns - 1) / 2.0);
            variables.append(xml("<variable name='w%d' value='%s'/>", i, i == 0 ? "14 mm" : "w" + i / 2 + " + 1 um"));
            slots.append(xml("<rectangle cut='true' x='%f mm' y='%f mm' length='1 mm' width='6 mm'/>", x + 2, y));
            top.append(xml("<rectangle cut='true' x='%f mm' y='%f mm' length='w%d' width='w%3$d'/>", x, y, i));
            top.append(xml("<polygon x='%f mm' y='%f mm'>", x, y));
            for (int corner = 0; corner < CORNERS; corner++) {
                double angle = 2 * Math.PI * corner / CORNERS;
                top.append(xml("<point x='%f mm' y='%f mm'/>", 5 * Math.cos(angle), 4 * Math.sin(angle)));
            }
            top.append("</polygon>");
            for (int via = 0; via < VIAS; via++) {
                posts.append(post("via", x - 8 + 2 * via, y + 8.5, 0.4));
            }
            posts.append(i % TILES_FOR_A_PORT == 0 ? post("probe", x - 2, y, 1.27) : "");
        }
        return xml("""
                <pb:Project xmlns:pb='urn:patchbench:project' format='2'>
                <substrate name='FR-4' permittivity='4.3' lossTangent='0.02' thickness='1.6 mm'/>
                <layout name='Tiles' frequency='8 GHz'>%s
                <copper name='bottom' plane='true'>%s</copper><dielectric substrate='FR-4'/>
                <copper name='top'><rectangle length='%5$d mm' width='%5$d mm'/>%s</copper>%s
                <board length='%5$d mm' width='%5$d mm'/>
                </layout></pb:Project>""", variables, slots, top, posts, PITCH_MM * columns);
    }

    private static String post(String kind, double x, double y, double diameter) {
        return xml("<%s x='%f mm' y='%f mm' diameter='%f mm' from='bottom' to='top'/>", kind, x, y, diameter);
    }

    private static String xml(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }
}
