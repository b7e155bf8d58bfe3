package org.patchbench.core.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Records;
import org.patchbench.core.network.Dips;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.ReflectionCurve;

/**
 * What any solver answers; views and exports never ask which one ran.
 *
 * @param network as the sources see it: the whole S matrix if the first port alone is fed and nothing else connected,
 *     and otherwise the one reflection at the input, which for several sources is their total active reflection
 * @param dips of the sweep, of whatever mode
 * @param resonance of the operating mode; for an array, that of its element. It need not exist
 * @param fields at the operating frequency, unless the request names another
 * @param fieldsAtResonance worked out when first asked for; for an array, or without a resonance, they are its fields
 * @param broadside one sample for each frequency of the network
 * @param error the solver's own, if it knows it
 * @param modes empty unless the solver works with modes
 * @param mesh empty unless the solver works with a mesh
 * @param solution that it was read from, for {@link Solver#again}
 */
public record Result(
        Design design,
        String solver,
        Network network,
        Dips dips,
        Operating operating,
        Resonance resonance,
        FieldSolution fields,
        Supplier<FieldSolution> fieldsAtResonance,
        List<Broadside> broadside,

        Optional<SolverError> error,
        List<Mode> modes,
        List<MeshCell> mesh,
        List<Problem> warnings,
        Ports ports,
        Optional<Solution> solution) {
    /** As a share. A band that has split between its dips is narrower by about half. */
    private static final double LIKE_WIDTH = 0.35;

    public Result {
        broadside = broadside instanceof LazyList ? broadside : List.copyOf(broadside);
        modes = List.copyOf(modes);
        mesh = List.copyOf(mesh);
        warnings = List.copyOf(warnings);
    }

    /** Of a solver that keeps no solution, with nothing connected to the network. */
    public Result(
            Design design,
            String solver,
            Network network,
            Dips dips,
            Operating operating,
            Resonance resonance,
            FieldSolution fields,
            Supplier<FieldSolution> fieldsAtResonance,
            List<Broadside> broadside,
            Optional<SolverError> error,
            List<Mode> modes,
            List<MeshCell> mesh,
            List<Problem> warnings) {
        this(
                design,
                solver,
                network,
                dips,
                operating,
                resonance,
                fields,
                fieldsAtResonance,
                broadside,
                error,
                modes,
                mesh,
                warnings,
                Ports.of(network),
                Optional.empty());
    }

    /** The antenna's own S matrix, without its drive; for an array with many ports, their total active reflection. */
    public Network scattering() {
        return design instanceof Arrayed && ports.count() > 1
                ? network
                : ports.sweep().get().orElseThrow();
    }

    public Result withWarnings(List<Problem> value) {
        return Records.with(this, "warnings", value);
    }

    public Result withError(Optional<SolverError> value) {
        return Records.with(this, "error", value);
    }

    /** Of the operating mode. It may lie outside the sweep, and need not be the sweep's deepest. */
    public Match match() {
        return operating.match();
    }

    /** The match's band, if that has several dips and both its ends are known. Which dip is deepest then says little. */
    public Optional<Match.Band> wideBand() {
        return dips.wideBand(match()).filter(band -> !band.clipped());
    }

    /** The middle of a {@link #wideBand}, or else the match, in hertz. */
    public double centre() {
        return wideBand().map(Match.Band::centre).orElse(match().frequency());
    }

    /** Whether its band is wide, and that of another match of the antenna is whole and about as wide. */
    public boolean isWideLike(Match other) {
        return wideBand()
                .flatMap(own -> other.band()
                        .filter(band -> !band.clipped() && Math.abs(band.width() / own.width() - 1) < LIKE_WIDTH))
                .isPresent();
    }

    /** How far such a match lies above its own, in hertz: by the middles of two wide bands, or else by the dips. */
    public double offsetTo(Match other) {
        return isWideLike(other)
                ? other.band().orElseThrow().centre() - centre()
                : other.frequency() - match().frequency();
    }

    /** The solver's own error in the operating mode's frequencies, as a fraction. */
    public OptionalDouble frequencyError() {
        return error.stream().mapToDouble(SolverError::frequency).findFirst();
    }

    /** Where the operating mode's broadside axial ratio is least. */
    public Broadside mostCircular() {
        return operating.circularity().best();
    }

    /** The same antenna behind something that changes its reflection, such as a connector. */
    public Result seenAs(Network seen, DoubleFunction<Complex> s11) {
        ReflectionCurve curve =
                new ReflectionCurve(seen.frequency(0), seen.frequency(seen.size() - 1), resonance.sharpness(), s11);
        Dips found = curve.dips();
        DoublePredicate swept = hertz -> hertz >= curve.low() && hertz <= curve.high();
        Match match = swept.test(resonance.frequency())
                ? Operating.match(design.frequency(), resonance, curve)
                : found.deepest();
        Complex reflection =
                swept.test(operating.frequency()) ? s11.apply(operating.frequency()) : operating.reflection();
        Operating moved = new Operating(
                operating.frequency(),
                reflection,
                operating.broadside(),
                match,
                s11.apply(match.frequency()),
                operating.circularity());
        return new Result(
                design,
                solver,
                seen,
                found,
                moved.completedBy(found),
                resonance,
                fields,
                fieldsAtResonance,
                broadside,
                error,
                modes,
                mesh,
                warnings);
    }
}
