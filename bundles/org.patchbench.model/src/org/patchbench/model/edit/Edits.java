package org.patchbench.model.edit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ElementFactory;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Shape;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Substrate;

/** Commands that change a project in one undo step. One that would change nothing cannot execute. */
public final class Edits {
    private Edits() {}

    /**
     * Gives an antenna a design's values. Its name, notes, comments, formulas and typed units stay. Substrates are shared, so
     * none is changed but through a variable: the project gains one if the design's has other values.
     */
    public static Command apply(EditingDomain domain, Subject subject, Design design, String label) {
        return Tunings.apply(domain, subject, design, label, plain -> applyNumbers(domain, subject, plain, label));
    }

    private static Command applyNumbers(EditingDomain domain, Subject subject, Design design, String label) {
        if (subject instanceof Array array && design instanceof ArrayDesign arrayed) {
            return ArrayEdits.apply(domain, array, arrayed, label);
        }
        Project project = (Project) subject.eContainer();
        boolean exact = design instanceof DrawnDesign drawn && Digits.areNeeded(drawn, project, lengthUnit(subject));
        ElementFactory elements = new ElementFactory(project, lengthUnit(subject), exact);
        // A frequency that only follows the required band goes on following it.
        boolean follows =
                subject.getOperatingFrequency() == null && design.frequency().equals(Designs.middleOfBand(subject));
        Subject wanted = switch (follows ? design.withFrequency(OptionalDouble.empty()) : design) {
            case PatchDesign patch when subject instanceof Antenna -> elements.antenna(patch);
            case DrawnDesign drawn when subject instanceof DrawnLayout -> elements.layout(drawn);
            default ->
                throw new IllegalArgumentException(
                        subject.getName() + " cannot take the values of another kind of design.");
        };
        CompoundCommand command = new CompoundCommand(label);
        addSubstrates(domain, project, elements, command);
        new Merger(domain, command, exact).merge(subject, wanted);
        return command;
    }

    /** The same at once, outside an editor. */
    public static void assign(Subject antenna, Design design) {
        execute(domain -> apply(domain, antenna, design, ""));
    }

    /** Makes a command and runs it, outside an editor. */
    public static void execute(Function<EditingDomain, Command> command) {
        EditingDomain domain =
                new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
        domain.getCommandStack().execute(command.apply(domain));
    }

    /** Switches to another class of shape or feed, sized to suit the rest of the antenna. */
    public static Command changeType(EditingDomain domain, Subject subject, EClass type) {
        if (subject instanceof Array array) {
            return ArrayEdits.with(domain, array, type, "Change array");
        }
        Antenna antenna = (Antenna) subject;
        boolean isShape = ProjectPackage.Literals.SHAPE.isSuperTypeOf(type);
        String label = isShape ? "Change shape" : "Change feed";
        if (type.isInstance(isShape ? antenna.getShape() : antenna.getFeed())) {
            return new CompoundCommand(label);
        }
        return apply(domain, antenna, new Starters(Designs.of(antenna)).changedTo(type), label);
    }

    /** Adds a substrate, an antenna, a layout or an optional part, with sensible values, at the end of a containment. */
    public static Command add(EditingDomain domain, EObject owner, EReference containment) {
        String label = "Add " + Field.label(containment.getEReferenceType()).toLowerCase(Locale.ROOT);
        if (owner instanceof Project project) {
            return addToProject(domain, project, containment, new CompoundCommand(label));
        }
        if (owner instanceof Substrate substrate) {
            return TableEdits.addRow(domain, substrate, label);
        }
        EObject ancestor = owner;
        while (!(ancestor instanceof Subject)) {
            ancestor = ancestor.eContainer();
        }
        if (ancestor instanceof DrawnLayout || DriveStarters.isOfDrive(owner, containment)) {
            return LayoutEdits.add(
                    domain, owner, containment, Field.choices(containment).getFirst());
        }
        if (ancestor instanceof Array array) {
            return ArrayEdits.with(domain, array, containment.getEReferenceType(), label);
        }
        Antenna antenna = (Antenna) ancestor;
        int within = owner.eContainer() instanceof Shape
                        && owner.eContainer().eGet(owner.eContainingFeature()) instanceof List<?> siblings
                ? siblings.indexOf(owner)
                : -1;
        Design design = new Starters(Designs.of(antenna)).adding(containment.getEReferenceType(), within);
        return apply(domain, antenna, design, label);
    }

    /** Puts a copy of an antenna or a substrate after it, under a name of its own. */
    public static Command duplicate(EditingDomain domain, EObject item) {
        EObject copy = EcoreUtil.copy(item);
        List<?> siblings = (List<?>) item.eContainer().eGet(item.eContainmentFeature());
        rename(copy, siblings);
        Command command =
                new AddCommand(domain, item.eContainer(), item.eContainmentFeature(), copy, siblings.indexOf(item) + 1);
        return new CompoundCommand("Duplicate", new ArrayList<>(List.of(command)));
    }

    private static Command addToProject(
            EditingDomain domain, Project project, EReference containment, CompoundCommand command) {
        Unit unit = project.getAntennas().isEmpty()
                ? Unit.MILLIMETRE
                : lengthUnit(project.getAntennas().getLast());
        ElementFactory elements = new ElementFactory(project, unit);
        org.patchbench.core.design.Substrate usual = project.getSubstrates().stream()
                .map(Designs::of)
                .filter(substrate -> substrate.check().isEmpty())
                .findFirst()
                .orElseGet(Starters::substrate);
        EObject item = switch (containment.getFeatureID()) {
            case ProjectPackage.PROJECT__SUBSTRATES -> elements.substrate(Starters.substrate());
            case ProjectPackage.PROJECT__LAYOUTS -> elements.layout(LayoutStarters.layout(usual));
            default -> elements.antenna(Starters.antenna(usual));
        };
        rename(item, item instanceof Subject ? Projects.subjects(project) : project.getSubstrates());
        addSubstrates(domain, project, elements, command);
        command.append(new AddCommand(domain, project, containment, item));
        return command;
    }

    static void addSubstrates(EditingDomain domain, Project project, ElementFactory elements, CompoundCommand command) {
        for (Substrate substrate : elements.newSubstrates()) {
            command.append(new AddCommand(domain, project, ProjectPackage.Literals.PROJECT__SUBSTRATES, substrate));
        }
    }

    private static void rename(EObject item, List<?> siblings) {
        Field name = new Field(item.eClass().getEStructuralFeature("name"));
        List<String> taken =
                siblings.stream().map(it -> name.text((EObject) it)).toList();
        item.eSet(name.feature(), Projects.unusedName(name.text(item), taken));
    }

    /** That of the patch's first dimension. */
    static Unit lengthUnit(Subject antenna) {
        for (Iterator<EObject> parts = antenna.eAllContents(); parts.hasNext(); ) {
            EObject part = parts.next();
            for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (part.eGet(attribute) instanceof Quantity value
                        && value.unit().kind() == Kind.LENGTH) {
                    return value.unit();
                }
            }
        }
        return Unit.MILLIMETRE;
    }
}
