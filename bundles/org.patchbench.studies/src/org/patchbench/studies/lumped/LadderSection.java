package org.patchbench.studies.lumped;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.drive.TwoPort;

/** A stretch of a ladder at each target, in plain numbers, since millions of ladders are tried. */
final class LadderSection {
    private final double[][] terms;

    /** What is seen towards the antenna at one target. */
    static final class View {
        double real;
        double imaginary;

        /** The share of the incident power that stays in the antenna. */
        double delivered;

        double reflected() {
            return real * real + imaginary * imaginary;
        }
    }

    /** @param parts at each port, from the antenna towards the source */
    LadderSection(List<Target> targets, double reference, IntFunction<List<Matching.Part>> parts) {
        Map<Integer, Matching> ladders = new HashMap<>();
        terms = targets.stream()
                .map(target -> {
                    TwoPort two = ladders.computeIfAbsent(target.port(), port -> new Matching(port, parts.apply(port)))
                            .at(target.frequency(), reference);
                    return Stream.of(two.s11(), two.s21().square(), two.s22())
                            .flatMapToDouble(term -> DoubleStream.of(term.getReal(), term.getImaginary()))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** Γ′ = S11 + S21² Γ / (1 − S22 Γ). Both views may be the same. */
    void apply(int target, View before, View after) {
        double[] s = terms[target];
        double loopReal = 1 - s[4] * before.real + s[5] * before.imaginary;
        double loopImaginary = -s[4] * before.imaginary - s[5] * before.real;
        double loop = loopReal * loopReal + loopImaginary * loopImaginary;
        double real = s[2] * before.real - s[3] * before.imaginary;
        double imaginary = s[2] * before.imaginary + s[3] * before.real;
        after.delivered = before.delivered * Math.sqrt(s[2] * s[2] + s[3] * s[3]) / loop;
        after.real = s[0] + (real * loopReal + imaginary * loopImaginary) / loop;
        after.imaginary = s[1] + (imaginary * loopReal - real * loopImaginary) / loop;
    }
}
