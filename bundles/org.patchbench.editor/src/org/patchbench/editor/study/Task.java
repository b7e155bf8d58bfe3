package org.patchbench.editor.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patchbench.compute.Computation;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.NotStored;
import org.patchbench.core.store.ResultStore;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.studies.Span;

/**
 * A study that is ready to run.
 *
 * @param inputs equal for as long as its result holds
 * @param live whether it is quick enough to follow every edit unasked
 * @param recall solves nothing
 */
record Task<T>(Object inputs, boolean live, Work<T> work, Optional<Computation<Optional<T>>> recall) {
    Task(Object inputs, boolean live, Work<T> work) {
        this(inputs, live, work, Optional.empty());
    }

    /** One that is run when asked for, and whose result is looked for in the store until then. */
    static <T> Task<T> stored(Object inputs, Function<ResultStore, Work<T>> work) {
        ResultStore store = ResultStore.shared();
        Computation<Optional<T>> recall =
                progress -> NotStored.caught(() -> work.apply(store.recalling()).run(progress, interim -> {}));
        return new Task<>(inputs, false, work.apply(store), Optional.of(recall).filter(any -> store.isOn()));
    }

    /** It reads only snapshots. */
    @FunctionalInterface
    interface Work<T> {
        /** @param interim takes what is known so far, on any thread */
        T run(Progress progress, Consumer<T> interim);
    }

    /** Names change no result. */
    static Object inputs(Design design, @Nullable EObject... settings) {

        return List.of(
                design.withName("").withSubstrates(it -> it.withName("")),
                Arrays.stream(settings)
                        .flatMap(Stream::ofNullable)
                        .flatMap(root -> Field.parts(root).stream())
                        .flatMap(Task::values)
                        .toList());
    }

    /** The design but for what a study varies, so that applying one of its points does not outdate it. */
    static Design without(Design design, List<Span> spans) {
        return Span.apply(design, spans, spans.stream().map(Span::from).toList());
    }

    /** The figure that a sweep shows is chosen among those it has already. */
    private static Stream<String> values(EObject part) {
        return Field.of(part.eClass()).stream()
                .filter(field -> field.feature() instanceof EAttribute
                        && !ProjectPackage.Literals.SWEEP_STUDY__FIGURE.equals(field.feature()))
                .map(field -> field.text(part));
    }
}
