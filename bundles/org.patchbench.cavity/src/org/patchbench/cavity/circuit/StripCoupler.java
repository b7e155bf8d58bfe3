package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/**
 * A probe, or the end of a microstrip line: a ribbon of current between patch and ground. The modes that are not
 * summed one by one are its inductance.
 */
final class StripCoupler implements Coupler {
    /** A ribbon this many diameters wide has the inductance of a wire. */
    private static final double RIBBON = Math.exp(1.5) / 2;

    private final PatchModes patch;
    private final Point contact;
    private final double[] couplings;
    private final double remainder;
    private final double height;
    private final double permittivity;
    private final List<Section> sections = new ArrayList<>();

    /** @param extra length that stands for the fringing at a step in width */
    private record Section(Microstrip line, double length, double extra) {}

    StripCoupler(PatchModes patch, Adjustment adjustment, Probe probe) {
        this(patch, adjustment, new Point(probe.x(), probe.y()), RIBBON * probe.diameter());
    }

    StripCoupler(PatchModes patch, Adjustment adjustment, Line line) {
        this(
                patch,
                adjustment,
                new Point(
                        Math.max(
                                line.inset() - patch.traits().length() / 2,
                                patch.cavity().front(line.y())),
                        line.y()),
                line.contactWidth());
        Layers layers = patch.design().layers();
        double inside = contact.x() + patch.traits().length() / 2;
        Microstrip main = patch.strip(layers, line.width());
        if (line.transformer().isPresent()) {
            Transformer step = line.transformer().get();
            Microstrip narrow = patch.strip(layers, step.width());
            sections.add(new Section(
                    narrow, inside + step.length(), narrow.openEnd() * Math.max(0, 1 - line.width() / step.width())));
            sections.add(new Section(
                    main,
                    line.length(),
                    line.length() > 0 ? main.openEnd() * Math.max(0, 1 - step.width() / line.width()) : 0));
        } else {
            sections.add(new Section(main, inside + line.length(), 0));
        }
    }

    private StripCoupler(PatchModes patch, Adjustment adjustment, Point contact, double width) {
        this.patch = patch;
        this.contact = contact;
        height = patch.traits().height();
        permittivity = patch.traits().permittivity();
        couplings = new double[patch.resonators().size()];
        double sum = patch.cavity().staticSum(contact, width);
        for (int i = 0; i < couplings.length; i++) {
            ModeCircuit resonator = patch.resonators().get(i);
            Eigenmode mode = resonator.shape();
            double mean = Coupler.mean(mode::value, contact, width) * Math.sqrt(resonator.weight());
            if (mode.wavenumber() > 0) {
                sum -= mean * mean / (mode.wavenumber() * mode.wavenumber());
            }
            if (i < 2) {
                mean += patch.notchCoupling(i)
                        + adjustment.of(i == 0 ? Residual.OFFSET : Residual.CROSS_OFFSET) * mode.peak();
            }
            couplings[i] = mean * Coupler.strength(adjustment, i);
        }
        Coupler.mix(couplings, adjustment);
        remainder = sum
                + adjustment.of(Residual.REACTANCE) / (2 * Math.PI)
                + patch.notch()
                        .map(notch -> notch.inductance() + adjustment.of(Residual.LINE_REACTANCE) * notch.impedance())
                        .orElse(0.0);
    }

    @Override
    public double coupling(int mode) {
        return couplings[mode];
    }

    @Override
    public double rate(double frequency) {
        return 1;
    }

    @Override
    public FeedState drive(double frequency, Complex modal) {
        double wavenumber = Physics.wavenumber(frequency);
        double nearness = wavenumber * wavenumber * permittivity / (patch.continuum() * patch.continuum());
        // The far modes' rise with frequency, from their mean density.
        double rise = -Math.log1p(-Math.min(nearness, 0.9)) / (4 * Math.PI);
        Terminal atPatch = new Terminal(
                modal.add(new Complex(0, wavenumber * Physics.ETA0 * height * (remainder + rise))), Complex.ONE);
        Terminal terminal = atPatch;
        PowerFlow losses = PowerFlow.NONE;
        for (Section section : sections) {
            Microstrip.Wave wave = section.line.at(frequency);
            Terminal next = terminal.along(wave, section.length + section.extra);
            losses = losses.plus(PowerFlow.inLine(wave, next.flow() - terminal.flow()));
            terminal = next;
        }
        return new FeedState(atPatch, terminal, losses);
    }

    @Override
    public double loadedFrequency(int mode, ModeCircuit resonator) {
        return resonator.frequency();
    }

    @Override
    public Optional<MagneticCurrent> slot() {
        return Optional.empty();
    }

    @Override
    public Function<Point, Optional<Complex>> lineCurrent(double frequency, Terminal atPatch) {
        List<Microstrip.Wave> waves =
                sections.stream().map(section -> section.line.at(frequency)).toList();
        return point -> {
            double distance = contact.x() - point.x();
            Terminal terminal = atPatch;
            for (int i = 0; i < waves.size() && distance >= 0; i++) {
                Section section = sections.get(i);
                double width = section.line.width();
                if (distance <= section.length && Math.abs(point.y() - contact.y()) <= width / 2) {
                    return Optional.of(
                            terminal.along(waves.get(i), distance).current().divide(width));
                }
                terminal = terminal.along(waves.get(i), section.length + section.extra);
                distance -= section.length;
            }
            return Optional.empty();
        };
    }
}
