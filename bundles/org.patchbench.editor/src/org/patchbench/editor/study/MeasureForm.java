package org.patchbench.editor.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.widgets.Composite;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.session.Session;
import org.patchbench.model.field.Field;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.fit.Estimate;
import org.patchbench.studies.fit.UnknownLayer;

/** Which measurement is fitted, how it is shown, and what the fit is asked. */
final class MeasureForm {

    private final Session session;
    private final Runnable changed;
    private final FitForm asked;
    private List<MeasuredBoard> listed = List.of();
    private Optional<MeasuredBoard> chosen = Optional.empty();

    MeasureForm(Session session, FitForm asked, Runnable changed) {
        this.asked = asked;
        this.session = session;
        this.changed = changed;
    }

    /** The one that was chosen; after an import or a removal, the newest. */
    Optional<MeasuredBoard> board(Subject antenna) {
        if (!listed.equals(antenna.getMeasurements())) {
            listed = List.copyOf(antenna.getMeasurements());
            chosen = listed.reversed().stream().findFirst();
            asked.reset();
        }
        return chosen;
    }

    void build(SettingsPane form, Subject antenna, Runnable importer, Supplier<Optional<Estimate>> delay) {
        if (board(antenna).isEmpty()) {
            form.hint("Measure S11 of a board made from this antenna, and drop the analyser's file here. It is"
                    + " laid over the plots, the substrate is fitted to it, and the design is corrected for the"
                    + " next board.");
            form.link(form.body(), "import", "Import a measurement...", importer);
            return;
        }
        MeasuredBoard board = board(antenna).orElseThrow();
        Chooser<MeasuredBoard> boards =
                form.chooser(form.body(), "boards", "The measured boards of this antenna", Elements::name, one -> {
                    chosen = Optional.of(one);
                    asked.distrust();
                    form.body().getDisplay().asyncExec(() -> {
                        if (!form.body().isDisposed()) {
                            changed.run();
                        }
                    });
                });
        form.onUpdate(() -> boards.show(listed, board));
        Document document = session.document();
        Composite links = form.line(2);
        form.link(links, "import", "Import another...", importer);
        form.link(
                links,
                "remove",
                "Remove",
                () -> document.execute(
                        "Remove Measurement",
                        RemoveCommand.create(
                                document.domain(), antenna, ProjectPackage.Literals.SUBJECT__MEASUREMENTS, board)));
        asked.build(form, layers(board));
        form.heading("In the plots");
        form.fields(
                board,
                List.of(
                        ProjectPackage.Literals.MEASURED_BOARD__NAME,
                        ProjectPackage.Literals.MEASURED_BOARD__HIDDEN,
                        ProjectPackage.Literals.MEASURED_BOARD__EXTENSION_PS));
        form.link(
                form.body(),
                "extend",
                "Take the port extension from the fit",
                () -> delay.get()
                        .ifPresent(found -> document.set(
                                board,
                                new Field(ProjectPackage.Literals.MEASURED_BOARD__EXTENSION_PS),
                                MeasuredBoards.extension(found.value()))));
        form.heading("As built");
        form.hint(
                "The fit uses the dimensions that the antenna had at the import. If the board has others, type them on"
                        + " the Antenna page, then:");
        form.link(
                form.body(),
                "retie",
                "Tie it to the present dimensions",
                () -> session.analysis()
                        .design()
                        .ifPresent(sound -> document.execute(
                                "Tie Measurement",
                                SetCommand.create(
                                        document.domain(),
                                        board,
                                        ProjectPackage.Literals.MEASURED_BOARD__BUILT,
                                        MeasuredBoards.snapshot(antenna)))));
    }

    private static List<UnknownLayer> layers(MeasuredBoard board) {
        try {
            return UnknownLayer.of(MeasuredBoards.built(board));
        } catch (IllegalArgumentException damaged) {
            // The page says so above its results.
            return List.of();
        }
    }
}
