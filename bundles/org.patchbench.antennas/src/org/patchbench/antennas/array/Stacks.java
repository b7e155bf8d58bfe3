package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** Brings the layouts of several designs onto the layers of one board. */
final class Stacks {
    private Stacks() {}

    /** The one with the most layers, or the first of those. */
    static Stack tallest(List<Layout> layouts) {
        return Collections.max(
                layouts.stream().map(Layout::stack).toList(),
                Comparator.comparingInt(it -> it.layers().size()));
    }

    /** With a baseboard's laminates under it. */
    static Stack backed(Stack stack, Baseboard baseboard) {
        List<Layer> layers = new ArrayList<>(stack.layers());
        List<Substrate> laminates = baseboard.laminates();
        for (int i = 0; i < laminates.size(); i++) {
            boolean last = i == laminates.size() - 1;
            String name = unused(last ? "back" : "inner", new Stack(layers));
            layers.addFirst(laminates.get(i).slab(Optional.empty()));
            layers.addFirst(new Copper(
                    name,
                    !last || baseboard.feedThrough().isEmpty(),
                    Region.EMPTY,
                    laminates.get(i).metal()));
        }
        return new Stack(layers);
    }

    /** Whether a board's layers hold a design's, one after the other. */
    static boolean holds(Stack board, Stack own) {
        return offset(board, own).isPresent();
    }

    /** As high up as its layers are found in the board's, under their names and with their foils. */
    static Layout onto(Stack board, Layout own) {
        int offset = offset(board, own.stack()).orElseThrow();
        Map<String, String> names = new HashMap<>();
        List<Layer> layers =
                new ArrayList<>(board.withRegions(any -> Region.EMPTY).layers());
        for (int i = 0; i < own.stack().layers().size(); i++) {
            Layer layer = own.stack().layers().get(i);
            if (layer instanceof Copper copper && layers.get(offset + i) instanceof Copper host) {
                names.put(copper.name(), host.name());
                layers.set(offset + i, host.with(copper.region()));
            } else {
                layers.set(offset + i, layer);
            }
        }
        UnaryOperator<String> name = old -> Objects.requireNonNull(names.get(old));
        UnaryOperator<Via> via = it -> new Via(it.centre(), it.diameter(), name.apply(it.from()), name.apply(it.to()));
        UnaryOperator<Gap> gap = it -> new Gap(name.apply(it.layer()), it.span(), it.width());
        return new Layout(
                new Stack(layers),
                own.vias().stream().map(via).toList(),
                own.walls().stream()
                        .map(it -> new Wall(it.line(), name.apply(it.from()), name.apply(it.to())))
                        .toList(),
                own.parts().stream()
                        .map(it -> new LumpedPart(
                                it.name(), gap.apply(it.gap()), it.resistance(), it.inductance(), it.capacitance()))
                        .toList(),
                own.holes(),
                own.ports().stream()
                        .<Port>map(port -> switch (port) {
                            case Port.Probe it -> new Port.Probe(it.name(), via.apply(it.pin()), it.ideal());
                            case Port.Line it ->
                                new Port.Line(
                                        it.name(),
                                        name.apply(it.layer()),
                                        name.apply(it.reference()),
                                        it.end(),
                                        it.lead());
                            case Port.Across it -> new Port.Across(it.name(), gap.apply(it.gap()));
                        })
                        .toList(),
                own.board(),
                Optional.empty());
    }

    /** Layouts on one board's layers, each at its site. Their copper must not touch. */
    static Layout together(List<Layout> own, List<Site> sites) {
        Layout all = Layout.ofSeparate(IntStream.range(0, sites.size())
                .mapToObj(i -> own.get(i).at(sites.get(i).placement()))
                .toList());
        List<Layer> layers = new ArrayList<>(all.stack().layers());
        for (int index = 0; index < layers.size(); index++) {
            int at = index;
            if (layers.get(at) instanceof Slab slab && slab.block().isPresent()) {
                Region blocks = Region.unionOf(IntStream.range(0, sites.size())
                        .mapToObj(i -> sites.get(i)
                                .placement()
                                .of(((Slab) own.get(i).stack().layers().get(at))
                                        .block()
                                        .orElse(Region.EMPTY)))
                        .toList());
                layers.set(at, new Slab(slab.name(), slab.dielectric(), slab.role(), Optional.of(blocks)));
            }
        }
        return all.withStack(new Stack(layers));
    }

    private static OptionalInt offset(Stack board, Stack own) {
        int count = own.layers().size();
        return IntStream.iterate(board.layers().size() - count, offset -> offset >= 0, offset -> offset - 1)
                .filter(offset -> IntStream.range(0, count)
                        .allMatch(i -> agree(
                                board.layers().get(offset + i), own.layers().get(i))))
                .findFirst();
    }

    private static boolean agree(Layer one, Layer other) {
        return one instanceof Copper first
                ? other instanceof Copper second && first.plane() == second.plane()
                : one instanceof Slab a
                        && other instanceof Slab b
                        && a.dielectric().equals(b.dielectric())
                        && a.block().isPresent() == b.block().isPresent();
    }

    private static String unused(String wanted, Stack stack) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? wanted : wanted + " " + number)
                .filter(name -> stack.coppers().stream()
                        .noneMatch(copper -> copper.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }
}
