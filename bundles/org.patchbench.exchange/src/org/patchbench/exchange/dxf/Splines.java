package org.patchbench.exchange.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.locationtech.jts.geom.Coordinate;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Refusal;

/** Flattens splines. */
final class Splines {
    private static final int MAX_DEGREE = 11;

    private Splines() {}

    /** A rational B-spline, by de Boor's algorithm. Without weights they are all 1. */
    static List<Coordinate> of(int degree, List<Double> knots, List<Coordinate> control, List<Double> weights) {
        if (degree < 1
                || degree > MAX_DEGREE
                || control.size() <= degree
                || knots.size() != control.size() + degree + 1
                || !weights.isEmpty() && weights.size() != control.size()
                || IntStream.range(1, knots.size()).anyMatch(i -> knots.get(i) < knots.get(i - 1))) {
            throw new Refusal("The spline's degree, knots, weights and points do not agree.");
        }
        List<Coordinate> points = new ArrayList<>();
        for (int i = degree; i < control.size(); i++) {
            int span = i;
            double from = knots.get(i);
            double to = knots.get(i + 1);
            if (to > from) {
                points.addAll(Chords.sampled(
                        t -> at(from + t * (to - from), span, degree, knots, control, weights), degree));
                Budget.require(points.size());
            }
        }
        return points;
    }

    /** A natural cubic spline through points, by the length of their chords. */
    static List<Coordinate> through(List<Coordinate> given) {
        List<Coordinate> points = new ArrayList<>();
        given.stream()
                .filter(at -> points.isEmpty() || points.getLast().distance(at) > Chords.SAG)
                .forEachOrdered(points::add);
        if (points.size() < 3) {
            return points;
        }
        double[] along = new double[points.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = Decimal.bounded(along[i - 1] + points.get(i).distance(points.get(i - 1)));
        }
        PolynomialSplineFunction x = new SplineInterpolator()
                .interpolate(
                        along, points.stream().mapToDouble(Coordinate::getX).toArray());
        PolynomialSplineFunction y = new SplineInterpolator()
                .interpolate(
                        along, points.stream().mapToDouble(Coordinate::getY).toArray());
        double length = along[along.length - 1];
        return Chords.sampled(t -> new Coordinate(x.value(t * length), y.value(t * length)), 4 * points.size());
    }

    private static Coordinate at(
            double u, int span, int degree, List<Double> knots, List<Coordinate> control, List<Double> weights) {
        double[][] points = new double[degree + 1][];
        for (int j = 0; j <= degree; j++) {
            int index = span - degree + j;
            double weight = weights.isEmpty() ? 1 : weights.get(index);
            points[j] = new double[] {weight * control.get(index).x, weight * control.get(index).y, weight};
        }
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double low = knots.get(span - degree + j);
                double share = (u - low) / (knots.get(span + 1 + j - round) - low);
                for (int axis = 0; axis < 3; axis++) {
                    points[j][axis] = (1 - share) * points[j - 1][axis] + share * points[j][axis];
                }
            }
        }
        return new Coordinate(points[degree][0] / points[degree][2], points[degree][1] / points[degree][2]);
    }
}
