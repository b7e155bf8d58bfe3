package org.patchbench.model.mapping;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;

/** Makes new projects. */
public final class Projects {
    private Projects() {}

    /** With lengths in millimetres. */
    public static Project of(Design... designs) {
        return of(Unit.MILLIMETRE, designs);
    }

    public static Project of(Unit lengthUnit, Design... designs) {
        Project project = ProjectFactory.eINSTANCE.createProject();
        Elements elements = new Elements(project, lengthUnit);
        for (Design design : designs) {
            project.getAntennas().add(elements.antenna(design));
        }
        project.getSubstrates().addAll(elements.newSubstrates());
        return project;
    }

    /** The wanted name, or that with the next free number. */
    public static String unusedName(String wanted, Collection<String> taken) {
        Set<String> names = new HashSet<>(taken);
        String name = wanted;
        for (int number = 2; names.contains(name); number++) {
            name = wanted + " (" + number + ")";
        }
        return name;
    }
}
