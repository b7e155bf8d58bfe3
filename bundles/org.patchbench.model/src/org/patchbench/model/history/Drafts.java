package org.patchbench.model.history;

import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__COMPARED;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__MEASUREMENTS;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__NOTES;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__OPTIMISER;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__PARAMETER_SWEEP;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__PATTERNS;
import static org.patchbench.model.project.ProjectPackage.Literals.SUBJECT__TOLERANCE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.model.field.Field;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;
import org.patchbench.studies.history.Run;

/** Takes down an antenna as it is, for a run to keep. */
public final class Drafts {
    /** What belongs to an antenna, but to none of its runs. */
    static final Set<EStructuralFeature> BESIDE = Set.of(
            SUBJECT__NOTES,
            SUBJECT__MEASUREMENTS,
            SUBJECT__PATTERNS,
            SUBJECT__COMPARED,
            SUBJECT__PARAMETER_SWEEP,
            SUBJECT__OPTIMISER,
            SUBJECT__TOLERANCE);

    private Drafts() {}

    /** @throws IOException if it could not be saved either */
    public static String text(Subject antenna) throws IOException {
        Project alone = Projects.extract(antenna);
        Projects.subjects(alone).forEach(subject -> BESIDE.forEach(subject::eUnset));
        return new String(ProjectFiles.toBytes(alone), StandardCharsets.UTF_8);
    }

    /** @throws IOException unless the text is a project with an antenna that is free of errors */
    public static Run.Draft of(String text) throws IOException {
        Project project = project(text);
        Subject antenna = outermost(project).orElseThrow(() -> new IOException("Its project has no antenna."));
        for (ModelProblem problem : ModelChecks.of(antenna)) {
            if (problem.isError()) {
                throw new IOException(problem.message());
            }
        }
        Map<String, String> values = new LinkedHashMap<>();
        project.getVariables().forEach(variable -> add("", variable, values));
        for (Subject subject : Projects.subjects(project)) {
            add(subject.equals(antenna) ? "" : subject.getName() + ".", subject, values);
        }
        project.getSubstrates().forEach(substrate -> add(substrate.getName() + ".", substrate, values));
        return new Run.Draft(text, Designs.of(antenna), Collections.unmodifiableMap(values));
    }

    /** The one that is no member of an array. */
    static Optional<Subject> outermost(Project project) {
        return Projects.subjects(project).stream()
                .filter(it -> EcoreUtil.UsageCrossReferencer.find(it, project).isEmpty())
                .findFirst();
    }

    static Project project(String text) throws IOException {
        return ProjectFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "Its project");
    }

    private static void add(String prefix, EObject part, Map<String, String> values) {
        for (Field field : part instanceof Variable ? List.<Field>of() : Field.inFile(part.eClass())) {
            String path = prefix + field.feature().getName();
            if (field.feature() instanceof EReference reference && reference.isContainment()) {
                addParts(prefix, reference, part.eGet(reference), values);
            } else if (!field.text(part).isEmpty()
                    && !(part.eContainer() instanceof Project && path.endsWith("name"))) {
                values.put(path, field.text(part));
            }
        }
        if (part instanceof Variable variable) {
            values.put(prefix + variable.getName(), String.valueOf(variable.getValue()));
        }
    }

    private static void addParts(String prefix, EReference reference, Object parts, Map<String, String> values) {
        List<?> list = parts instanceof List<?> several ? several : Collections.singletonList(parts);
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) instanceof EObject part) {
                String path = prefix + reference.getName() + (reference.isMany() ? "[" + i + "]" : "");
                if (reference.getEReferenceType().isAbstract()) {
                    values.put(path, Field.label(part.eClass()));
                }
                add(part instanceof Variable ? prefix : path + ".", part, values);
            }
        }
    }
}
