package org.patchbench.editor.actions;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Transfers;
import org.patchbench.editor.library.Library;
import org.patchbench.editor.library.LibraryDialog;
import org.patchbench.editor.support.Widgets;
import org.patchbench.editor.wizards.NewAntennaWizard;
import org.patchbench.model.draw.StackEdits;
import org.patchbench.model.edit.Conversion;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;

/** Adds antennas, layouts and substrates, and acts on the one that is being worked on. Each change is one undo step. */
record ElementActions(Document document, Shell shell) {
    void newAntenna() {
        new WizardDialog(shell, new NewAntennaWizard(document)).open();
    }

    void newLayout() {
        document.executeAddition(
                "Add Layout",
                Edits.add(document.domain(), document.project(), ProjectPackage.Literals.PROJECT__LAYOUTS));
    }

    void emptyLayout() {
        document.executeAddition("Add Layout", StackEdits.addEmpty(document.domain(), document.project()));
    }

    void convertToLayout() {
        String title = "Convert to Layout";
        Command conversion;
        try {
            conversion = Conversion.toLayout(
                    document.domain(),
                    document.antenna().orElseThrow(() -> new IllegalArgumentException("This project has no antenna.")));
        } catch (IllegalArgumentException refused) {
            MessageDialog.openInformation(shell, title, Widgets.literal(String.valueOf(refused.getMessage())));
            return;
        }
        document.executeAddition(title, conversion);
    }

    void newSubstrate() {
        document.executeAddition(
                "New Substrate",
                Edits.add(document.domain(), document.project(), ProjectPackage.Literals.PROJECT__SUBSTRATES));
    }

    void addFromLibrary() {
        LibraryDialog.ask(shell, Library.load()).ifPresent(choice -> {
            Project carrier = ProjectFactory.eINSTANCE.createProject();
            carrier.getSubstrates().add(choice.stock().substrate(choice.thickness()));
            Transfers.merge(document, "Add Laminate", carrier);
        });
    }

    void duplicate() {
        document.current()
                .ifPresent(
                        element -> document.executeAddition("Duplicate", Edits.duplicate(document.domain(), element)));
    }

    void rename() {
        document.current().ifPresent(element -> {
            Field name = new Field(element.eClass().getEStructuralFeature("name"));
            String title = "Rename " + Field.label(element.eClass());
            InputDialog dialog =
                    new InputDialog(shell, title, "&Name:", name.text(element), text -> objection(element, name, text));
            if (dialog.open() == Window.OK) {
                document.set(element, name, name.parse(element, dialog.getValue()));
            }
        });
    }

    private @Nullable String objection(EObject element, Field name, String text) {
        try {
            Object wanted = name.parse(element, text);
            boolean taken = Elements.children(document.project(), element.eContainingFeature()).stream()
                    .anyMatch(
                            other -> !other.equals(element) && name.text(other).equals(wanted));
            return taken ? "That name is taken." : null;
        } catch (IllegalArgumentException invalid) {
            return invalid.getMessage();
        }
    }

    void delete() {
        document.current().ifPresent(element -> {
            String users = Elements.users(element);
            if (users.isEmpty()) {
                document.execute(
                        "Delete " + Field.label(element.eClass()),
                        RemoveCommand.create(
                                document.domain(), document.project(), element.eContainingFeature(), element));
            } else {
                MessageDialog.openInformation(
                        shell,
                        "Delete " + Field.label(element.eClass()),
                        Widgets.literal(
                                Elements.name(element) + " is in use. First choose another for: " + users + "."));
            }
        });
    }

    void copy() {
        Optional<EObject> element = document.current();
        try {
            if (element.isPresent()) {
                Widgets.copy(shell.getDisplay(), Transfers.toText(element.get()));
            }
        } catch (IOException refused) {
            MessageDialog.openError(shell, "Copy", refused.getMessage());
        }
    }

    void paste() {
        Clipboard clipboard = new Clipboard(shell.getDisplay());
        try {
            Object text = Objects.requireNonNullElse(clipboard.getContents(TextTransfer.getInstance()), "");
            Transfers.merge(document, "Paste", Transfers.fromText(text.toString()));
        } catch (IOException unreadable) {
            MessageDialog.openInformation(
                    shell,
                    "Paste",
                    "The clipboard holds no antenna, array, layout or substrate. Copy one with Design > Copy.");
        } finally {
            clipboard.dispose();
        }
    }

    /** Foils and coatings stay in micrometres. */
    void convertLengths(Unit unit) {
        CompoundCommand conversion = new CompoundCommand();
        for (EObject element : Elements.all(document.project())) {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                if (element.eIsSet(attribute)
                        && element.eGet(attribute) instanceof Quantity value
                        && value.unit().kind() == Kind.LENGTH
                        && value.unit() != Unit.MICROMETRE
                        && value.unit() != unit) {
                    conversion.append(
                            SetCommand.create(document.domain(), element, attribute, Quantity.of(value.si(), unit)));
                }
            }
        }
        document.execute("Convert Lengths", conversion);
    }
}
