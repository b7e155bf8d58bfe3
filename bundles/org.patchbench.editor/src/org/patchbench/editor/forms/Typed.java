package org.patchbench.editor.forms;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Scope;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.draw.Definition;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.Parametrising;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.edit.VariableEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Variable;
import org.patchbench.model.variables.Values;
import org.patchbench.model.variables.Variables;

/** What the text of a field means. */
final class Typed {
    private Typed() {}

    /**
     * The edit that it asks for, not yet made.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static Runnable edit(Document document, EObject object, Field field, String text) {
        if (field.feature() == Literals.VARIABLE__NAME) {
            Command rename = VariableEdits.rename(document.domain(), (Variable) object, text.strip());
            return () -> document.execute("Rename Variable", rename);
        }
        if (field.feature() == Literals.COPPER_LAYER__NAME) {
            Command rename = LayoutEdits.renameLayer(document.domain(), (CopperLayer) object, text);
            return () -> document.execute("Rename Layer", rename);
        }
        Optional<Definition> definition =
                Definition.in(text).filter(any -> field.kind().isPresent());
        if (definition.isPresent()) {
            return variable(document, new NumberCell(object, field.feature()), definition.get());
        }
        Object value = parse(object, field, text);
        return () -> document.set(object, field, value);
    }

    /** Without a name it gets one that suits the field, and without a value that of the field. */
    private static Runnable variable(Document document, NumberCell cell, Definition definition) {
        Object value = definition.value().isEmpty()
                ? cell.object().eGet(cell.feature())
                : parse(cell.object(), new Field(cell.feature()), definition.value());
        if (!(value instanceof Expression expression)) {
            throw new IllegalArgumentException("Give the variable a value, as in L = 30.");
        }
        String name = definition.name().isEmpty() ? Parametrising.nameFor(cell) : definition.name();
        Command command = new Parametrising(document.domain()).named(cell, name, expression);
        return () -> document.execute("Make Variable", command);
    }

    /** What its expression comes to, rounded; empty if it has an error. */
    static String value(EObject object, Field field) {
        Optional<Quantity> value = Values.of(object, field.feature());
        if (value.isEmpty() && object instanceof Variable variable && variable.getValue() != null) {
            Scope scope = new Variables(variable).scope();
            String name = Field.nameOf(variable);
            return Variables.find(variable, name).equals(Optional.of(variable))
                            && scope.fault(name).isEmpty()
                    ? scope.display(variable.getValue())
                    : "";
        }
        return value.map(it -> Quantity.of(it.si(), unit(it)).toString()).orElse("");
    }

    /** A bare number is in the unit that the field shows, in it or beside it. */
    private static Object parse(EObject object, Field field, String text) {
        if (object instanceof Variable variable && field.feature() == Literals.VARIABLE__VALUE) {
            return VariableEdits.parse(
                    variable,
                    text,
                    variable.getValue() instanceof Quantity plain
                            ? Optional.of(plain.unit())
                            : Values.of(variable, field.feature()).map(Typed::unit));
        }
        if (text.isBlank() || object.eGet(field.feature()) instanceof Quantity) {
            return field.parse(object, text);
        }
        return Values.of(object, field.feature())
                .map(Typed::unit)
                .or(() -> field.kind().filter(Kind.LENGTH::equals).map(length -> Settings.lengthUnit()))
                .<Object>map(unit -> Expression.parse(text, unit))
                .orElseGet(() -> field.parse(object, text));
    }

    private static Unit unit(Quantity value) {
        return value.unit().kind() == Kind.LENGTH ? Settings.lengthUnit() : value.unit();
    }
}
