package org.patchbench.model.mapping;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.model.field.Field;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.Conductor;
import org.patchbench.model.project.CustomTaper;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Line;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Substrate;
import org.patchbench.model.variables.Values;

/** Finds missing, ambiguous and impossible values. Each field gets one problem at most. */
public final class ModelChecks {
    /** One step of a field path, such as {@code pins[2]}. */
    private static final Pattern STEP = Pattern.compile("(\\w+)(?:\\[(\\d+)])?");

    private static final Pattern GUEST = Pattern.compile("guests\\[(\\d+)]\\.(.*)");

    private record Place(EObject object, @Nullable EStructuralFeature feature) {}

    private record Name(EClass type, @Nullable Object text) {}

    private final Map<Place, ModelProblem> problems = new LinkedHashMap<>();
    private final Map<Name, Integer> names = new HashMap<>();
    private final Set<EObject> checked = new HashSet<>();

    private final VariableChecks formulas = new VariableChecks(this::add);

    private ModelChecks(@Nullable EObject project) {
        if (project != null) {
            formulas.variables(project);
            project.eContents().forEach(item -> names.merge(nameOf(item), 1, Integer::sum));
        }
    }

    public static List<ModelProblem> of(Project project) {
        ModelChecks checks = new ModelChecks(project);
        project.getSubstrates().forEach(checks::substrate);
        Projects.subjects(project).forEach(checks::antenna);
        return List.copyOf(checks.problems.values());
    }

    /** With those of the substrates that it uses. */
    public static List<ModelProblem> of(Subject antenna) {
        return of(antenna.eContainer(), List.of(antenna));
    }

    /** Of some of a project's antennas, and of the substrates that they use. */
    public static List<ModelProblem> of(@Nullable EObject project, List<Subject> antennas) {
        ModelChecks checks = new ModelChecks(project);
        antennas.forEach(checks::antenna);
        return List.copyOf(checks.problems.values());
    }

    /** Follows the field path of a problem with the antenna's design as far as the model goes. */
    public static ModelProblem locate(Subject antenna, Problem problem) {
        String path = problem.field();
        if (!(antenna instanceof Array array)) {
            return locate(antenna, path, problem);
        }
        Matcher guest = GUEST.matcher(path);
        List<Subject> guests = Members.guests(array);
        if (guest.matches() && Integer.parseInt(guest.group(1)) < guests.size()) {
            return within(guests.get(Integer.parseInt(guest.group(1))), guest.group(2), problem);
        }
        if (path.isEmpty()
                || path.startsWith("array.")
                || path.startsWith("sweep")
                || path.startsWith("drive")
                || path.startsWith("radar")
                || "reference".equals(path)) {
            return locate(array, path.replaceFirst("^array\\.", ""), problem);
        }
        Subject element = array.getElement();
        return element == null
                        || element.eContainer() == null
                        || Members.fault(array).isPresent()
                ? locate(array, "element", problem)
                : within(element, path.replaceFirst("^element\\.", ""), problem);
    }

    private static ModelProblem within(Subject member, String path, Problem problem) {
        return locate(member, new Problem(problem.severity(), path, problem.message(), problem.where()));
    }

