package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Study;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.SweepStudy;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Span;
import org.patchbench.studies.solvers.Solvers;

/** The page of a study whose settings, of type S, are saved with the antenna. */
abstract class SavedStudyPage<S extends Study, T> extends StudyPage<T> {
    private final EReference feature;
    private final Class<S> type;

    SavedStudyPage(
            FormEditor editor, Session session, Consumer<Place> goTo, String title, EReference feature, Class<S> type) {
        super(editor, session, goTo, feature.getName(), title);
        this.feature = feature;
        this.type = type;
    }

    /** What the study is for, shown until there is one. */
    abstract String purpose();

    /** With settings that suit the antenna, which is free of errors. */
    abstract S newStudy(Subject antenna);

    abstract void build(SettingsPane form, Subject antenna, S study);

    Optional<S> study() {
        return document().antenna().map(antenna -> type.cast(antenna.eGet(feature)));
    }

    Bench bench(StudySolver solver, Design design, ResultStore store) {
        return new Bench(Solvers.named(solver.getLiteral(), design, store));
    }

    /** Gives the antenna these values, and leaves what else it has now. */
    void apply(String label, List<Span> spans, List<Double> values) {
        document().commitDrafts();
        session()
                .analysis()
                .design()
                .filter(design -> spans.stream()
                        .allMatch(span ->
                                Parameters.find(design, span.parameter().id()).isPresent()))
                .ifPresent(design -> apply(label, Span.apply(design, present(design, spans), values)));
    }

    /** The values that the parameters have now; NaN for one that the antenna no longer has. */
    List<Double> values(List<Span> spans) {
        return spans.stream()
                .map(span -> session()
                        .analysis()
                        .design()
                        .flatMap(design ->
                                Parameters.find(design, span.parameter().id()))
                        .map(Parameter::value)
                        .orElse(Double.NaN))
                .toList();
    }

    @Override
    List<?> structure(Subject antenna) {
        return List.of(
                study().map(Field::parts),
                antenna.getRequirements() == null,
                session().analysis().design().isPresent(),
                decisive(antenna));
    }

    /** Whatever else decides which controls there are. */
    Object decisive(Subject antenna) {
        return "";
    }

    @Override
    final void build(SettingsPane form, Subject antenna) {
        Optional<S> study = study();
        if (study.isEmpty()) {
            form.hint(purpose());
        }
        if (session().analysis().design().isEmpty()) {
            return;
        }
        if (antenna.getRequirements() == null && type != SweepStudy.class) {
            form.link(
                    form.body(),
                    "requirements",
                    "Set the requirements first",
                    () -> getEditor().setActivePage(RequirementsPage.ID));
        } else if (study.isEmpty()) {
            form.button("add", "&Set Up", () -> document().set(antenna, new Field(feature), newStudy(antenna)));
        }
        if (study.isPresent()) {
            build(form, antenna, study.get());
            form.link(
                    form.body(),
                    "remove",
                    "Remove this study",
                    () -> document().set(antenna, new Field(feature), SetCommand.UNSET_VALUE));
        }
    }

    @Override
    Optional<StudySolver> solver() {
        return study().map(Study::getSolver);
    }

    @Override
    void setSolver(StudySolver solver) {
        study().ifPresent(study -> document().set(study, new Field(ProjectPackage.Literals.STUDY__SOLVER), solver));
    }

    /** The same spans, over the parameters of a design whose shape or feed may have been exchanged since. */
    private static List<Span> present(Design design, List<Span> spans) {
        return spans.stream()
                .map(span -> new Span(
                        Parameters.find(design, span.parameter().id()).orElseThrow(),
                        span.from(),
                        span.to(),
                        span.steps()))
                .toList();
    }
}
