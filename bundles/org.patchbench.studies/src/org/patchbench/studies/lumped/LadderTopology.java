package org.patchbench.studies.lumped;

import java.util.List;

/** The ladders that are tried. Each is a list that says, from the antenna outwards, which parts are in shunt. */
public enum LadderTopology {
    /** The fewest parts that will do. */
    ANY,
    L,
    PI;

    /** In groups of equal length, the shortest first. */
    List<List<List<Boolean>>> ladders() {
        List<List<Boolean>> one = List.of(List.of(false), List.of(true));
        List<List<Boolean>> two = List.of(List.of(false, true), List.of(true, false));
        List<List<Boolean>> three = List.of(List.of(true, false, true));
        return switch (this) {
            case ANY -> List.of(one, two, three);
            case L -> List.of(two);
            case PI -> List.of(three);
        };
    }
}
