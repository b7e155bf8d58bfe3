package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.green.Kernel;
import org.patchbench.fullwave.green.PairRule;
import org.patchbench.fullwave.green.SourceQuadrature;
import org.patchbench.fullwave.green.SourceType;

/**
 * The reactions of any two cells, whatever flows on them. It takes the pairs that {@link FacetRows} does not: those with
 * a foot, and those of an electric with a magnetic triangle. Not thread-safe.
 */
final class CellRows {
    private final Couplings couplings;
    private final RowBuffer buffer;
    private final PairRule charges;
    private final PairRule currents;
    private final LineRule line = new LineRule();
    private final SourceQuadrature points = new SourceQuadrature();
    private final double[][] integrals;
    private final double[] sums;

    /** By the source types of the outer and the inner cell. */
    private final Reaction[][][] reactions;

    /** The ways in which two currents react. */
    private enum Reaction {
        SCALAR {
            @Override
            void add(Pair pair, Cell.Group outer, Cell.Group inner) {
                pair.addScalar(outer, inner);
            }
        },
        VECTOR {
            @Override
            void add(Pair pair, Cell.Group outer, Cell.Group inner) {
                pair.addVector(outer, inner);
            }
        },
        INNER_CURL {
            @Override
            void add(Pair pair, Cell.Group outer, Cell.Group inner) {
                pair.addCurl(outer, inner, true);
            }
        },
        OUTER_CURL {
            @Override
            void add(Pair pair, Cell.Group outer, Cell.Group inner) {
                pair.addCurl(outer, inner, false);
            }
        };

        abstract void add(Pair pair, Cell.Group outer, Cell.Group inner);

        static Reaction[] between(SourceType outer, SourceType inner) {
            boolean alike = outer.isMagnetic() == inner.isMagnetic();
            return Arrays.stream(values())
                    .filter(reaction -> switch (reaction) {
                        case SCALAR -> alike;
                        case VECTOR -> alike && outer.isHorizontal() && inner.isHorizontal();
                        case INNER_CURL -> !alike && inner.isHorizontal();
                        case OUTER_CURL -> !alike && outer.isHorizontal();
                    })
                    .toArray(Reaction[]::new);
        }
    }

    CellRows(Couplings couplings, RowBuffer buffer) {
        this.couplings = couplings;
        this.buffer = buffer;
        charges = couplings.kernels.newRule();
        currents = couplings.kernels.newRule();
        sums = new double[couplings.expansion.channels()];
        integrals = new double[PairRule.INTEGRALS][sums.length];
        List<SourceType> types = couplings.structure.types();
        reactions = types.stream()
                .map(outer -> types.stream()
                        .map(inner -> Reaction.between(outer, inner))
                        .toArray(Reaction[][]::new))
                .toArray(Reaction[][][]::new);
    }

    void add(Cell test, List<Cell> sources, double weight) {
        for (Cell source : sources) {
            Support own = test.forCurrent();
            Support other = source.forCurrent();
            // A triangle is integrated exactly from any point, and so is a foot from another.
            boolean testIsOuter =
                    own instanceof LineSupport || other instanceof TriangleSupport && own.radius() < other.radius();
            new Pair(testIsOuter ? test : source, testIsOuter ? source : test, testIsOuter, weight).add();
        }
    }

    /** The metal's surface impedance joins the currents on one foot. Each pair of them is met from both sides. */
    void addWallLoss(Cell test) {
        List<WallBasis> walls = couplings.wallsOn(((LineSupport) test.forCurrent()).line());
        for (int row = 0; row < walls.size(); row++) {
            WallBasis own = walls.get(row);
            for (WallBasis other : own.metal() ? walls : List.<WallBasis>of()) {
                buffer.add(
                        row,
                        other.unknown(),
                        own.start() * other.start() / 2,
                        couplings.impedances.between(own, other));
            }
        }
    }

    /** Two cells, whose rules are made when a pair of their source types first needs them. */
    private final class Pair {
        private final Cell outer;
        private final Cell inner;
        private final boolean testIsOuter;
        private final double weight;
        private final Point apart;

        /** What only radiates has a kernel without a peak. */
        private final boolean smooth;

        private boolean hasCharges;
        private boolean hasCurrents;

        Pair(Cell outer, Cell inner, boolean testIsOuter, double weight) {
            this.outer = outer;
            this.inner = inner;
            this.testIsOuter = testIsOuter;
            this.weight = weight;
            apart = outer.forCurrent().centre().minus(inner.forCurrent().centre());
            smooth = onlyRadiates(outer) || onlyRadiates(inner);
        }

