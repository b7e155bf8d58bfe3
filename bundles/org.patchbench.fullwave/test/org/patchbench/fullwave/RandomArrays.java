package org.patchbench.fullwave;

import java.util.Optional;
import java.util.Random;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;

/** Seeded small arrays of random elements without slots, from almost touching to well apart. */
final class RandomArrays {
    private RandomArrays() {}

    /** @param fed by a corporate tree */
    static Design of(long seed, boolean fed) {
        RandomDesigns elements = new RandomDesigns(seed);
        Random random = new Random(seed * 104_729);
        ArrayDesign array = draw(elements.next(), fed, random);
        while (array.patch().feed() instanceof Aperture
                || Antennas.solver(MeshLevel.NORMAL).check(array).stream().anyMatch(Problem::isError)) {
            array = draw(elements.next(), fed, random);
        }
        return array;
    }

    private static ArrayDesign draw(PatchDesign patch, boolean fed, Random random) {
        PatchDesign element = patch.withBoard(Optional.empty());
        double length = element.shape().outline().bounds().length();
        double waves = element.layout().walls().isEmpty() ? 2.1 : 4.2;
        double index = Math.sqrt(element.layers().equivalent().permittivity());
        double frequency = Physics.C0 / (waves * length * index);
        Box copper = element.layout().bounds();
        double gap = copper.diagonal() * Math.pow(100, random.nextDouble() - 1);
        ArrayPlan plan;
        if (fed) {
            plan = ArrayPlan.of(frequency, new ArrayLattice.Linear(2, 2 * (copper.length() + gap), true))
                    .withNetwork(Optional.of(FeedNetwork.of(FeedNetwork.Style.CORPORATE, element.layers())));
        } else if (random.nextBoolean()) {
            plan = ArrayPlan.of(
                    frequency, new ArrayLattice.Grid(2, 2, copper.length() + gap, copper.width() + gap, false));
        } else {
            plan = ArrayPlan.of(frequency, new ArrayLattice.Ring(3, 0.6 * copper.diagonal() + gap))
                    .withRotation(ArrayPlan.Rotation.RHCP);
        }
        return ArrayDesign.of(element, plan).withSweep(Optional.of(FrequencyGrid.around(frequency, 0.1)));
    }
}
