package org.patchbench.fullwave.field;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.moments.Structure;

/** The space wave of a set of sources at one frequency. */
public final class Radiation {
    /** Over a thin layer the field falls to zero within a degree of the horizon; these are shares of a right angle. */
    private static final double[] HORIZON_PANELS = {0.75, 0.94, 0.99, 1};

    private final SourceGrid grid;
    private final ComplexVector sources;
    private final double frequency;
    private final boolean backwards;
    private final LayeredMedium medium;
    private final List<SourceType> types;

    public Radiation(SourceGrid grid, ComplexVector sources, double frequency) {
        this.grid = grid;
        this.sources = sources;
        this.frequency = frequency;
        medium = grid.structure().medium();
        types = grid.structure().types();
        backwards = radiatesBackwards(grid.structure());
    }

    /** r × E, in volts. */
    public FieldVector at(double theta, double phi) {
        if (theta > Math.PI / 2 && !backwards) {
            return FieldVector.ZERO;
        }
        Elevation elevation = new Elevation(medium, frequency, theta);
        return at(elevation.radial(), elevation.responses(types), phi);
    }

    /** The factor that scales a field so that its power is the gain over the given power. */
    public static double gainScale(double power) {
        return Math.sqrt(2 * Math.PI / (Physics.ETA0 * power));
    }

    /** @param power this radiation's own */
    public FarField pattern(double power) {
        return new FarField() {
            @Override
            public FieldVector at(double theta, double phi) {
                return Radiation.this.at(theta, phi).times(gainScale(power));
            }

            @Override
            public boolean radiatesBackwards() {
                return backwards;
            }
        };
    }

    /** In watts. */
    public double power() {
        int order = (int) Math.ceil(Physics.wavenumber(frequency) * grid.radius()) + 3;
        double sum = 0;
        double from = 0;
        for (double share : medium.endless() ? HORIZON_PANELS : new double[] {1}) {
            double to = share * Math.PI / 2;
            Quadrature rule = Quadrature.of(from == 0 ? order : 3);
            for (int i = 0; i < rule.size(); i++) {
                double theta = from + (to - from) * rule.point(i);
                double rings = ring(theta, 2 * order) + (backwards ? ring(Math.PI - theta, 2 * order) : 0);
                sum += rings * Math.sin(theta) * (to - from) * rule.weight(i);
            }
            from = to;
        }
        return sum / (2 * Physics.ETA0);
    }

    /** False if an infinite plane is whole, with every current above it. */
    public static boolean radiatesBackwards(Structure structure) {
        return structure.medium().foils().stream()
                .filter(LayeredMedium.Foil::infinite)
                .noneMatch(plane -> structure.types().stream()
                        .allMatch(type -> type.low() > plane.node()
                                || type.low() == plane.node() && !(type instanceof SourceType.Slot)));
    }

    /** For each of several on one grid at one frequency, the fields at even steps of φ round a ring. */
    public static List<List<FieldVector>> onRing(List<Radiation> radiations, double theta, int points) {
        Radiation first = radiations.getFirst();
        Elevation elevation = new Elevation(first.medium, first.frequency, theta);
        List<FieldVector> responses = elevation.responses(first.types);
        return radiations.stream()
                .map(radiation -> IntStream.range(0, points)
                        .mapToObj(i -> radiation.at(elevation.radial(), responses, 2 * Math.PI * i / points))
                        .toList())
                .toList();
    }

    /** @param points an even number; of a mirrored structure's, half are enough */
    private double ring(double theta, int points) {
        Elevation elevation = new Elevation(medium, frequency, theta);
        List<FieldVector> responses = elevation.responses(types);
        boolean mirrored = grid.structure().mirrored();
        double sum = 0;
        for (int i = 0; i < (mirrored ? points / 2 : points); i++) {
            sum += at(elevation.radial(), responses, 2 * Math.PI * (i + 0.5) / points)
                    .power();
        }
        return sum * grid.structure().copies() * 2 * Math.PI / points;
    }

    private FieldVector at(double radial, List<FieldVector> responses, double phi) {
        double cos = Math.cos(phi);
        double sin = Math.sin(phi);
        ComplexVector planes = grid.transform(sources, radial * cos, radial * sin);
        Complex theta = Complex.ZERO;
        Complex across = Complex.ZERO;
        for (int i = 0; i < types.size(); i++) {
            Complex x = planes.get(2 * i);
            Complex y = planes.get(2 * i + 1);
            Complex u = x.multiply(cos).add(y.multiply(sin));
            Complex v = y.multiply(cos).subtract(x.multiply(sin));
            SourceType type = types.get(i);
            FieldVector source = !type.isHorizontal()
                    ? new FieldVector(x, x)
                    : type.isMagnetic() ? new FieldVector(v, u) : new FieldVector(u, v);
            theta = theta.add(responses.get(i).theta().multiply(source.theta()));
            across = across.add(responses.get(i).phi().multiply(source.phi()));
        }
        return new FieldVector(theta, across);
    }
}
