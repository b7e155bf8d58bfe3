package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Layout;

/**
 * A layout as it is to be made.
 *
 * @param boards one; or two, the patch's first, if the ground is not on the back of the patch's laminate
 * @param problems errors forbid an export
 * @param notes whole sentences on what was added to the layout, and on how to assemble it
 */
public record Fabrication(String name, Layout layout, List<Pcb> boards, List<Problem> problems, List<String> notes) {
    public Fabrication {
        boards = List.copyOf(boards);
        problems = List.copyOf(problems);
        notes = List.copyOf(notes);
    }

    /** @param dielectricEndsAtCopper whether the substrate is cut to the size of the top copper */
    public static Fabrication of(String name, Layout layout, boolean dielectricEndsAtCopper, Rules rules) {
        return new Fabricator(layout, dielectricEndsAtCopper, rules).make(name);
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }
}
