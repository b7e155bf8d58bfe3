package org.patchbench.fullwave;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignVector;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.math.Kriging;
import org.patchbench.fullwave.live.NarrowFeatures;

/** The designs of one form and topology round a centre, as points. Thread-safe. */
final class DesignSpace {
    /** In {@link Kriging#UNIT}s, how far any number may lie from the centre's. */
    private static final double REACH = 5;

    private static final double MARGIN = 1.5;

    /** Growing a model asks for the same few hundred designs again and again. */
    private static final int REMEMBERED = 512;

    private final DesignVector numbers;
    private final double size;
    private final double[] weights;
    private final LayoutTopology topology;
    private final NarrowFeatures narrows;
    private final Map<Design, Optional<Place>> known = new ConcurrentHashMap<>();

    record Place(Layout layout, double[] point) {}

    DesignSpace(Design centre) {
        Layout layout = centre.layoutToSolve();
        numbers = new DesignVector(centre);
        size = layout.withBoard(Optional.empty()).bounds().diagonal();
        weights = numbers.weights(size);
        topology = LayoutTopology.of(layout);
        narrows = new NarrowFeatures(layout, size);
    }

    /** Nothing for a design with errors, of another form or topology, or too far from the centre. */
    Optional<Place> place(Design design) {
        if (known.size() > REMEMBERED) {
            known.clear();
        }
        Optional<Place> place = Optional.ofNullable(known.get(design)).orElseGet(() -> find(design));
        known.put(design, place);
        return place;
    }

    /** Whether a design lies so far inside that those a usual step from it do too. */
    boolean holds(Design design) {
        return near(design, REACH - MARGIN).isPresent() && place(design).isPresent();
    }

    /** Whether that is all that keeps a design out. */
    boolean changesTopology(Design design) {
        return near(design, REACH)
                .filter(place -> !LayoutTopology.of(place.layout).equals(topology))
                .isPresent();
    }

    private Optional<Place> near(Design design, double reach) {
        return numbers.changesTo(new DesignVector(design), size)
                .map(changes -> Arrays.stream(changes)
                        .map(change -> change / Kriging.UNIT)
                        .toArray())
                .filter(changes -> Arrays.stream(changes).allMatch(change -> Math.abs(change) <= reach))
                .filter(changes -> design.isSound())
                .map(changes -> new Place(design.layoutToSolve(), changes));
    }

    private Optional<Place> find(Design design) {
        return near(design, REACH)
                .filter(place -> Refusals.of(place.layout).isEmpty()
                        && LayoutTopology.of(place.layout).equals(topology))
                .map(place -> new Place(
                        place.layout,
                        DoubleStream.concat(
                                        Arrays.stream(MathArrays.ebeMultiply(place.point, weights)),
                                        Arrays.stream(narrows.coordinates(place.layout)))
                                .toArray()));
    }
}
