package org.patchbench.fullwave;

import java.lang.reflect.RecordComponent;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.patchbench.core.design.Records;
import org.patchbench.core.store.Code;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.ResultStore;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * The one place at which the solver meets the store. A sweep is kept as the numbers that {@link Sweep#write} gives. All that
 * is built on sweeps, from the search for a mode to a live model, runs again on stored ones and gives the same digits.
 */
final class StoredSweeps {
    /** These parts of a plan follow from its others, and hold more than data. */
    private static final Set<String> DERIVED = Set.of("mesh", "structure", "tiling");

    private StoredSweeps() {}

    /** The libraries whose code has a say in a sweep. */
    static List<Object> code() {
        return List.of(new Code(Sweep.class), Code.core());
    }

    static Sweep get(ResultStore store, SolvePlan plan, double reference, Supplier<Sweep> solve) {
        ResultStore entry = store.isOn() ? store.under(code(), platform(), inputs(plan), reference) : store;
        Sweep sweep = entry.get(
                Codec.NUMBERS.as(
                        numbers -> Sweep.read(plan, reference, DoubleBuffer.wrap(numbers)), StoredSweeps::numbers),
                solve);
        sweep.keepLossesIn(entry.solving());
        return sweep;
    }

    /** The numbers refer to basis functions that are built anew, and another platform may round its way to others. */
    private static List<Object> platform() {
        return List.of(
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version().feature());
    }

    private static List<Object> inputs(SolvePlan plan) {
        List<?> ports = plan.structure().ports();
        return List.of(
                Records.of(plan).components().stream()
                        .map(RecordComponent::getName)
                        .filter(name -> !DERIVED.contains(name))
                        .map(name -> Records.get(plan, name))
                        .toList(),
                plan.mesh().cells(),
                ports.subList(plan.layout().ports().size(), ports.size()));
    }

    private static double[] numbers(Sweep sweep) {
        DoubleStream.Builder out = DoubleStream.builder();
        sweep.write(out);
        return out.build().toArray();
    }
}
