package org.patchbench.model.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Sweeps;
import org.patchbench.model.mapping.ArrayElements;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ElementFactory;
import org.patchbench.model.mapping.Members;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.TableLattice;

/** Commands that change an array in one undo step. */
public final class ArrayEdits {
    private ArrayEdits() {}

    /** A first array of a subject, which must be free of errors, for a frequency in hertz; not yet in the project. */
    public static Array create(Subject element, double frequency) {
        Project project = (Project) element.eContainer();
        String name = Projects.unusedName(
                element.getName() + " array",
                Projects.subjects(project).stream().map(Subject::getName).toList());
        ArrayDesign design = ArrayFirstGuess.starter(Designs.of(element).withName(name), frequency);
        return elements(project, element).array(design, List.of(element));
    }

    /** Replaces the lattice by a table. */
    public static Command place(EditingDomain domain, Array array, List<Site> sites, String label) {
        ArrayDesign design = Designs.of(array);
        return applyToArray(
                domain,
                array,
                design.withGuests("", List.of()).withPlan(design.plan().withLattice(new ArrayLattice.Table(sites))),
                label);
    }

    /** Each member takes its design's layers and copper, and keeps its own board, neighbours, sweep and port. A frequency that the element states moves with the array's. */
    static Command apply(EditingDomain domain, Array array, ArrayDesign design, String label) {
        CompoundCommand command = new CompoundCommand(label);
        boolean retuned = !design.frequency().equals(Designs.of(array).frequency())
                && array.getElement().getOperatingFrequency() != null
                && !(array.getElement() instanceof Array);
        Design element = asMember(array.getElement(), design.element());
        command.appendIfCanExecute(Edits.apply(
                domain, array.getElement(), retuned ? element.withFrequency(design.frequency()) : element, label));
        List<Subject> guests = Members.guests(array);
        for (int i = 0; i < design.guests().size(); i++) {
            command.appendIfCanExecute(Edits.apply(
                    domain,
                    guests.get(i),
                    asMember(guests.get(i), design.guests().get(i).design()),
                    label));
        }
        command.appendIfCanExecute(applyToArray(domain, array, design, label));
        return command;
    }

    private static Design asMember(Subject member, Design design) {
        Design own = Designs.of(member);
        Design whole = design instanceof PatchDesign patch && own instanceof PatchDesign alone
                ? patch.withBoard(alone.board()).withNeighbours(alone.neighbours())
                : design;
        return whole.with(own.setup().withFormulas(design.formulas()));
    }

    /** Adds a place for another design to its board, at once. The lattice becomes a table. */
    public static void add(Array array, Subject design, Site site) {
        List<Site> sites = new ArrayList<>(Designs.of(array).plan().lattice().sites());
        sites.add(site);
        ArrayDesign now = Designs.of(array);
        Edits.execute(domain ->
                applyToArray(domain, array, now.withPlan(now.plan().withLattice(new ArrayLattice.Table(sites))), ""));
        ((TableLattice) array.getLattice()).getPositions().getLast().setDesign(design);
    }

    /** Switches to a class of lattice, taper or network, or adds an optional part. */
    static Command with(EditingDomain domain, Array array, EClass type, String label) {
        ArrayDesign design = Designs.of(array);
        if (type == ProjectPackage.Literals.SWEEP) {
            double frequency = design.plan().frequency();
            return applyToArray(
                    domain,
                    array,
                    design.withSweep(Optional.of(Sweeps.around(frequency > 0 ? frequency : 1e9, 50))),
                    label);
        }
        return applyToArray(domain, array, new ArrayStarters(design).with(type), label);
    }

    private static Command applyToArray(EditingDomain domain, Array array, ArrayDesign design, String label) {
        CompoundCommand command = new CompoundCommand(label);
        Project project = (Project) array.eContainer();
        ArrayElements elements = elements(project, array);
        List<Subject> members = new ArrayList<>(Collections.singletonList(array.getElement()));
        members.addAll(Members.guests(array));
        Array wanted = elements.array(design, members);
        Edits.addSubstrates(domain, project, elements.elements(), command);
        if (design.guests().isEmpty()
                && array.getLattice() instanceof TableLattice table
                && wanted.getLattice() instanceof TableLattice) {
            table.getPositions().stream()
                    .filter(position -> position.getDesign() != null
                            && !position.getDesign().equals(array.getElement()))
                    .forEach(position -> command.append(SetCommand.create(
                            domain, position, ProjectPackage.Literals.POSITION__DESIGN, SetCommand.UNSET_VALUE)));
        }
        // A beam at broadside has no steering in a design, but a steering of 0° stays as the user has it.
        if (array.getSteering() != null && wanted.getSteering() == null) {
            wanted.setSteering(ProjectFactory.eINSTANCE.createSteering());
        }
        if (array.getOff() != null && design.plan().off().isEmpty()) {
            command.append(
                    SetCommand.create(domain, array, ProjectPackage.Literals.ARRAY__OFF, SetCommand.UNSET_VALUE));
        }
        new Merger(domain, command).merge(array, wanted);
        return command;
    }

    private static ArrayElements elements(Project project, Subject typed) {
        return new ArrayElements(new ElementFactory(project, Edits.lengthUnit(typed)));
    }
}
