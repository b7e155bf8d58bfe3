package org.patchbench.cavity.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.patch.Board;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Bessel;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.FieldVector;

/**
 * Sources on a finite ground. Half of each source's field is that of its magnetic current in free space. The other
 * half comes from the current that it drives on the plate, which a few functions with the right edge behaviour
 * describe; so diffraction of every order is included, at all four edges and at any board size.
 */
public final class GroundPlate {
    /** The longest side that is solved, in wavelengths; the work grows as its sixth power. */
    public static final double MAX_SIZE = 8;

    private static final int EXTRA_ORDERS = 5;
    /** A rim that fringes past the plate is drawn in to this share of it. */
    private static final double INSIDE = 0.97;
    /** A symmetry class with less of the drive's power than this is left out. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Point half;
    private final double wavenumber;
    private final int orderX;
    private final int orderY;
    private final MagneticCurrent above;
    private final Optional<MagneticCurrent> below;
    private final Point shrink;
    private final List<Term> currents = new ArrayList<>();
    private final double plateConductance;

    /** A basis function and its amplitude, times η0 and the constant factors of its Fourier transform. */
    private record Term(PlateMatrix.Basis basis, double re, double im) {}

    public GroundPlate(Board board, double frequency, MagneticCurrent above, Optional<MagneticCurrent> below) {
        this.above = above;
        this.below = below;
        half = new Point(board.length() / 2, board.width() / 2);
        wavenumber = Physics.wavenumber(frequency);
        orderX = EXTRA_ORDERS + (int) (wavenumber * half.x());
        orderY = EXTRA_ORDERS + (int) (wavenumber * half.y());
        shrink = new Point(
                Math.min(1, INSIDE * half.x() / above.reach().x()),
                Math.min(1, INSIDE * half.y() / above.reach().y()));
        plateConductance = solve();
    }

    public static boolean canSolve(Board board, double frequency) {
        return Math.max(board.length(), board.width()) * frequency <= MAX_SIZE * Physics.C0;
    }

    /** What a single mode on top radiates, over what it would on an infinite bare ground. */
    public double powerRatio() {
        Radiator free = this::magneticField;
        double infinite = 4
                * Radiator.conductanceUnit(wavenumber)
                * free.overHemisphere(wavenumber * above.reach().length(), 1);
        return 0.5 + plateConductance / infinite;
    }

    /** The wavenumber times the plate's radius. */
    public double size() {
        return wavenumber * half.length();
    }

    public Radiator radiator() {
        return (sin, cos, cosPhi, sinPhi) -> magneticField(sin, cos, cosPhi, sinPhi)
                .plus(currentSpectrum(wavenumber * sin * cosPhi, wavenumber * sin * sinPhi)
                        .along(cosPhi, sinPhi)
                        .scaled(-cos / 2, -0.5));
    }

    private Phasors magneticField(double sin, double cos, double cosPhi, double sinPhi) {
        double kx = wavenumber * sin * cosPhi * shrink.x();
        double ky = wavenumber * sin * sinPhi * shrink.y();
        Phasors sum = above.spectrum(kx, ky);
        if (below.isPresent()) {
            sum = sum.plus(below.get().spectrum(kx, ky).times(-1, 0));
        }
        return sum.along(cosPhi, sinPhi).scaled(0.5, cos / 2);
    }

    private Phasors currentSpectrum(double kx, double ky) {
        double[] x = Bessel.upTo(orderX + 1, kx * half.x());
        double[] y = Bessel.upTo(orderY + 1, ky * half.y());
        double[] sum = new double[4];
        for (Term term : currents) {
            int m = term.basis.m();
            int n = term.basis.n();
            int part = term.basis.alongX() ? 0 : 2;
            double shape = part == 0 ? Bessel.overArgument(x, m) * y[n] : x[m] * Bessel.overArgument(y, n);
            sum[part] += term.re * shape;
            sum[part + 1] += term.im * shape;
        }
        return new Phasors(sum[0], sum[1], sum[2], sum[3]);
    }

    /** Finds the currents, one symmetry class at a time, and returns twice the power that they radiate. */
    private double solve() {
        PlateMatrix matrix = new PlateMatrix(half, wavenumber, orderX, orderY);
        Phasors[][] drive = drive();
        double total = Arrays.stream(drive)
                .flatMap(Arrays::stream)
                .mapToDouble(Phasors::power)
                .sum();
        double conductance = 0;
        for (int parity = 0; parity < 4; parity++) {
            List<PlateMatrix.Basis> bases = bases(parity % 2, parity / 2);
            if (bases.stream().mapToDouble(b -> drive[b.m()][b.n()].power()).sum() > NEGLIGIBLE * total) {
                Complex[] voltages = bases.stream()
                        .map(b -> {
                            FieldVector both = drive[b.m()][b.n()].toField();
                            return b.alongX() ? both.theta() : both.phi();
                        })
                        .toArray(Complex[]::new);
                Complex[] amplitudes = matrix.system(bases).solve(voltages);
                for (int i = 0; i < amplitudes.length; i++) {
                    conductance +=
                            amplitudes[i].conjugate().multiply(voltages[i]).getReal() / Physics.ETA0;
                    currents.add(term(bases.get(i), amplitudes[i].negate()));
                }
            }
        }
        return conductance;
    }

    private static Term term(PlateMatrix.Basis basis, Complex amplitude) {
        Complex weight = amplitude
                .multiply(Complex.I.pow(basis.m() + basis.n() - 1))
                .multiply(Math.PI * Math.PI / (basis.alongX() ? basis.m() : basis.n()));
        return new Term(basis, weight.getReal(), weight.getImaginary());
    }

    private List<PlateMatrix.Basis> bases(int parityX, int parityY) {
        List<PlateMatrix.Basis> bases = new ArrayList<>();
        for (int m = parityX; m <= orderX; m += 2) {
            for (int n = parityY; n <= orderY; n += 2) {
                if (m > 0) {
                    bases.add(new PlateMatrix.Basis(true, m, n));
                }
                if (n > 0) {
                    bases.add(new PlateMatrix.Basis(false, m, n));
                }
            }
        }
        return bases;
    }

    /** Half the sources' voltage, tested with the x and y functions of each pair of orders. */
    private Phasors[][] drive() {
        Phasors[][] drive = new Phasors[orderX + 1][orderY + 1];
        for (Phasors[] row : drive) {
            Arrays.fill(row, Phasors.ZERO);
        }
        List<MagneticCurrent.Element> elements = new ArrayList<>(above.elements());
        below.ifPresent(source -> elements.addAll(source.elements()));
        double scale = 0.5 / (half.x() * half.y());
        for (MagneticCurrent.Element element : elements) {
            double[] x = Correlations.chargesAt(
                    orderX + 1, Math.clamp(element.at().x() * shrink.x() / half.x(), -INSIDE, INSIDE));
            double[] y = Correlations.chargesAt(
                    orderY + 1, Math.clamp(element.at().y() * shrink.y() / half.y(), -INSIDE, INSIDE));
            for (int m = 0; m <= orderX; m++) {
                for (int n = 0; n <= orderY; n++) {
                    drive[m][n] = drive[m][n].plus(
                            element.moment().scaled(scale * current(x, m) * y[n], scale * x[m] * current(y, n)));
                }
            }
        }
        return drive;
    }

    private static double current(double[] charges, int order) {
        return order == 0 ? 0 : (charges[order - 1] - charges[order + 1]) / (2 * order);
    }
}
