package org.patchbench.fullwave.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Currents;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.moments.Structure;

/** The current on each meshed copper layer. */
public final class LayerCurrents implements Currents {

    private final Map<String, Currents> layers = new LinkedHashMap<>();
    private final Currents uppermost;

    public LayerCurrents(Structure structure, ComplexVector solution) {
        List<Currents> radiators = new ArrayList<>();
        for (LayeredMedium.Foil foil : structure.medium().foils().reversed()) {
            int type = structure.types().indexOf(new SourceType.Horizontal(foil.node()));
            if (type >= 0) {
                Currents sheet = new SheetCurrents(structure, type, solution);
                layers.put(foil.name(), sheet);
                if (foil.height() > 0) {
                    radiators.add(sheet);
                }
            }
        }
        uppermost = Stream.concat(radiators.stream(), layers.values().stream())
                .findFirst()
                .orElse(point -> Density.ZERO);
    }

    @Override
    public Density at(Point point) {
        return uppermost.at(point);
    }

    @Override
    public Map<String, Currents> byLayer() {
        return Collections.unmodifiableMap(layers);
    }
}
