package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.Board;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.cavity.radiation.GroundPlate;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Pattern;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.cavity.radiation.Radiator;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldSolution;

/** The far field and the surface current of a circuit at one frequency. */
public final class CavityFields {
    /** Modes weaker than this, against the strongest, are left out. */
    private static final double NEGLIGIBLE = 1e-3;

    private final Circuit circuit;
    private final PatchModes patch;
    private final CircuitState response;
    private final double frequency;
    private final List<Eigenmode> modes = new ArrayList<>();
    private final List<Complex> amplitudes = new ArrayList<>();
    private final List<Complex> radiating = new ArrayList<>();

    private CavityFields(Circuit circuit, double frequency) {
        this.circuit = circuit;
        this.frequency = frequency;
        patch = circuit.patch();
        response = circuit.at(frequency);
        int count = circuit.resonators().size();
        double strongest = IntStream.range(0, count)
                .mapToDouble(i -> response.amplitude(i).norm())
                .max()
                .orElse(0);
        for (int i = 0; i < count; i++) {
            if (response.amplitude(i).norm() >= NEGLIGIBLE * strongest) {
                ModeCircuit resonator = circuit.resonators().get(i);
                Complex amplitude = response.amplitude(i).multiply(response.phase());
                modes.add(resonator.shape());
                amplitudes.add(amplitude);
                // Only the two lowest modes' corrections belong to the mode itself.
                radiating.add(amplitude.multiply(
                        i < 2
                                ? Math.sqrt(resonator.radiation()
                                        / circuit.resonators().getFirst().radiation())
                                : 1));
            }
        }
    }

    public static FieldSolution of(Circuit circuit, double frequency) {
        CavityFields fields = new CavityFields(circuit, frequency);
        return new FieldSolution(
                frequency,
                fields.farField(),
                fields.currents(),
                fields.response.flow().budget());
    }

    /** As a ratio; mismatch is not counted. */
    public static double broadsideGain(Circuit circuit, double frequency) {
        CavityFields fields = new CavityFields(circuit, frequency);
        return fields.farField().at(0, 0).power()
                * fields.response.flow().budget().efficiency();
    }

    private FarField farField() {
        Optional<MagneticCurrent> slot = circuit.coupler().slot();
        // A slot's drive is in quadrature with the amplitudes, and its own voltage is the phase reference here.
        Complex turn = slot.isPresent() ? Complex.MINUS_I.divide(response.phase()) : Complex.ONE;
        MagneticCurrent rim =
                patch.cavity().rim(modes, radiating.stream().map(turn::multiply).toList());
        Optional<Board> board = patch.board(frequency);
        if (board.isPresent()) {
            GroundPlate plate = new GroundPlate(board.get(), frequency, rim, slot);
            return new Pattern(plate.radiator(), plate.size(), true);
        }
        double size = Physics.wavenumber(frequency) * rim.reach().length();
        Radiator above = patch.slab(frequency).radiator(rim);
        if (slot.isEmpty()) {
            return new Pattern(above, size, false);
        }
        GroundedSlab feedLayers = new GroundedSlab(
                List.of(((Aperture) patch.design().feed())
                        .substrate()
                        .dielectric()
                        .at(frequency)),
                Dielectric.air(0),
                frequency);
        Radiator below = feedLayers.radiator(slot.get()).mirrored();
        return new Pattern(
                (sin, cos, cosPhi, sinPhi) -> (cos >= 0 ? above : below).field(sin, cos, cosPhi, sinPhi), size, true);
    }

    private Currents currents() {
        Complex oneWatt = new Complex(Math.sqrt(2 / response.flow().total()));
        Complex perSlope = oneWatt.multiplyPlusI()
                .divide(2 * Math.PI * frequency * Physics.MU0 * patch.traits().height());
        Complex onLine = oneWatt.multiply(response.phase());
        Function<Point, Optional<Complex>> line =
                circuit.coupler().lineCurrent(frequency, response.drive().contact());
        return point -> line.apply(point)
                .map(current -> new Currents.Density(current.multiply(onLine), Complex.ZERO))
                .orElseGet(() -> isOnPatch(point) ? density(point, perSlope) : Currents.Density.ZERO);
    }

    private Currents.Density density(Point point, Complex perSlope) {
        Phasors slope = Phasors.ZERO;
        for (int i = 0; i < modes.size(); i++) {
            slope = slope.plus(Phasors.of(
                    amplitudes.get(i).multiply(perSlope), modes.get(i).gradient(point)));
        }
        return new Currents.Density(
                new Complex(slope.firstRe(), slope.firstIm()), new Complex(slope.secondRe(), slope.secondIm()));
    }

    private boolean isOnPatch(Point point) {
        Traits traits = patch.traits();
        double cut = traits.cornerCut();
        double diagonal = Math.abs(point.x() + Math.signum(cut) * point.y());
        boolean inNotch = patch.design().feed() instanceof Line line
                && point.x() < line.inset() - traits.length() / 2
                && Math.abs(point.y() - line.y()) < line.contactWidth() / 2 + line.gap();
        return !inNotch
                && Math.abs(point.x()) <= -patch.cavity().front(point.y())
                && Math.abs(point.y()) <= traits.width() / 2
                && diagonal <= (traits.length() + traits.width()) / 2 - Math.abs(cut);
    }
}
