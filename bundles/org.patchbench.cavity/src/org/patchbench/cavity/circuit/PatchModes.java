package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.modes.Cavity;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.cavity.radiation.GroundPlate;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Filling;
import org.patchbench.core.microstrip.Fringe;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** A design's modes with all their losses: everything but the feed. The first two are the primary and the cross mode. */
public final class PatchModes {
    /** Modes are summed one by one up to these multiples of the primary mode's wavenumber and of the sweep's end. */
    private static final double PAST_PRIMARY = 3.2;

    private static final double PAST_SWEEP = 1.8;
    /** Over this last share of that range they fade out, so that no result jumps when a mode crosses its end. */
    private static final double FADE = 0.2;

    private final Traits traits;
    private final Cavity cavity;
    private final Optional<Notch> notch;
    private final Optional<NotchedPrimaryMode> distortion;
    private final Cutouts cuts;
    private final Adjustment calibrated;
    private final double limit;
    private final Calibration calibration;
    private final Map<Integer, BoardEffect> boardEffects;
    private final Map<Strip, Microstrip> strips;
    private final List<ModeCircuit> resonators = new ArrayList<>();

    private record Strip(Layers layers, double width) {}

    /** @param top the highest frequency of interest, in hertz; zero for the lowest modes only */
    public PatchModes(PatchDesign design, double top, Calibration calibration) {
        this(design, top, calibration, Map.of(), new ConcurrentHashMap<>());
    }

    private PatchModes(
            PatchDesign design,
            double top,
            Calibration calibration,
            Map<Integer, BoardEffect> known,
            Map<Strip, Microstrip> strips) {
        this.strips = strips;
        this.calibration = calibration;
        boardEffects = new HashMap<>(known);
        traits = Traits.of(design);
        cavity = cavityOf(traits);
        notch = design.feed() instanceof Line line && line.inset() > 0
                ? Optional.of(new Notch(
                        traits,
                        cavity,
                        strip(design.layers(), line.contactWidth()),
                        frequency(cavity.primary(), traits)))
                : Optional.empty();
        cuts = new Cutouts(traits, cavity, notch);
        calibrated = calibration.adjustment(traits);
        limit = limit(traits, cavity, top);
        Filling filling =
                traits.layers().filling(layers -> effectivePermittivity(Traits.of(design, layers), calibration));
        List<Eigenmode> modes = cavity.modes(limit);
        distortion = notch.map(it -> new NotchedPrimaryMode(modes, cavity, cuts, it));
        for (int i = 0; i < modes.size(); i++) {
            resonators.add(resonator(modes.get(i), i, filling));
        }
    }

    /** The primary mode's frequency in hertz before cuts, board and calibration. Quick. */
    public static double roughFrequency(PatchDesign design) {
        Traits traits = Traits.of(design);
        return frequency(cavityOf(traits).primary(), traits);
    }

    /** About how many modes would be summed. Quick. */
    public static double modeCount(PatchDesign design, double top) {
        Traits traits = Traits.of(design);
        Cavity cavity = cavityOf(traits);
        Point size = cavity.reach().times(2 * limit(traits, cavity, top) / Math.PI);
        return Math.PI / 4 * (size.x() + 1) * (size.y() + 1);
    }

    /** For the lowest modes of nearly the same design. Quick, since the board is taken to act as it does here. */
    public PatchModes changedTo(PatchDesign design) {
        return new PatchModes(design, 0, calibration, boardEffects, strips);
    }

    public PatchDesign design() {
        return traits.design();
    }

    Traits traits() {
        return traits;
    }

    Cavity cavity() {
        return cavity;
    }

    Optional<Notch> notch() {
        return notch;
    }

    /** What an inset adds to the value at the contact of the primary (0) or the cross mode (1). */
    double notchCoupling(int mode) {
        ModeCircuit resonator = resonators.get(mode);
        Eigenmode shape = resonator.shape();
        return notch.map(it -> (mode == 0
                                ? it.coupling(distortion.orElseThrow()::value)
                                : new Notch(it, resonator.frequency()).coupling(shape::value))
                        - shape.value(it.contact()))
                .orElse(0.0);
    }

    /** Kept, since a line in unequal layers takes as long to solve as the whole patch. */
    Microstrip strip(Layers layers, double width) {
        return strips.computeIfAbsent(new Strip(layers, width), key -> new Microstrip(layers, width));
    }

    Cutouts cuts() {
        return cuts;
    }

    Adjustment calibrated() {
        return calibrated;
    }

    List<ModeCircuit> resonators() {
        return resonators;
    }

    /** The wavenumber above which modes count as a continuum, in rad/m. */
    double continuum() {
        return limit * (1 - FADE / 2);
    }

    /** The board, unless it is so large that it counts as infinite. */
    Optional<Board> board(double frequency) {
        return design().board().filter(board -> GroundPlate.canSolve(board, frequency));
    }

