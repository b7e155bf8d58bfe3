package org.patchbench.editor.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.charts.study.ComparisonReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.ComparisonPlan;
import org.patchbench.studies.Comparison;
import org.patchbench.studies.solvers.Solvers;

/** The antennas of the project side by side. With the cavity model it follows every edit. */
final class ComparePage extends StudyPage<StudyReport> {
    private static final Field COMPARED = new Field(ProjectPackage.Literals.SUBJECT__COMPARED);

    /** A longer list would be slow to build, and of no use. */
    private static final int MOST_LISTED = 100;

    ComparePage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "compare", "Compare");
    }

    @Override
    List<?> structure(Subject antenna) {
        return listed().map(it -> List.of(it, Elements.name(it))).toList();
    }

    @Override
    void build(SettingsPane form, Subject selected) {
        form.heading("Antennas");
        listed().forEach(antenna -> {
            Button box = form.check(
                    "compare:" + Elements.name(antenna),
                    Elements.name(antenna),
                    on -> document().set(antenna, COMPARED, on ? SetCommand.UNSET_VALUE : false));
            form.onUpdate(() -> box.setSelection(antenna.isCompared()));
        });
        form.link(
                form.body(),
                "variant",
                "Add a variant",
                () -> document()
                        .executeAddition(
                                "Add Variant", Edits.duplicate(document().domain(), selected)));
        form.hint("A variant is a copy of the selected antenna, with its requirements. Change it on the other pages.");
    }

    @Override
    Checked<Task<StudyReport>> plan(Subject selected, Design design) {
        Unit unit = Settings.lengthUnit();
        StudySolver chosen = solver().orElseThrow();
        return ComparisonPlan.of(
                        listed().filter(Subject::isCompared).toList(),
                        document().project())
                .map(candidates -> {
                    Function<ResultStore, Task.Work<StudyReport>> work =
                            store -> (progress, interim) -> ComparisonReport.of(
                                    Comparison.run(
                                            candidates, it -> Solvers.named(chosen.getLiteral(), it, store), progress),
                                    unit);
                    Object inputs = List.of(candidates, chosen, unit);
                    return candidates.stream()
                                    .allMatch(it -> Solvers.named(chosen.getLiteral(), it.design())
                                            .isQuick())
                            ? new Task<>(inputs, true, work.apply(ResultStore.shared()))
                            : Task.stored(inputs, work);
                });
    }

    @Override
    boolean tableLeads() {
        return true;
    }

    @Override
    StudyReport report(StudyReport found) {
        return found;
    }

    private Stream<Subject> listed() {
        return Projects.subjects(document().project()).stream().limit(MOST_LISTED);
    }
}