    private static ModelProblem locate(EObject start, String path, Problem problem) {
        EObject object = start;
        EStructuralFeature feature = null;
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            boolean operating = "frequency".equals(step.group(1)) && object instanceof Subject;
            feature = object.eClass().getEStructuralFeature(operating ? "operatingFrequency" : step.group(1));
            Object value = feature == null ? null : object.eGet(feature);
            if (value instanceof List<?> list && step.group(2) != null) {
                int index = Integer.parseInt(step.group(2));
                value = index < list.size() ? list.get(index) : null;
            }
            boolean endsAtReference =
                    (value instanceof Substrate || value instanceof Subject) && step.end() == path.length();
            if (!(value instanceof EObject next) || next.eContainer() == null || endsAtReference) {
                break;
            }
            object = next;
            feature = null;
        }
        return new ModelProblem(problem.severity(), object, feature, problem.message(), problem.where());
    }

    private void substrate(Substrate substrate) {
        if (!checked.add(substrate)) {
            return;
        }
        formulas.fields(substrate);
        Field.parts(substrate).forEach(this::fields);
        unique(substrate);
        for (Problem problem : Designs.of(substrate).check()) {
            add(locate(substrate, problem.field().substring("substrate.".length()), problem));
        }
        Laminate.cautionFor(Designs.of(substrate))
                .ifPresent(caution -> warn(substrate, ProjectPackage.Literals.SUBSTRATE__PERMITTIVITY, caution));
        if (substrate.getConductor() == Conductor.PERFECT) {
            Stream.of(
                            ProjectPackage.Literals.SUBSTRATE__CONDUCTIVITY,
                            ProjectPackage.Literals.SUBSTRATE__COPPER_THICKNESS,
                            ProjectPackage.Literals.SUBSTRATE__ROUGHNESS,
                            ProjectPackage.Literals.SUBSTRATE__FINISH)
                    .filter(substrate::eIsSet)
                    .forEach(feature -> warn(
                            substrate,
                            feature,
                            "\"" + Field.label(feature) + "\" is ignored, since the conductor is perfect."));
        }
    }

    private void antenna(Subject antenna) {
        if (!checked.add(antenna)) {
            return;
        }
        Optional<String> fault = antenna instanceof Array array ? Members.fault(array) : Optional.empty();
        if (fault.isPresent()) {
            error(antenna, ProjectPackage.Literals.ARRAY__ELEMENT, fault.get());
            return;
        }
        formulas.variables(antenna);
        formulas.fields(antenna);
        Field.parts(antenna).forEach(this::fields);
        if (antenna.getDrive() != null) {
            antenna.getDrive().eAllContents().forEachRemaining(this::fields);
        }
        unique(antenna);
        if (antenna instanceof Array array) {
            if (Members.of(array).stream()
                    .map(DriveMapping::of)
                    .anyMatch(drive -> !drive.matching().isEmpty()
                            || !drive.terminations().isEmpty()
                            || drive.hybrid().isPresent())) {
                warn(
                        array,
                        ProjectPackage.Literals.ARRAY__ELEMENT,
                        "The element's own drive is left out of the array, but for the amplitudes and phases at its ports.");
            }
            if (array.getOperatingFrequency() == null) {
                error(array, ProjectPackage.Literals.SUBJECT__OPERATING_FREQUENCY, "The array has no frequency.");
            }
            readable(array, ProjectPackage.Literals.ARRAY__OFF, NumberLists::elements);
            if (array.getTaper() instanceof CustomTaper taper) {
                readable(taper, ProjectPackage.Literals.CUSTOM_TAPER__AMPLITUDES, NumberLists::amplitudes);
            }
        }
        Design design = Designs.of(antenna);
        List<Problem> found = design.check();
        found.forEach(problem -> add(locate(antenna, problem)));
        if (antenna.getRadar() != null) {
            readable(antenna.getRadar(), ProjectPackage.Literals.RADAR_PORTS__TRANSMIT, NumberLists::ports);
            readable(antenna.getRadar(), ProjectPackage.Literals.RADAR_PORTS__RECEIVE, NumberLists::ports);
        }
        design.setup()
                .radar()
                .filter(any -> found.stream().noneMatch(Problem::isError))
                .ifPresent(radar -> radar.check(design).forEach(problem -> add(locate(antenna, problem))));
        if (antenna instanceof Antenna single
                && single.getFeed() instanceof Line stated
                && design instanceof PatchDesign patch
                && patch.feed() instanceof org.patchbench.antennas.feeds.line.Line line) {
            line.cutFrom(Values.si(stated, ProjectPackage.Literals.LINE__LENGTH), patch)
                    .ifPresent(notice -> warn(stated, ProjectPackage.Literals.LINE__LENGTH, notice));
        }
    }

    private void readable(EObject object, EStructuralFeature feature, Consumer<String> reader) {
        try {
            reader.accept(new Field(feature).text(object));
        } catch (IllegalArgumentException unreadable) {
            error(object, feature, String.valueOf(unreadable.getMessage()));
        }
    }

    private void fields(EObject object) {
        for (Field field : Field.of(object.eClass())) {
            Object value = object.eGet(field.feature());
            if (field.isRequired() && (value == null || value instanceof String text && text.isBlank())) {

                error(object, field.feature(), "The " + Field.tagOf(object) + " has no " + field.nameInFile() + ".");
            } else if (value instanceof String text) {
                field.unwritable(text).ifPresent(fault -> error(object, field.feature(), fault));
            } else if (value instanceof EObject target && target.eContainer() == null) {
                error(
                        object,
                        field.feature(),
                        "The project has no " + Field.label(target.eClass()).toLowerCase(Locale.ROOT) + " named \""
                                + field.text(object) + "\".");
            } else if (value instanceof Subject element) {
                antenna(element);
            } else if (value instanceof Substrate substrate) {
                substrate(substrate);
            }
        }
    }

    private void unique(EObject item) {
        Name name = nameOf(item);
        if (names.getOrDefault(name, 0) > 1) {
            error(
                    item,
                    item.eClass().getEStructuralFeature("name"),
                    "More than one "
                            + (item instanceof DrawnLayout
                                    ? "antenna, array or layout"
                                    : item instanceof Array ? "antenna or array" : Field.tagOf(item))
                            + " is named \"" + name.text + "\": give each its own name.");
        }
    }

    private static Name nameOf(EObject item) {
        return new Name(
                item instanceof Subject ? ProjectPackage.Literals.SUBJECT : item.eClass(),
                item.eGet(item.eClass().getEStructuralFeature("name")));
    }

    private void error(EObject object, EStructuralFeature feature, String message) {
        add(new ModelProblem(Problem.Severity.ERROR, object, feature, message));
    }

    private void warn(EObject object, EStructuralFeature feature, String message) {
        add(new ModelProblem(Problem.Severity.WARNING, object, feature, message));
    }

    private void add(ModelProblem problem) {
        problems.merge(
                new Place(problem.object(), problem.feature()),
                problem,
                (first, later) -> first.isError() || !later.isError() ? first : later);
    }
}
