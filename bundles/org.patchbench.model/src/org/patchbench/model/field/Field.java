package org.patchbench.model.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.project.ProjectPackage;

/** A feature of the model as users meet it, in a form or in the file. */
public record Field(EStructuralFeature feature) {
    private static final String ANNOTATION = "urn:patchbench:field";
    private static final Map<EClass, List<Field>> BY_CLASS = new ConcurrentHashMap<>();
    private static final Map<EClass, List<Field>> IN_FORM = new ConcurrentHashMap<>();
    private static final Map<EStructuralFeature, Map<String, EClass>> TAGS = new ConcurrentHashMap<>();

    /** Those that describe the element, in the order of the form. What it only carries along is left out. */
    public static List<Field> of(EClass type) {
        return IN_FORM.computeIfAbsent(
                type, key -> inFile(key).stream().filter(Field::isInForm).toList());
    }

    /** The element and everything that describes it, at any depth. */
    public static List<EObject> parts(EObject element) {
        List<EObject> parts = new ArrayList<>(List.of(element));
        for (EObject child : element.eContents()) {
            if (new Field(child.eContainingFeature()).isInForm()) {
                parts.addAll(parts(child));
            }
        }
        return parts;
    }

    /** An item, and then all that its description refers to, directly or not. */
    public static Set<EObject> withReferenced(EObject item) {
        Set<EObject> found = new LinkedHashSet<>();
        gather(item, found);
        return found;
    }

    private static void gather(EObject item, Set<EObject> found) {
        if (found.add(item)) {
            parts(item).forEach(part -> part.eCrossReferences().forEach(used -> gather(used, found)));
        }
    }

    /** All, in the order of the file: those that the class names as first, then its own, then those that it inherits. */
    public static List<Field> inFile(EClass type) {
        return BY_CLASS.computeIfAbsent(
                type,
                key -> key.getEAllStructuralFeatures().stream()
                        .filter(feature -> feature.getEContainingClass() != ProjectPackage.Literals.ELEMENT)
                        .sorted(Comparator.comparingInt(feature -> rank(key, feature)))
                        .map(Field::new)
                        .toList());
    }

    /** A class that names no feature as first keeps the order of the model. */
    private static int rank(EClass type, EStructuralFeature feature) {
        return detail(type, "first")
                .map(names -> List.of(names.split(" ")))
                .map(first -> first.contains(feature.getName())
                        ? first.indexOf(feature.getName())
                        : first.size() + (feature.getEContainingClass() == type ? 0 : 1))
                .orElse(0);
    }

    /** The name of the file's element that holds an object. */
    public static String tagOf(EObject object) {
        return detail(object.eClass(), "tag")
                .orElseGet(() -> object.eContainmentFeature() == null
                        ? label(object.eClass()).toLowerCase(Locale.ROOT)
                        : new Field(object.eContainmentFeature()).nameInFile());
    }

