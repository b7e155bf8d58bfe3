package org.patchbench.antennas.array.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;

/** Works out each element's turn, amplitude and phase. */
final class ElementWeights {
    private ElementWeights() {}

    static List<Site> of(ArrayPlan plan) {
        List<Site> places = plan.lattice().sites();
        double[] amplitudes = taper(plan, places.size());
        Arrays.setAll(
                amplitudes,
                i -> plan.off().contains(i + 1)
                        ? 0
                        : amplitudes[i] * places.get(i).amplitude());
        double strongest = Arrays.stream(amplitudes).map(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
        Point slope = plan.steering().direction().times(-Physics.wavenumber(plan.frequency()));
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            Site place = places.get(i);
            double turn = plan.rotation() == ArrayPlan.Rotation.NONE ? 0 : turn(plan.lattice(), i);
            double phase = plan.steering().quantised(slope.dot(place.at()))
                    + place.phase()
                    + (plan.rotation() == ArrayPlan.Rotation.RHCP ? -turn : turn)
                    + (amplitudes[i] < 0 ? Math.PI : 0);
            sites.add(new Site(place.at(), place.turn() + turn, Math.abs(amplitudes[i]) / strongest, phase));
        }
        return List.copyOf(sites);
    }

    /** A grid's is the product of a row's and a column's. */
    private static double[] taper(ArrayPlan plan, int count) {
        Optional<ArrayLattice.Grid> grid = plan.lattice().grid();
        if (grid.isEmpty() || plan.taper() instanceof Taper.Custom) {
            return plan.taper().along(count);
        }
        double[] row = plan.taper().along(grid.get().countX());
        double[] column = plan.taper().along(grid.get().countY());
        return IntStream.range(0, count)
                .mapToDouble(i -> row[i % row.length] * column[i / row.length])
                .toArray();
    }

    /** Once round a ring or each block of 2 × 2; otherwise a quarter from each element to the next. */
    private static double turn(ArrayLattice lattice, int index) {
        if (lattice instanceof ArrayLattice.Ring ring) {
            return 2 * Math.PI * index / ring.count();
        }
        if (lattice instanceof ArrayLattice.Grid grid && grid.countX() > 1 && grid.countY() > 1) {
            int column = index % grid.countX() % 2;
            return Math.PI / 2 * (index / grid.countX() % 2 == 0 ? column : 3 - column);
        }
        return Math.PI / 2 * (index % 4);
    }
}