    GroundedSlab slab(double frequency) {
        boolean truncated = design().board().filter(Board::truncatedSubstrate).isPresent();
        Layers layers = traits.layers().statedAt(frequency);
        return truncated
                ? new GroundedSlab(List.of(), Dielectric.air(traits.height()), frequency)
                : new GroundedSlab(layers.all(), layers.equivalent(), frequency);
    }

    private ModeCircuit resonator(Eigenmode mode, int index, Filling filling) {
        double frequency = frequency(mode, traits) * detuning(mode, index);
        double anchor = filling.resonance(frequency > 0 ? frequency : frequency(cavity.primary(), traits));
        double capacitance = Physics.EPS0 * traits.permittivity() / traits.height();
        Emission emission = emission(mode, index, anchor);
        Complex walls = wallImpedance(anchor).divide(2 * Math.PI * anchor * Physics.MU0 * traits.height());
        double stored = walls.getImaginary() + emission.susceptance() / (2 * Math.PI * anchor * capacitance);
        double fade = index < 2 ? 0 : Math.clamp((mode.wavenumber() / limit - 1) / FADE + 1, 0, 1);
        double loaded = filling.resonance(frequency / Math.sqrt(Math.max(0.25, 1 + stored)));
        double density = filling.at(loaded).density();
        return new ModeCircuit(
                mode,
                loaded,
                capacitance * density,
                1 / density,
                emission,
                1,
                filling,
                walls.getReal(),
                (1 + Math.cos(Math.PI * fade)) / 2);
    }

    /** The factor by which cuts move a mode. A notch is too large a change for the two lowest to follow to first order. */
    private double detuning(Eigenmode mode, int index) {
        if (notch.isPresent() && index == 0) {
            NotchedPrimaryMode distorted = distortion.orElseThrow();
            return cuts.detuning(mode) * distorted.detuning() * notch.get().detuning(distorted::value);
        }
        if (notch.isPresent() && index == 1 && design().shape() instanceof Rectangle) {
            return new Cutouts(traits, cavity, Optional.empty()).detuning(mode)
                    * NotchedCrossMode.detuning(traits, cavity, notch.get());
        }
        return cuts.detuning(mode);
    }

    private Emission emission(Eigenmode mode, int index, double frequency) {
        MagneticCurrent rim = cavity.rim(List.of(mode), List.of(Complex.ONE));
        Emission infinite = Emission.over(slab(frequency), rim, frequency);
        if (design().board().isEmpty()) {
            return infinite;
        }
        return board(frequency)
                .filter(board -> index < 2)
                .map(board -> infinite.with(boardEffects.computeIfAbsent(
                        index,
                        unused -> BoardEffect.of(board, rim, frequency, index == 0 ? board.length() : board.width()))))
                .orElseGet(infinite::withoutSurfaceWave);
    }

    /** Of ground and patch in series. The current that feeds the fringing field runs on the patch's plated face. */
    private Complex wallImpedance(double frequency) {
        Metal metal = traits.layers().metal();
        double outer = 2 * traits.height() / (traits.width() + 2 * traits.height());
        return metal.innerImpedance(frequency)
                .multiply(2 - outer)
                .add(metal.outerImpedance(frequency).multiply(outer));
    }

    /** Up to a constant factor. */
    private static double effectivePermittivity(Traits traits, Calibration calibration) {
        double frequency = frequency(cavityOf(traits).primary(), traits)
                * calibration.adjustment(traits).factor(Residual.FREQUENCY);
        return 1 / (frequency * frequency);
    }

    private static double frequency(Eigenmode mode, Traits traits) {
        return mode.resonantWavenumber() * Physics.C0 / (2 * Math.PI * Math.sqrt(traits.permittivity()));
    }

    private static double limit(Traits traits, Cavity cavity, double top) {
        return Math.max(
                PAST_PRIMARY * cavity.primary().wavenumber(),
                PAST_SWEEP * Physics.wavenumber(top) * Math.sqrt(traits.permittivity()));
    }

    private static Cavity cavityOf(Traits traits) {
        double truncation =
                traits.design().board().map(board -> truncation(board, traits)).orElse(0.0);
        Fringe fringe = Fringe.of(traits.layers(), Math.sqrt(traits.span() * traits.width()), truncation);
        return Cavity.of(traits.design().shape(), fringe).orElseThrow();
    }

    /** The energy of the field in the substrate beside the patch falls off as exp(−π margin / height). */
    private static double truncation(Board board, Traits traits) {
        double rate = -Math.PI / (2 * traits.height());
        return board.truncatedSubstrate()
                ? 1
                : (Math.exp(rate * (board.length() - traits.length()))
                                + Math.exp(rate * (board.width() - traits.width())))
                        / 2;
    }
}
