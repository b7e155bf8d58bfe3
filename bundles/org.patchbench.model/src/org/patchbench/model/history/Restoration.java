package org.patchbench.model.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Substrate;
import org.patchbench.model.project.Variable;
import org.patchbench.studies.history.Run;

/**
 * Makes an antenna what it was in a run, expressions and all. Its notes, requirements, studies and measurements stay as
 * they are now, and so does a substrate that other antennas use. An antenna that is gone is added again.
 */
public final class Restoration {
    private static final Set<String> STAYING =
            Set.of("name", "description", ProjectPackage.Literals.SUBJECT__REQUIREMENTS.getName());

    private final EditingDomain domain;
    private final Project project;
    private final Project then;
    private final CompoundCommand command = new CompoundCommand("Restore Run");

    /** What the project has now for a part of the run's. */
    private final Map<EObject, EObject> successors = new LinkedHashMap<>();

    private Restoration(EditingDomain domain, Project project, Project then) {
        this.domain = domain;
        this.project = project;
        this.then = then;
    }

    /** It cannot execute if the antenna is that already. */
    public static Command of(EditingDomain domain, Project project, Run run) {
        try {
            return new Restoration(domain, project, Drafts.project(run.draft().project())).command();
        } catch (IOException e) {
            throw new UncheckedIOException("A run's project has been read once already.", e);
        }
    }

    private Command command() {
        for (Variable variable : then.getVariables()) {
            restore(variable, namesake(variable, project.getVariables()), project.getVariables());
        }
        List<Subject> restored = Projects.subjects(then).stream()
                .flatMap(it -> namesake(it, Projects.subjects(project)).stream())
                .toList();
        List<Substrate> ofOthers = Projects.subjects(project).stream()
                .filter(it -> !restored.contains(it))
                .flatMap(it -> Projects.substrates(it).stream())
                .toList();
        for (Substrate substrate : then.getSubstrates()) {
            Optional<Substrate> own = namesake(substrate, project.getSubstrates())
                    .filter(it ->
                            !ofOthers.contains(it) || differences(it, substrate).isEmpty())
                    .or(() -> project.getSubstrates().stream()
                            .filter(it -> Field.nameOf(it).startsWith(substrate.getName() + " (")
                                    && differences(it, substrate).isEmpty())
                            .findFirst());
            restore(substrate, own, project.getSubstrates());
        }
        for (Subject subject : Projects.subjects(then)) {
            restore(subject, namesake(subject, Projects.subjects(project)), Projects.subjects(project));
        }
        // Only now does every reference lead into the project, so that what is the same can be told.
        successors.forEach(this::assign);
        return command;
    }

    private void restore(EObject old, Optional<? extends EObject> present, List<? extends EObject> siblings) {
        if (present.isEmpty()) {
            List<String> taken = siblings.stream().map(Field::nameOf).toList();
            old.eSet(old.eClass().getEStructuralFeature("name"), Projects.unusedName(Field.nameOf(old), taken));
            command.append(new AddCommand(domain, project, old.eContainmentFeature(), old));
            return;
        }
        EcoreUtil.UsageCrossReferencer.find(old, then).forEach(use -> use.set(present.get()));
        successors.put(old, present.get());
    }

    private void assign(EObject old, EObject present) {
        for (EStructuralFeature feature : differences(present, old)) {
            Object value = old.eGet(feature) instanceof List<?> items ? new ArrayList<>(items) : old.eGet(feature);
            command.append(
                    new SetCommand(domain, present, feature, old.eIsSet(feature) ? value : SetCommand.UNSET_VALUE));
        }
    }

    private static <T extends EObject> Optional<T> namesake(EObject old, List<T> candidates) {
        return candidates.stream()
                .filter(it -> it.eClass() == old.eClass() && Field.nameOf(it).equals(Field.nameOf(old)))
                .findFirst();
    }

    private static List<EStructuralFeature> differences(EObject present, EObject old) {
        return Field.inFile(present.eClass()).stream()
                .map(Field::feature)
                .filter(feature -> !Drafts.BESIDE.contains(feature) && !STAYING.contains(feature.getName()))
                .filter(feature -> !isSame(feature, present, old))
                .toList();
    }

    private static boolean isSame(EStructuralFeature feature, EObject present, EObject old) {
        return feature instanceof EReference reference && reference.isContainment()
                ? EcoreUtil.equals(parts(present, reference), parts(old, reference))
                : Objects.equals(present.eGet(feature), old.eGet(feature));
    }

    private static List<EObject> parts(EObject owner, EReference reference) {
        return owner.eContents().stream()
                .filter(part -> reference.equals(part.eContainmentFeature()))
                .toList();
    }
}
