package org.patchbench.core.microstrip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;

/** The layers that a conductor on one side of the ground sees, each list going away from the ground. */
public record Layers(List<Dielectric> under, List<Dielectric> over, Metal metal) {

    /** The relative change of a permittivity over which a derivative is taken. */
    private static final double STEP = 0.01;
    /** Points in each factor e of wavenumber. */
    private static final int DENSITY = 2;

    /** A resonance moves by under a third as much as the frequency at which its laminate is read, and on FR-4 by 1 %. */
    private static final int PASSES = 6;

    public Layers {
        under = List.copyOf(under);
        over = List.copyOf(over);
    }

    /** What a conductor on one copper layer sees, whose current returns on another. */
    public static Layers of(Stack stack, String layer, String reference) {
        return new Layers(
                stack.between(reference, layer).stream().map(Slab::dielectric).toList(),
                stack.beyond(reference, layer).stream().map(Slab::dielectric).toList(),
                stack.copper(layer).metal());
    }

    public boolean isDispersive() {
        return hasDispersive(under) || hasDispersive(over);
    }

    /** The same materials, described by their values at a frequency in hertz. */
    public Layers statedAt(double hertz) {
        return isDispersive()
                ? new Layers(
                        under.stream().map(layer -> layer.statedAt(hertz)).toList(),
                        over.stream().map(layer -> layer.statedAt(hertz)).toList(),
                        metal)
                : this;
    }

    /**
     * The same materials, described by their values where something on them resonates.
     *
     * @param resonance in hertz, if the stated values were constant
     */
    public Layers statedAt(ToDoubleFunction<Layers> resonance) {
        return isDispersive()
                ? statedAt(settled(resonance.applyAsDouble(this), hertz -> resonance.applyAsDouble(statedAt(hertz))))
                : this;
    }

    /** The single isotropic layer with the same height and parallel-plate capacitance, for the stated values. */
    public Dielectric equivalent() {
        double height = 0;
        double elastance = 0;
        double loss = 0;
        for (Dielectric layer : under) {
            height += layer.thickness();
            elastance += layer.thickness() / layer.permittivity();
            loss += layer.lossTangent() * layer.thickness() / layer.permittivity();
        }
        return new Dielectric(height / elastance, loss / elastance, height);
    }

    /** From the ground to the open air, in metres. */
    double height() {
        return all().stream().mapToDouble(Dielectric::thickness).sum();
    }

    /** The highest permittivity. */
    double densest() {
        return all().stream().mapToDouble(Dielectric::permittivity).max().orElseThrow();
    }

    /** The same conductor with air for all layers, which is how its current sees them. */
    public Layers emptied() {
        return new Layers(List.of(Dielectric.air(equivalent().thickness())), List.of(), metal);
    }

    /** From the ground to the open air. */
    public List<Dielectric> all() {
        return Stream.concat(under.stream(), over.stream()).toList();
    }

    /** A layer's share of the electric energy is the logarithmic derivative of the effective permittivity by its own. */
    public Filling filling(ToDoubleFunction<Layers> effectivePermittivity) {
        List<Dielectric> layers = all();
        double base = effectivePermittivity.applyAsDouble(this);
        List<Filling.Share> shares = new ArrayList<>();
        for (int i = 0; i < layers.size(); i++) {
            Dielectric layer = layers.get(i);
            if (layer.lossTangent() > 0) {
                List<Dielectric> raised = new ArrayList<>(layers);
                raised.set(i, layer.with(layer.permittivity() * (1 + STEP), 0, layer.thickness()));
                Layers changed =
                        new Layers(raised.subList(0, under.size()), raised.subList(under.size(), raised.size()), metal);
                double share = (effectivePermittivity.applyAsDouble(changed) / base - 1) / STEP;
                shares.add(new Filling.Share(layer, Math.clamp(share, 0, 1)));
            }
        }
        return new Filling(shares);
    }

    /** How far the foil's thickness moves an edge outwards for the electric field, in metres. */
    public double electricGrowth() {
        return metal.electricEdgeGrowth(
                equivalent().thickness(),
                under.getLast().meanPermittivity(),
                over.isEmpty() ? 1 : over.getFirst().meanPermittivity());
    }

    /** The logarithm of what covers and unequal layers do to the capacitance of a charge wave; its wavenumber is in rad/m. */
    public double loading(double wavenumber) {
        return isPlain() ? 0 : Math.log(permittivitySum(wavenumber) / plain().permittivitySum(wavenumber));
    }

    boolean isPlain() {
        return under.size() == 1 && over.isEmpty() && !under.getFirst().isUniaxial();
    }

    /** The frequency that leads to itself. */
    static double settled(double start, DoubleUnaryOperator next) {
        double frequency = start;
        for (int pass = 0; pass < PASSES; pass++) {
            frequency = next.applyAsDouble(frequency);
        }
        return frequency;
    }

    /** The bare equivalent layer. */
    Layers plain() {
        return new Layers(List.of(equivalent()), List.of(), metal);
    }

    /** The sum of the permittivities that a static charge wave on the conductor's plane sees above and below. */
    double permittivitySum(double wavenumber) {
        return 1 / elastance(under, 0, wavenumber) + 1 / elastance(over.reversed(), 1, wavenumber);
    }

    /** Over all wavenumbers, for a function that falls off beyond the layers' scales and that of a conductor's size. */
    double integrate(DoubleUnaryOperator function, double size) {
        double thinnest = all().stream().mapToDouble(Dielectric::thickness).reduce(size, Math::min);
        double from = 0.01 / Math.max(size, equivalent().thickness());
        double span = Math.log(1000 / thinnest / from);
        int steps = (int) (span * DENSITY);
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double wavenumber = from * Math.exp(span * (i + 0.5) / steps);
            sum += wavenumber * function.applyAsDouble(wavenumber);
        }
        return from * function.applyAsDouble(from / 2) + sum * span / steps;
    }

    private static boolean hasDispersive(List<Dielectric> layers) {
        for (Dielectric layer : layers) {
            if (layer.isDispersive()) {
                return true;
            }
        }
        return false;
    }

    private static double elastance(List<Dielectric> layers, double start, double wavenumber) {
        double value = start;
        for (Dielectric layer : layers) {
            double tanh = Math.tanh(wavenumber * layer.thickness() * layer.anisotropy());
            double permittivity = layer.meanPermittivity();
            value = (value + tanh / permittivity) / (1 + permittivity * value * tanh);
        }
        return value;
    }
}
