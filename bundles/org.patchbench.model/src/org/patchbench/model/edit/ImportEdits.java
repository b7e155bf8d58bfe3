package org.patchbench.model.edit;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.ElementFactory;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;

/** Puts a board that was imported into a project. */
public final class ImportEdits {
    private ImportEdits() {}

    /**
     * Adds it as the last layout, with its laminates, in one undo step.
     *
     * @param notes on where it came from and what was changed, a paragraph each
     */
    public static Command add(EditingDomain domain, Project project, DrawnDesign design, List<String> notes) {
        ElementFactory elements = new ElementFactory(project, Unit.MILLIMETRE, true);
        DrawnLayout layout = elements.layout(design);
        layout.setName(Projects.unusedName(
                design.name(),
                Projects.subjects(project).stream().map(Subject::getName).toList()));
        layout.setNotes(String.join("\n", notes).replaceAll("[\\p{C}&&[^\\n]]", " "));
        CompoundCommand command = new CompoundCommand("Import Board");
        Edits.addSubstrates(domain, project, elements, command);
        command.append(new AddCommand(domain, project, Literals.PROJECT__LAYOUTS, layout));
        return command;
    }

    /** A new project with nothing else in it. */
    public static Project project(DrawnDesign design, List<String> notes) {
        Project project = Projects.of();
        Edits.execute(domain -> add(domain, project, design, notes));
        return project;
    }
}