    /** The classes whose instances a reference can hold. */
    public static List<EClass> choices(EReference reference) {
        if (!reference.getEReferenceType().isAbstract()) {
            return List.of(reference.getEReferenceType());
        }
        return ProjectPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type ->
                        !type.isAbstract() && reference.getEReferenceType().isSuperTypeOf(type))
                .toList();
    }

    public static String label(ENamedElement element) {
        return detail(element, "label").orElse(element.getName());
    }

    public static String tooltip(ENamedElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    /** Of a variable, a substrate or a subject; empty if it has none. */
    public static String nameOf(EObject item) {
        return Objects.toString(item.eGet(item.eClass().getEStructuralFeature("name")), "");
    }

    public String label() {
        return label(feature);
    }

    public String tooltip() {
        return tooltip(feature);
    }

    /** Empty unless the value is an {@link Expression} of one kind. */
    public Optional<Kind> kind() {
        return detail(feature.getEType(), "kind").map(Kind::valueOf);
    }

    public boolean isRequired() {
        return feature.isRequired();
    }

    /** Whether the file holds it as an element and not as an attribute. */
    public boolean isElement() {
        return feature instanceof EReference reference
                ? reference.isContainment()
                : detail(feature, "element").isPresent();
    }

    public String nameInFile() {
        return detail(feature, "element").or(() -> detail(feature, "attribute")).orElse(feature.getName());
    }

    /** For a list whose items are told apart by their elements' names, and not by xsi:type; empty for any other. */
    public Map<String, EClass> tags() {
        return TAGS.computeIfAbsent(feature, key -> {
            Map<String, EClass> tags = new LinkedHashMap<>();
            if (key instanceof EReference reference && detail(key, "tagged").isPresent()) {
                choices(reference).forEach(type -> tags.put(detail(type, "tag").orElseThrow(), type));
            }
            return Collections.unmodifiableMap(tags);
        });
    }

    /** Whether the value is the name of one of its layout's copper layers. */
    public boolean namesCopper() {
        return detail(feature, "names").isPresent();
    }

    /** The value that applies, which is the default if none is set; empty if there is neither. */
    public String text(EObject owner) {
        Object value = owner.eGet(feature);
        if (value instanceof EObject target && !isElement()) {
            return nameOf(target);
        }
        return value == null ? "" : value.toString();
    }

    /**
     * Turns what was typed into an attribute's field into the value for a {@link SetCommand}. A bare number keeps the
     * unit that the field has, and blank text unsets an optional value.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Object parse(EObject owner, String text) {
        if (text.isBlank() && !isRequired()) {
            return SetCommand.UNSET_VALUE;
        }
        if (kind().isPresent()) {
            return owner.eGet(feature) instanceof Quantity current
                    ? Expression.parse(text, current.unit())
                    : Expression.parse(text, kind().get());
        }
        if (text.isBlank()) {
            throw new IllegalArgumentException("\"" + label() + "\" cannot be empty.");
        }
        Optional<String> fault = unwritable(text);
        if (fault.isPresent()) {
            throw new IllegalArgumentException(fault.get());
        }
        return parse(text);
    }

    /**
     * Reads an attribute's value as it stands in a file.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Object parse(String text) {
        if (feature.getEType() instanceof EEnum enumeration) {
            return oneOf(
                    text,
                    enumeration.getELiterals().stream()
                            .map(EEnumLiteral::getInstance)
                            .toList());
        }
        if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            return oneOf(text, List.of(true, false));
        }
        if (feature.getEType().getInstanceClass() == Expression.class) {
            return expression(text);
        }
        return isElement() ? text.replace("\r\n", "\n") : text.strip();
    }

    /** Sets an attribute as a file would, but leaves a default unset. */
    public void set(EObject owner, String text) {
        if (!text.equals(text(owner))) {
            owner.eSet(feature, parse(text));
        }
    }

    /** A required level was free text in format 1, and a wrong one must not keep such a file from opening. */
    private Object expression(String text) {
        try {
            return EcoreUtil.createFromString((EDataType) feature.getEType(), text);
        } catch (IllegalArgumentException e) {
            if (feature.getEContainingClass() == ProjectPackage.Literals.BAND_LIMITS
                    && kind().equals(Optional.of(Kind.LEVEL))) {
                return Formula.unreadable(text, Kind.LEVEL);
            }
            throw e;
        }
    }

    /** Why a file cannot hold the text, if XML has no way to write one of its characters. */
    public Optional<String> unwritable(String text) {
        return text.codePoints()
                .filter(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r'
                        || c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE
                        || c == 0xFFFE
                        || c == 0xFFFF)
                .mapToObj(c -> String.format(
                        Locale.ROOT, "\"%s\" has the character U+%04X, which cannot be saved: remove it.", label(), c))
                .findFirst();
    }

    private boolean isInForm() {
        return !detail(feature, "form").equals(Optional.of("false"));
    }

    private static Object oneOf(String text, List<?> values) {
        // The one spelling of a value that differs by country.
        String wanted = "aluminum".equalsIgnoreCase(text.strip()) ? "aluminium" : text.strip();
        for (Object value : values) {
            if (value.toString().equalsIgnoreCase(wanted)) {
                return value;
            }
        }
        String allowed = values.stream().map(Object::toString).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("\"" + text + "\" is not one of " + allowed + ".");
    }

    private static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, ANNOTATION, key));
    }
}
