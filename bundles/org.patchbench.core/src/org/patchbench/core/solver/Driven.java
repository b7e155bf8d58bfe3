package org.patchbench.core.solver;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;

/** An n-port as its sources see it. Gain and shares refer to the power that they do not get back. Not thread-safe. */
final class Driven {
    private final NPort part;
    private final Design design;
    private final Drive drive;
    private final int ports;
    private final boolean direct;
    private final Excited excited;
    private @Nullable State last;

    private record State(Network scattering, Waves waves) {}

    /** @param focus where the pattern is going to be wanted, in hertz */
    Driven(NPort part, int ports, Design design, Drive drive, double focus, Progress progress) {
        this.part = part;
        this.ports = ports;
        this.design = design;
        this.drive = drive;
        direct = drive.isDirect(ports);
        List<Complex> sent = drive.waves(ports);
        // One port has one pattern, whatever stands in front of it.
        DoubleFunction<List<Complex>> incident =
                direct || ports == 1 ? hertz -> sent : hertz -> waves(hertz).incident();
        excited = part.excite(new Excitation(design, incident, focus), progress);
    }

    Complex reflection(double frequency) {
        return direct ? excited.reflection(frequency) : waves(frequency).reflection();
    }

    /** With what a hybrid sends to its isolated port. */
    Complex totalActiveReflection(double frequency) {
        return direct ? excited.reflection(frequency) : waves(frequency).totalActiveReflection();
    }

    /** Of the antenna alone. Needs one port, or coupled ones. */
    Network scattering(double frequency) {
        return state(frequency).scattering;
    }

    Broadside broadside(double frequency) {
        if (direct) {
            return excited.broadside(frequency);
        }
        double share =
                Math.min(1, waves(frequency).delivered() / waves(frequency).accepted());
        Broadside own = excited.broadside(frequency);
        return new Broadside(frequency, own.field().times(Math.sqrt(share)), own.efficiency() * share);
    }

    FieldVector polarisation(double frequency) {
        return excited.polarisation(frequency);
    }

    UnaryOperator<Broadside> levelled(double frequency, Progress progress) {
        return excited.levelled(frequency, progress);
    }

    Excited.Pattern pattern(double frequency, Progress progress) {
        Excited.Pattern own = excited.pattern(frequency, progress);
        FieldSolution fields = direct ? own.fields() : own.fields().behind(waves(frequency));
        if (design instanceof Arrayed array && fields.array().isEmpty()) {
            Excited.Pattern read =
                    array.read(fields, part.scattering(frequency), 1 - Reflection.power(reflection(frequency)));
            return new Excited.Pattern(
                    read.fields(),
                    Stream.concat(read.warnings().stream(), own.warnings().stream())
                            .toList());
        }
        return new Excited.Pattern(fields, own.warnings());
    }

    /** For a drive that is {@link Drive#feeding} one port. */
    Embedded embedded(double frequency, Progress progress) {
        FieldSolution own = excited.pattern(frequency, progress).fields();
        FieldSolution fields = direct ? own : own.behind(waves(frequency));
        return new Embedded(
                fields,
                fields.array()
                        .map(ArraySolution::accepted)
                        .orElseGet(() -> Math.max(0, 1 - Reflection.power(reflection(frequency)))));
    }

    private Waves waves(double frequency) {
        return state(frequency).waves;
    }

    private State state(double frequency) {
        if (last == null || last.scattering.frequency(0) != frequency) {
            Network scattering = ports == 1
                    ? Network.of(frequency, design.reference(), excited.reflection(frequency))
                    : part.scattering(frequency).orElseThrow();
            last = new State(scattering, new Waves(drive, scattering, 0));
        }
        return last;
    }
}
