package org.patchbench.editor.forms;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.widgets.Composite;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;

/** A value of an enumeration, one of the project's substrates or subjects, or the name of a copper layer. */
final class ChoiceRow implements Row {
    private static final Set<String> ACRONYMS = Set.of("enig", "hasl", "rhcp", "lhcp");

    private final FormContext context;
    private final EObject object;
    private final Field field;
    private final Chooser<Object> chooser;
    private final Note note;

    ChoiceRow(FormContext context, Composite grid, EObject object, Field field) {
        this.context = context;
        this.object = object;
        this.field = field;
        String id = Elements.path(object, field.feature());
        FormRows.label(context, grid, field.label(), field);
        chooser = new Chooser<>(
                grid,
                choice -> field.feature() == ProjectPackage.Literals.POSITION__DESIGN
                                && SetCommand.UNSET_VALUE.equals(choice)
                        ? "The element"
                        : label(choice),
                value -> context.document().set(object, field, value));
        chooser.control().setLayoutData(Widgets.wrapping(2));
        FormRows.describe(context, chooser.control(), field, id);
        note = new Note(context, grid, id);
    }

    static List<?> choices(Document document, EObject object, Field field) {
        if (field.namesCopper()) {
            return LayoutEdits.coppers(LayoutEdits.layoutOf(object).orElseThrow()).reversed().stream()
                    .map(Field::nameOf)
                    .toList();
        }
        if (field.feature().getEType() == ProjectPackage.Literals.SUBJECT) {
            Stream<Subject> others = Projects.subjects(document.project()).stream()
                    .filter(subject -> !EcoreUtil.isAncestor(subject, object));
            return (field.isRequired() ? others : Stream.concat(Stream.of(SetCommand.UNSET_VALUE), others)).toList();
        }
        if (field.feature() instanceof EReference && !field.isRequired()) {
            return Stream.concat(Stream.of(SetCommand.UNSET_VALUE), document.project().getSubstrates().stream())
                    .toList();
        }
        return field.feature().getEType() instanceof EEnum values
                ? values.getELiterals().stream().map(EEnumLiteral::getInstance).toList()
                : document.project().getSubstrates();
    }

    /** The choice that the field holds. Layers' names are told apart without regard to case. */
    static Optional<?> chosen(List<?> choices, EObject object, Field field) {
        Object value = Objects.requireNonNullElse(object.eGet(field.feature()), SetCommand.UNSET_VALUE);
        return choices.stream()
                .filter(choice -> choice instanceof String name
                        ? name.equalsIgnoreCase(field.text(object))
                        : choice.equals(value))
                .findFirst();
    }

    static String label(Object choice) {
        if (choice instanceof String name) {
            return name;
        }
        if (SetCommand.UNSET_VALUE.equals(choice)) {
            return "Automatic";
        }
        if (choice instanceof EObject element) {
            return Elements.name(element);
        }
        String word = choice.toString();
        int capitals = ACRONYMS.contains(word) ? word.length() : 1;
        return word.substring(0, capitals).toUpperCase(Locale.ROOT) + word.substring(capitals);
    }

    @Override
    public void refresh(List<ModelProblem> problems) {
        List<?> choices = choices(context.document(), object, field);
        chooser.show(choices, chosen(choices, object, field).orElse(null));
        note.show(problems, Note.at(object, field.feature()));
    }
}
