package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.exchange.text.Text;

/** The checks before an export. */
record BoardRules(Additions made) {
    /** Dimensions are kept to five digits, so a line that is meant to end at the edge may miss it by this share. */
    private static final double ROUNDING = 1e-4;

    private static final double LEAST_DRILL = 0.2e-3;

    void check(List<Pcb> boards) {
        Rules rules = made.rules;
        for (Pcb board : boards) {
            for (int layer = 0; layer < board.faces().size(); layer++) {
                PcbLayer face = board.faces().get(layer);
                String where = " on the "
                        + (board.isOuter(layer) ? board.side(layer) : "inner layer " + Additions.quoted(face.name()))
                        + (board.part().isEmpty() ? "" : " of the " + board.part() + " board");
                onBoard(face.copper(), board, where);
                Bottlenecks narrows = Bottlenecks.of(face.copper(), Math.max(rules.leastTrack(), rules.leastGap()));
                narrows.track().ifPresent(track -> atLeast("track", track, rules.leastTrack(), where));
                narrows.gap().ifPresent(gap -> atLeast("gap", gap, rules.leastGap(), where));
            }
            board.holes().forEach(hole -> drillable(hole, board));
            if (board.cores().stream()
                    .anyMatch(core -> !core.isEmpty()
                            && core.stream()
                                    .allMatch(
                                            slab -> slab.dielectric().permittivity() < Prepared.LEAST_PERMITTIVITY))) {
                made.warn("The substrate is air or foam, which no board house supplies. Cut the copper from sheet"
                        + " metal, as the assembly's export has it, or design for a thin laminate over an air gap.");
            }
        }
        for (int i = 0; i < made.layout.ports().size(); i++) {
            if (made.layout.ports().get(i) instanceof Port.Line line) {
                unshorted(made.number(i), line);
            }
        }
    }

    private void drillable(PlatedHole hole, Pcb board) {
        if (hole.diameter() < LEAST_DRILL) {
            made.warn("A hole of " + Additions.length(hole.diameter()) + " is finer than most board houses drill ("
                    + Additions.length(LEAST_DRILL) + ").");
        }
        if (!board.isThrough(hole)) {
            made.warn("There are blind or buried vias, which not every board house makes. Ask for the spans that the"
                    + " stack-up lists.");
        }
    }

    private void onBoard(Region copper, Pcb board, String where) {
        Box box = board.outline().bounds();
        double slack = ROUNDING * box.diagonal();
        if (copper.isEmpty()
                || board.isRectangle() && box.grown(slack).and(copper.bounds()).equals(box.grown(slack))) {
            return;
        }
        Region off = copper.minus(board.outline().grown(slack));
        if (!off.isEmpty()) {
            made.error("Copper" + where + " is off the board at "
                    + Additions.place(off.rings().getFirst().getFirst())
                    + ". Enlarge the board, or choose another connector.");
        }
    }

    private void atLeast(String what, Segment narrowest, double least, String where) {
        if (Text.nanometres(narrowest.length()) < Text.nanometres(least)) {
            made.error("A " + what + where + " at " + Additions.place(narrowest.middle()) + " is "
                    + Additions.length(narrowest.length()) + " wide; the least " + what + " is "
                    + Additions.length(least) + ". Widen it, or lower that limit if the board house can etch it.");
        }
    }

    /** A pin on the radiator is part of the antenna; one on the line before it is a short. */
    private void unshorted(int port, Port.Line end) {
        LineLaunch launch = LineLaunch.of(end, made.pile);
        double from = 0;
        for (Port.Section section : end.lead()) {
            if (section.length() > 0) {
                Region line = launch.area(from, from + section.length(), -section.width() / 2, section.width() / 2);
                for (Via pin : made.layout.vias()) {
                    if (line.contains(pin.centre())
                            && made.layout.stack().span(pin.from(), pin.to()).contains(launch.foil().drawn)) {
                        made.error("The feed is shorted: the pin at " + Additions.place(pin.centre())
                                + " stands on the line of port " + port + ".");
                    }
                }
            }
            from += section.length();
        }
    }
}