        void add() {
            for (Cell.Group first : outer.groups()) {
                for (Cell.Group second : inner.groups()) {
                    for (Reaction reaction : reactions[first.type()][second.type()]) {
                        reaction.add(this, first, second);
                    }
                }
            }
        }

        private void addScalar(Cell.Group first, Cell.Group second) {
            if (!hasCharges) {
                charges.clear();
                for (Support.Sample sample : outer.forCharge().samples(smoothness())) {
                    see(inner.forCharge(), sample.at());
                    charges.addMean(points, sample.weight());
                }
                hasCharges = true;
            }
            charges.integrateMean(couplings.kernels.scalar(first.type(), second.type()), integrals[PairRule.MEAN]);
            for (Cell.Term a : first.terms()) {
                for (Cell.Term b : second.terms()) {
                    put(a, b, a.divergence() * b.divergence(), integrals[PairRule.MEAN]);
                }
            }
        }

        private void addVector(Cell.Group first, Cell.Group second) {
            Kernel kernel = couplings.kernels.vector(first.type(), second.type());
            integrate(kernel, PairRule.MEAN);
            integrate(kernel, PairRule.OUTER);
            for (Cell.Term a : first.terms()) {
                for (Cell.Term b : second.terms()) {
                    for (int c = 0; c < sums.length; c++) {
                        sums[c] = a.moment().dot(b.moment()) * integrals[PairRule.MEAN][c]
                                + b.stretch() * dot(a.moment(), PairRule.INNER, c)
                                + a.stretch() * dot(b.moment(), PairRule.OUTER, c)
                                + a.stretch() * b.stretch() * integrals[PairRule.BOTH][c];
                    }
                    put(a, b, 1, sums);
                }
            }
        }

        /** By parts, a current's curl times a kernel is the current crossed with the kernel's gradient. */
        private void addCurl(Cell.Group first, Cell.Group second, boolean ofInner) {
            Cell.Group curling = ofInner ? second : first;
            Cell.Group diverging = ofInner ? first : second;
            integrate(couplings.kernels.cross(diverging.type(), curling.type()), PairRule.GRADIENT);
            for (Cell.Term curl : curling.terms()) {
                Point across = (ofInner ? curl.current(apart) : curl.moment()).turned();
                for (int c = 0; c < sums.length; c++) {
                    sums[c] = dot(across, PairRule.GRADIENT, c) + curl.stretch() * integrals[PairRule.TWIST][c];
                }
                for (Cell.Term other : diverging.terms()) {
                    put(
                            ofInner ? other : curl,
                            ofInner ? curl : other,
                            ofInner ? other.divergence() : -other.divergence(),
                            sums);
                }
            }
        }

        private void integrate(Kernel kernel, int first) {
            if (!hasCurrents) {
                currents.clear();
                for (Support.Sample sample : outer.forCurrent().samples(smoothness())) {
                    see(inner.forCurrent(), sample.at());
                    Point offset = sample.at().minus(outer.forCurrent().centre());
                    currents.addAll(points, sample.weight(), offset, offset.plus(apart));
                }
                hasCurrents = true;
            }
            currents.integrate(kernel, first, integrals);
        }

        private void see(Support source, Point from) {
            if (smooth) {
                source.seenFromAfar(from.x(), from.y(), points);
            } else {
                source.seenFrom(from.x(), from.y(), line, points);
            }
        }

        private boolean onlyRadiates(Cell cell) {
            return cell.groups().size() == 1
                    && couplings.type(cell.groups().getFirst().type()) instanceof SourceType.Radiating;
        }

        /** The length over which the inner cell's potential changes on the outer one. */
        private double smoothness() {
            if (smooth) {
                return Double.POSITIVE_INFINITY;
            }
            Support source = inner.forCurrent();
            double gap = Math.max(0, outer.forCurrent().clearance(source.centre()) - source.radius());
            double spacing = outer.forCurrent() instanceof LineSupport
                    ? 0
                    : couplings.spacing(
                            outer.groups().getFirst().type(),
                            inner.groups().getFirst().type());
            return spacing > 0 ? Math.max(gap, spacing) : Math.max(gap, source.radius());
        }

        private double dot(Point vector, int integral, int channel) {
            return vector.x() * integrals[integral][channel] + vector.y() * integrals[integral + 1][channel];
        }

        private void put(Cell.Term ofOuter, Cell.Term ofInner, double factor, double[] values) {
            buffer.add(
                    (testIsOuter ? ofOuter : ofInner).row(),
                    (testIsOuter ? ofInner : ofOuter).unknown(),
                    weight * factor,
                    values);
        }
    }
}
