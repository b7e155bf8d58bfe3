package org.patchbench.model.draw;

import java.util.List;
import java.util.Map;

/**
 * What a drag asks of some numbers.
 *
 * @param shifts how much each would grow if none were a formula
 * @param edge if a size is dragged by one edge: the weight of each number in that edge's place, the size's first
 * @param rigid numbers that are to take their shift, or to stay, whatever variables they share
 */
public record Pull(Map<NumberCell, Double> shifts, Map<NumberCell, Double> edge, List<NumberCell> rigid) {
    static Pull of(Map<NumberCell, Double> shifts) {
        return new Pull(shifts, Map.of(), List.of());
    }
}
