package org.patchbench.fullwave.green;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.math.Physics;
import org.patchbench.fullwave.mesh.Grounds;

/**
 * Laterally infinite layers between two half spaces of air. Node i is the plane under layer i.
 *
 * @param foils the copper layers, from the bottom up
 * @param ground the node of the ground from which heights are measured, and at which the layers of a board fade out
 * @param endless whether the layers are taken as they are; if not, they fade out beyond a board
 * @param blur the length in metres over which the layers fade out beyond a board; shorter waves still see them
 */
public record LayeredMedium(
        List<Stratum> layers, List<Foil> foils, List<LumpedPart> parts, int ground, boolean endless, double blur) {

    /** A slab, or a slice of one. */
    public record Stratum(double thickness, Slab material) {
        /** The relative permittivity for a field along z. */
        public Complex alongZ() {
            return lossy(material.dielectric().permittivity());
        }

        public Complex inPlane() {
            return lossy(material.dielectric().inPlane());
        }

        private Complex lossy(double permittivity) {
            return new Complex(
                    permittivity, -permittivity * material.dielectric().lossTangent());
        }
    }

    /**
     * A copper layer.
     *
     * @param infinite whether it is a plane that is part of the medium, and needs no mesh
     * @param height over the copper that carries its return current, in metres: zero for a ground, infinite if none does
     */
    public record Foil(String name, int node, boolean infinite, double height, Metal metal) {}

    /**
     * Waves shorter than a cell of the mesh are its own errors, and those shorter than an opening in the ground are the
     * opening's. Both lie within the board, so the layers must stay for them.
     *
     * <p>A laminate between two whole planes of a board carries next to no field. Left in, it would reach past the board
     * and guide surface waves that the board does not have, so it becomes air.
     */
    public static LayeredMedium of(Layout layout, double cell, boolean enclosesBoard) {
        Grounds grounds = new Grounds(layout, enclosesBoard);
        List<Stratum> layers = new ArrayList<>();
        List<Foil> foils = new ArrayList<>();
        boolean endless = layout.board().isEmpty() || enclosesBoard;
        Copper origin = endless ? grounds.main() : grounds.facing();
        int ground = 0;
        for (Layer layer : layout.stack().layers()) {
            switch (layer) {
                case Slab slab -> {
                    boolean empty = !endless && grounds.isShutIn(layers.size() + foils.size());
                    layers.add(new Stratum(slab.thickness(), empty ? Slab.air(slab.thickness()) : slab));
                }
                case Copper copper -> {
                    ground = copper.equals(origin) ? layers.size() : ground;
                    double height = grounds.isGround(copper) ? 0 : grounds.height(copper);
                    foils.add(
                            new Foil(copper.name(), layers.size(), grounds.isInfinite(copper), height, copper.metal()));
                }
            }
        }
        double blur = Math.max(cell, 2 * grounds.widestOpening()) / (2 * Math.PI);
        return new LayeredMedium(layers, foils, layout.parts(), ground, endless, blur);
    }

    public int nodes() {
        return layers.size() + 1;
    }

    public int node(String copper) {
        return foils.stream()
                .filter(foil -> foil.name.equals(copper))
                .findFirst()
                .orElseThrow()
                .node;
    }

    /** The copper at a node, or else the next one above it. */
    public Foil foil(int node) {
        return foils.stream().filter(foil -> foil.node >= node).findFirst().orElseThrow();
    }

    public boolean hasInfinitePlane(int node) {
        for (Foil foil : foils) {
            if (foil.node == node) {
                return foil.infinite;
            }
        }
        return false;
    }

    /** Of a node above the ground, in metres. */
    public double height(int node) {
        double height = 0;
        for (int i = Math.min(node, ground); i < Math.max(node, ground); i++) {
            height += layers.get(i).thickness();
        }
        return node < ground ? -height : height;
    }

    /** The greatest refractive index. */
    public double index() {
        return Math.sqrt(layers.stream()
                .mapToDouble(layer ->
                        Math.max(layer.alongZ().getReal(), layer.inPlane().getReal()))
                .max()
                .orElse(1));
    }

    /** No less than the wavenumber of any wave that the layers guide, in rad/m. That on thin layers is little more than in air. */
    public double slowestWave(double frequency) {
        double inAir = Physics.wavenumber(frequency);
        double binding = inAir
                * (index() * index() - 1)
                * layers.stream()
                        .filter(layer -> layer.alongZ().getReal() > 1)
                        .mapToDouble(Stratum::thickness)
                        .sum();
        boolean plates = foils.stream().filter(Foil::infinite).count() > 1;
        return inAir * (plates ? index() : Math.min(index(), Math.hypot(1, binding)));
    }

    /** Whether power can run away along the layers: as a surface wave, or between two planes. */
    public boolean guidesWaves() {
        return endless && (index() > 1 || foils.stream().filter(Foil::infinite).count() > 1);
    }

    /** The node that is nearest to a height. */
    public int nodeAt(double height) {
        return IntStream.range(0, nodes())
                .boxed()
                .min(Comparator.comparingDouble(node -> Math.abs(height(node) - height)))
                .orElseThrow();
    }

    /** With a layer cut in two at a height, or with air added up to it. */
    public LayeredMedium withNodeAt(double height) {
        int near = nodeAt(height);
        double offset = height - height(near);
        if (Math.abs(offset) < Region.RESOLUTION) {
            return this;
        }
        int node = offset > 0 ? near + 1 : near;
        List<Stratum> all = new ArrayList<>(layers);
        if (node == 0 || node == nodes()) {
            all.add(near, new Stratum(Math.abs(offset), Slab.air(Math.abs(offset))));
        } else {
            Stratum whole = all.remove(node - 1);
            double lower = height - height(node - 1);
            all.addAll(
                    node - 1,
                    List.of(new Stratum(lower, whole.material), new Stratum(whole.thickness - lower, whole.material)));
        }
        List<Foil> shifted = foils.stream()
                .map(it -> new Foil(it.name, it.node >= node ? it.node + 1 : it.node, it.infinite, it.height, it.metal))
                .toList();
        return new LayeredMedium(all, shifted, parts, ground >= node ? ground + 1 : ground, endless, blur);
    }

    /** With air in place of some slabs. */
    public LayeredMedium without(Set<Slab> slabs) {
        return withMaterials(slab -> slabs.contains(slab) ? Slab.air(slab.thickness()) : slab);
    }

    public LayeredMedium withoutPlanes() {
        List<Foil> meshed = foils.stream()
                .map(it -> new Foil(it.name, it.node, false, it.height, it.metal))
                .toList();
        return new LayeredMedium(layers, meshed, parts, ground, endless, blur);
    }

    /** Lumped parts lose their resistance too. */
    public LayeredMedium withPerfectMetal() {
        List<Foil> perfect = foils.stream()
                .map(it ->
                        it.metal.isPerfect() ? it : new Foil(it.name, it.node, it.infinite, it.height, Metal.PERFECT))
                .toList();
        List<LumpedPart> reactive = parts.stream()
                .map(it -> new LumpedPart(it.name(), it.gap(), 0, it.inductance(), it.capacitance()))
                .toList();
        return new LayeredMedium(layers, perfect, reactive, ground, endless, blur);
    }

    /** Needs constant materials. */
    public LayeredMedium withLosslessLayers() {
        return withMaterials(LayeredMedium::lossless);
    }

    public LayeredMedium withoutLoss() {
        return withLosslessLayers().withPerfectMetal();
    }

    /** A layer of a constant material without its loss. */
    public static Slab lossless(Slab slab) {
        Dielectric own = slab.dielectric();
        return new Slab(slab.name(), own.with(own.permittivity(), 0, own.thickness()), slab.role());
    }

    /** With constant materials, as they are at a frequency. */
    public LayeredMedium at(double frequency) {
        return withMaterials(slab -> slab.at(frequency));
    }

    private LayeredMedium withMaterials(UnaryOperator<Slab> change) {
        List<Stratum> changed = layers.stream()
                .map(it -> new Stratum(it.thickness, change.apply(it.material)))
                .toList();
        return new LayeredMedium(changed, foils, parts, ground, endless, blur);
    }
}
