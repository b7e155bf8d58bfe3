package org.patchbench.cavity.circuit;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.modes.Cavity;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Flanked;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/**
 * An inset line and the patch beside it, as coupled lines. Near the primary mode's frequency the pair acts as the
 * line alone would, but with another coupling to the mode, a shift of its frequency and a series reactance.
 */
final class Notch {

    /** The sections of line into which the depth is cut. */
    private static final int STEPS = 6;

    private final Line line;
    private final double end;
    private final double depth;
    private final double height;
    private final double permittivity;
    private final double wavenumber;
    private final Microstrip strip;
    private final Microstrip.Wave alone;
    private final Flanked electric;
    private final Flanked magnetic;

    /**
     * @param contact the state where the line alone would have to meet the patch, to be the same outside it
     * @param injected into the mode on the way, over j
     */
    private record Passage(LineState contact, double injected) {}

    Notch(Traits traits, Cavity cavity, Microstrip strip, double frequency) {
        line = (Line) traits.design().feed();
        end = line.inset() - traits.length() / 2;
        depth = Math.max(0, end - cavity.front(line.y()));
        height = traits.height();
        permittivity = traits.permittivity();
        wavenumber = Physics.wavenumber(frequency);
        this.strip = strip;
        alone = strip.at(frequency);
        Layers layers = traits.layers();
        electric = flanked(layers, line);
        magnetic = flanked(layers.emptied(), line);
    }

    /** The same notch near another mode's frequency, in hertz. */
    Notch(Notch other, double frequency) {
        line = other.line;
        end = other.end;
        depth = other.depth;
        height = other.height;
        permittivity = other.permittivity;
        wavenumber = Physics.wavenumber(frequency);
        strip = other.strip;
        alone = strip.at(frequency);
        electric = other.electric;
        magnetic = other.magnetic;
    }

    /** Thick foil widens the copper on both sides of each gap, but cannot close it. */
    private static Flanked flanked(Layers layers, Line line) {
        double gap = line.gap() * Math.exp(-2 * layers.electricGrowth() / line.gap());
        Flanked thin = Flanked.of(layers, line.contactWidth() + line.gap() - gap, gap);
        Dielectric layer = layers.equivalent();
        double plates = layer.permittivity() * (line.gap() - gap) / layer.thickness();
        return new Flanked(thin.ground(), thin.mutual(), thin.fringe() + plates);
    }

    Line line() {
        return line;
    }

    /** Where the line meets the patch. */
    Point contact() {
        return new Point(end, line.y());
    }

    double depth() {
        return depth;
    }

    /** The width of parallel plate whose electric energy the patch loses, in metres. */
    double electricWidth() {
        return line.contactWidth() + 2 * line.gap() - height / permittivity * electric.loading(magnetic.coupling());
    }

    double magneticWidth() {
        return line.contactWidth() + 2 * line.gap() - height * magnetic.loading(magnetic.coupling());
    }

    /** That of a wave along the gaps, over that of the patch's layers. */
    double slotPermittivity() {
        return electric.mutual() / magnetic.mutual() / permittivity;
    }

    /** In series at the contact, in units of μ0 times the height. */
    double inductance() {
        LineState contact = driven().contact;
        return -contact.voltage() / (ratio(contact) * wavenumber * Physics.ETA0 * height);
    }

    /** The impedance of the line, in the same unit. */
    double impedance() {
        return alone.impedance() / (wavenumber * Physics.ETA0 * height);
    }

    /** What takes the place of the mode's value at the contact. */
    double coupling(ToDoubleFunction<Point> mode) {
        LineState own = following(mode).contact;
        LineState driven = driven().contact;
        return own.voltage() - own.current() * driven.voltage() / ratio(driven);
    }

    /** The factor on the mode's frequency. */
    double detuning(ToDoubleFunction<Point> mode) {
        Passage passage = following(mode);
        double susceptance = coupling(mode) * passage.contact.current() - passage.injected;
        return 1 / Math.sqrt(Math.max(0.25, 1 + susceptance * Physics.ETA0 * height / (wavenumber * permittivity)));
    }

    private static double ratio(LineState driven) {
        return Math.max(0.2, driven.current());
    }

    /** With a current at the contact and the patch at rest. */
    private Passage driven() {
        return pass(new LineState(0, 1), distance -> 0);
    }

    /** With the mode at unit amplitude and no current at the contact. */
    private Passage following(ToDoubleFunction<Point> mode) {
        DoubleUnaryOperator beside = distance -> mode.applyAsDouble(new Point(end - distance, line.y()));
        return pass(new LineState((1 - magnetic.coupling()) * beside.applyAsDouble(0), 0), beside);
    }

    /** The line's voltage is counted from the share of the patch's that is induced in it, which leaves a shunt coupling. */
    private Passage pass(LineState start, DoubleUnaryOperator patch) {
        double impedance = Physics.ETA0 / Math.sqrt(electric.total() * magnetic.total());
        double step = wavenumber * Math.sqrt(electric.total() / magnetic.total()) * depth / STEPS;
        double shunt = step / impedance * (magnetic.coupling() - electric.coupling());
        LineState state = start;
        double injected = 0;
        for (int i = 0; i < STEPS; i++) {
            double beside = patch.applyAsDouble((i + 0.5) * depth / STEPS);
            state = state.along(impedance, step / 2);
            injected -= shunt * state.voltage() * beside;
            state = new LineState(state.voltage(), state.current() + shunt * beside).along(impedance, step / 2);
        }
        double mouth = magnetic.coupling() * patch.applyAsDouble(depth);
        return new Passage(
                new LineState(state.voltage() + mouth, state.current())
                        .along(alone.impedance(), -alone.phase() * depth),
                injected + mouth * state.current());
    }
}
