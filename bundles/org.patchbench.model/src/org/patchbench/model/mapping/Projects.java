package org.patchbench.model.mapping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.Repeated;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Scope;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Element;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Substrate;
import org.patchbench.model.variables.Use;
import org.patchbench.model.variables.Variables;

/** Makes projects, and tells what one holds. */
public final class Projects {
    private Projects() {}

    /** With lengths in millimetres. */
    public static Project of(Design... designs) {
        return of(Unit.MILLIMETRE, designs);
    }

    public static Project of(Unit lengthUnit, Design... designs) {
        Project project = ProjectFactory.eINSTANCE.createProject();
        ElementFactory elements = new ElementFactory(project, lengthUnit);
        for (Design design : designs) {
            subject(project, elements, design);
        }
        project.getSubstrates().addAll(elements.newSubstrates());
        return project;
    }

    /** Adds it after what it is made of. */
    private static Subject subject(Project project, ElementFactory elements, Design design) {
        Subject subject = switch (design) {
            case DrawnDesign drawn -> elements.layout(drawn);
            case PatchDesign patch -> elements.antenna(patch);
            case ArrayDesign array -> {
                String name = array.repeated().name().isEmpty()
                        ? array.name() + " element"
                        : array.repeated().name();
                Subject element = subject(
                        project, elements, array.element().withName(name).withRadar(Optional.empty()));
                if (array.repeated() instanceof Repeated.Single single) {
                    DriveMapping.state(element, single.feeds());
                }
                List<Subject> members = new ArrayList<>(List.of(element));
                array.guests().forEach(guest -> members.add(subject(project, elements, guest.design())));
                yield new ArrayElements(elements).array(array, members);
            }
            default -> throw new IllegalArgumentException(design.name() + " has no place in a project.");
        };
        add(project, subject);
        return subject;
    }

    /** All that can be solved: the antennas, the layouts, and then the arrays. */
    public static List<Subject> subjects(Project project) {
        return Stream.of(project.getAntennas(), project.getLayouts(), project.getArrays())
                .<Subject>flatMap(List::stream)
                .toList();
    }

    /** Those that a subject is made of, in the order of its file. */
    public static List<Substrate> substrates(Subject subject) {
        return Field.withReferenced(subject).stream()
                .filter(Substrate.class::isInstance)
                .map(Substrate.class::cast)
                .toList();
    }

    /** Whether it holds no more than synthesis gives: one antenna of a plain shape, with its substrate, feed, board and sweep. */
    public static boolean isBare(Project project) {
        for (Iterator<Element> all = EcoreUtil.getAllContents(List.of(project)); all.hasNext(); ) {
            Element element = all.next();
            if (!isSynthesised(element)
                    || Literals.ELEMENT.getEAttributes().stream().anyMatch(element::eIsSet)) {
                return false;
            }
        }
        return project.getAntennas().size() <= 1 && project.getSubstrates().size() <= 1;
    }

    private static boolean isSynthesised(Element element) {
        if (element instanceof Antenna antenna) {
            return antenna.getNotes() == null;
        }
        return Stream.of(
                        Literals.PROJECT,
                        Literals.SUBSTRATE,
                        Literals.RECTANGLE,
                        Literals.CIRCLE,
                        Literals.SHORTED,
                        Literals.FEED,
                        Literals.TRANSFORMER,
                        Literals.BOARD,
                        Literals.SWEEP)
                .anyMatch(type -> type.isInstance(element));
    }

    /** Puts a subject or a substrate into the list for its kind. */
    private static void add(Project project, EObject item) {
        switch (item) {
            case Array array -> project.getArrays().add(array);
            case Antenna antenna -> project.getAntennas().add(antenna);
            case DrawnLayout layout -> project.getLayouts().add(layout);
            default -> project.getSubstrates().add((Substrate) item);
        }
    }

    /** A project of copies of an item and of all that it refers to, directly or not, variables included. */
    public static Project extract(EObject item) {
        Set<EObject> originals = Field.withReferenced(item);
        Project project = ProjectFactory.eINSTANCE.createProject();
        EcoreUtil.copyAll(originals).forEach(copy -> add(project, copy));
        if (item.eContainer() instanceof Project source) {
            Scope shared = new Variables(source).scope();
            Set<String> names = new HashSet<>();
            originals.forEach(original -> Use.in(original).forEach(use -> names.addAll(shared.used(use.formula()))));
            project.getVariables()
                    .addAll(EcoreUtil.copyAll(source.getVariables().stream()
                            .filter(variable -> names.contains(variable.getName()))
                            .toList()));
        }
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
