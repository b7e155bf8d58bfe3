package org.patchbench.exchange.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;

/** The turn that lays a layout along openEMS's mesh. Sizes are in millimetres, on 1 mm of air. */
class SquaringTest {
    private static final Region TRACK = box(0, -1, 20, 1);
    private static final Port.Line PORT =
            new Port.Line("", "top", "ground", new Segment(at(0, -1), at(0, 1)), List.of());

    @Test
    void aLayoutAtAnyAngleIsTurnedBackOntoTheAxes() {
        Random random = new Random(1);
        Layout layout = layout(TRACK.union(Region.circle(at(25, 0), 8e-3)), PORT);
        assertThat(Squaring.turn(layout)).isZero();
        for (int i = 0; i < 20; i++) {
            double angle = random.nextDouble(-Math.PI, Math.PI);
            double turn = Squaring.turn(layout.at(new Placement(at(3, 4), angle)));
            assertThat(Math.abs(turn)).isLessThanOrEqualTo(Math.PI / 4);
            assertThat(Math.IEEEremainder(angle + turn, Math.PI / 2)).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void aPatchOutweighsItsSlantedLine() {
        Placement slant = new Placement(at(0, 0), 0.5);
        assertThat(Squaring.turn(layout(slant.of(TRACK).union(box(15, -5, 45, 30)), PORT.at(slant))))
                .isZero();
    }

    private static Layout layout(Region copper, Port port) {
        Copper top = Copper.of("top", copper, Metal.COPPER);
        Stack stack = new Stack(List.of(Copper.plane("ground", Region.EMPTY, Metal.COPPER), Slab.air(1e-3), top));
        return new Layout(stack, List.of(), List.of(), List.of(port));
    }

    private static Region box(double left, double front, double right, double back) {
        return Region.of(Box.around(List.of(at(left, front), at(right, back))));
    }

    private static Point at(double x, double y) {
        return new Point(x * 1e-3, y * 1e-3);
    }
}
