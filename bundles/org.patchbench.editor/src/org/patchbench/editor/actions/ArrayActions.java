package org.patchbench.editor.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.ArraySynthesis;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.read.PositionsFile;
import org.patchbench.exchange.read.UnreadableException;
import org.patchbench.model.edit.ArrayEdits;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Subject;

/** Adds an array, and fills its lattice from a specification or a file. Each change is one undo step. */
record ArrayActions(Session session, Shell shell) {
    /** Of the selected antenna, layout or column; for any other array, of its element. */
    void newArray() {
        Document document = session.document();

        Optional<Design> design = session.analysis().design();
        Optional<Double> frequency = design.stream()
                .flatMap(it -> it.frequency().stream().boxed())
                .findFirst()
                .or(() -> session.answers().best().map(ArrayFirstGuess::frequencyOf))
                .or(() -> design.flatMap(Design::sweep).map(FrequencyGrid::centre));
        if (design.isEmpty() || frequency.isEmpty()) {
            MessageDialog.openInformation(
                    shell,
                    "New Array",
                    Widgets.literal(
                            "An array starts from a design with an operating frequency, a result or a fixed sweep. "
                                    + session.reason()));
            return;
        }
        Subject selected = document.antenna().orElseThrow();

        Array array = ArrayEdits.create(
                selected instanceof Array other
                                && !ArrayDesign.planOf(design.get())
                                        .orElseThrow()
                                        .isRow()
                        ? other.getElement()
                        : selected,
                frequency.get());
        document.executeAddition(
                "New Array",
                new AddCommand(document.domain(), document.project().getArrays(), array));
    }

    void propose() {
        String title = "Propose Array";
        if (selected(title).isEmpty()) {
            return;
        }
        if (session.analysis().design().isEmpty() || session.analysis().isBeyondSolver()) {
            MessageDialog.openInformation(
                    shell, title, Widgets.literal("This needs the live model. " + session.reason()));
            return;
        }
        new ArraySpecificationDialog(shell)
                .ask()
                .ifPresent(specification -> session.runs()
                        .change(
                                title,
                                (design, progress) ->
                                        ArraySynthesis.propose((ArrayDesign) design, specification, progress)));
    }

    void importPositions() {
        String title = "Import Positions";
        selected(title).ifPresent(array -> {
            FileDialog dialog = new FileDialog(shell, SWT.OPEN);
            dialog.setText(title + ": a table with the columns x (mm) and y (mm)");
            dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt", "*"});
            String file = dialog.open();
            try {
                if (file != null) {
                    PositionsFile.Table table = PositionsFile.table(Path.of(file));
                    session.document()
                            .execute(title, ArrayEdits.place(session.document().domain(), array, table.sites(), title));
                    if (!table.notices().isEmpty()) {
                        MessageDialog.openWarning(shell, title, Widgets.literal(String.join("\n", table.notices())));
                    }
                }
            } catch (IOException unreadable) {
                MessageDialog.openError(
                        shell,
                        title,
                        Widgets.literal(
                                unreadable instanceof UnreadableException
                                        ? String.valueOf(unreadable.getMessage())
                                        : file + " cannot be read."));
            }
        });
    }

    private Optional<Array> selected(String title) {
        Optional<Array> array =
                session.document().antenna().filter(Array.class::isInstance).map(Array.class::cast);
        if (array.isEmpty()) {
            MessageDialog.openInformation(shell, title, "Select an array first, or make one with Design > New Array.");
        }
        return array;
    }
}
