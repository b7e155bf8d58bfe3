package org.patchbench.core.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.core.geometry.Region;

/** The layers of a layout from the bottom up, with air below and above. */
public record Stack(List<Layer> layers) {
    public Stack {
        layers = List.copyOf(layers);
    }

    public List<Copper> coppers() {
        return layers.stream()
                .filter(Copper.class::isInstance)
                .map(Copper.class::cast)
                .toList();
    }

    public List<Slab> slabs() {
        return slabs(0, layers.size());
    }

    /** That of air, if there are no slabs. */
    public double greatestPermittivity() {
        return slabs().stream()
                .mapToDouble(slab -> slab.dielectric().permittivity())
                .reduce(1, Math::max);
    }

    public Optional<Copper> find(String name) {
        return coppers().stream().filter(copper -> copper.name().equals(name)).findFirst();
    }

    /** Needs a name that the stack has, as do the methods below. */
    public Copper copper(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("There is no copper layer " + name + "."));
    }

    /** Of a copper layer over the bottom of the stack, in metres. */
    public double height(String name) {
        return slabs(0, index(name)).stream().mapToDouble(Slab::thickness).sum();
    }

    /** Of all dielectrics, in metres. */
    public double thickness() {
        return slabs().stream().mapToDouble(Slab::thickness).sum();
    }

    /** In the order in which they are met on the way from one copper layer to another. */
    public List<Slab> between(String from, String to) {
        return index(from) <= index(to)
                ? slabs(index(from), index(to))
                : between(to, from).reversed();
    }

    /** Those that are met on going on past the second copper layer, away from the first. */
    public List<Slab> beyond(String from, String to) {
        return index(from) <= index(to)
                ? slabs(index(to), layers.size())
                : slabs(0, index(to)).reversed();
    }

    /** The copper layers from one to another with both, from the bottom up. */
    public List<Copper> span(String from, String to) {
        return new Stack(layers.subList(Math.min(index(from), index(to)), Math.max(index(from), index(to)) + 1))
                .coppers();
    }

    /** With another region on each copper layer. */
    public Stack withRegions(Function<Copper, Region> region) {
        return new Stack(layers.stream()
                .map(layer -> layer instanceof Copper copper ? copper.with(region.apply(copper)) : layer)
                .toList());
    }

    private int index(String name) {
        return layers.indexOf(copper(name));
    }

    private List<Slab> slabs(int from, int to) {
        return layers.subList(from, to).stream()
                .filter(Slab.class::isInstance)
                .map(Slab.class::cast)
                .toList();
    }
}
