package org.patchbench.model.mapping;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Records;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Nested;
import org.patchbench.model.field.Field;

/**
 * Maps a record to an element of the model and back. Each component is the feature of the same name: a number, a flag,
 * a name, a choice, a substrate, or further records. A list that stands alone in an element, as a hole's points do, is
 * that element. Of a sealed type, each record is named as its element in the file. A setup is left to the caller.
 */
final class ByName {
    /** What a file holds of a cover or a spacer. Only a substrate is uniaxial or dispersive. */
    private record Isotropic(double permittivity, double lossTangent, double thickness) {}

    private ByName() {}

    /** Without an element, every number is NaN. */
    static <T> T read(Class<T> type, @Nullable EObject element) {
        if (type.isSealed()) {
            return read(kind(type, Objects.requireNonNull(element)), element);
        }
        if (type == Dielectric.class) {
            Isotropic layer = read(Isotropic.class, element);
            return type.cast(new Dielectric(layer.permittivity, layer.lossTangent, layer.thickness));
        }
        return Records.create(type, component -> {
            if (component.getType() == Setup.class) {
                return Setup.of("");
            }
            return read(
                    component.getGenericType(),
                    element == null || isInline(component)
                            ? element
                            : element.eGet(feature(element.eClass(), component)));
        });
    }

    static <T> List<T> readAll(Class<T> type, List<? extends EObject> elements) {
        return elements.stream().map(element -> read(type, element)).toList();
    }

    static EObject write(Object value, EClass type, ElementFactory elements) {
        EObject element = EcoreUtil.create(type);
        if (value instanceof List<?>) {
            set(element, type.getEAllContainments().getFirst(), value, elements);
        } else {
            fill(element, value, elements);
        }
        return element;
    }

    private static void fill(EObject element, Object part, ElementFactory elements) {
        Object record = part instanceof Dielectric layer
                ? new Isotropic(layer.permittivity(), layer.lossTangent(), layer.thickness())
                : part;
        for (RecordComponent component : Records.of(record).components()) {
            Object value = Records.get(record, component.getName());
            if (isInline(component)) {
                fill(element, value, elements);
            } else if (!(value instanceof Setup)) {
                set(element, feature(element.eClass(), component), value, elements);
            }
        }
    }

    /** Whether its own components are features of the same element. */
    private static boolean isInline(RecordComponent component) {
        Nested nested = component.getAnnotation(Nested.class);
        return nested != null && nested.id().isEmpty();
    }

    private static <T> Class<? extends T> kind(Class<T> sealed, EObject element) {
        return Stream.of(sealed.getPermittedSubclasses())
                .filter(kind -> kind.getSimpleName().equalsIgnoreCase(Field.tagOf(element)))
                .findFirst()
                .orElseThrow(() -> Designs.unmapped(element))
                .asSubclass(sealed);
    }

    private static Object read(Type type, @Nullable Object value) {
        if (type instanceof ParameterizedType generic) {
            Type item = generic.getActualTypeArguments()[0];
            if (generic.getRawType().equals(Optional.class)) {
                return Optional.ofNullable(value).map(present -> read(item, present));
            }
            List<?> items = value instanceof EObject holder ? holder.eContents() : (List<?>) value;
            return items == null
                    ? List.of()
                    : items.stream().map(each -> read(item, each)).toList();
        }
        if (type.equals(double.class)) {
            return Designs.si((Expression) value);
        }
        if (type.equals(int.class)) {
            return (int) Designs.si((Expression) value);
        }
        if (type.equals(OptionalDouble.class)) {
            return Designs.optional((Expression) value);
        }
        if (type.equals(String.class)) {
            return Objects.toString(value, "");
        }
        if (value instanceof Enum<?> choice) {
            return ((Class<?>) type).getEnumConstants()[choice.ordinal()];
        }
        if (type.equals(boolean.class)) {
            return Boolean.TRUE.equals(value);
        }
        return type.equals(Substrate.class)
                ? Designs.of((org.patchbench.model.project.Substrate) value)
                : read((Class<?>) type, (EObject) value);
    }

    private static void set(EObject element, EStructuralFeature feature, Object value, ElementFactory elements) {
        switch (value) {
            case Number number -> elements.set(element, feature, number.doubleValue());
            case OptionalDouble number -> elements.set(element, feature, number.orElse(Double.NaN));
            case Boolean flag -> new Field(feature).set(element, flag.toString());
            case String text -> new Field(feature).set(element, text);
            case Enum<?> choice -> new Field(feature).set(element, choice.name().toLowerCase(Locale.ROOT));
            case Substrate substrate -> element.eSet(feature, elements.substrateFor(substrate));
            case Optional<?> optional -> optional.ifPresent(present -> set(element, feature, present, elements));
            case List<?> list ->
                element.eSet(
                        feature,
                        list.stream()
                                .map(item -> write(item, typeOf(feature, item), elements))
                                .toList());
            default -> element.eSet(feature, write(value, typeOf(feature, value), elements));
        }
    }

    private static EClass typeOf(EStructuralFeature feature, Object record) {
        return new Field(feature)
                .tags().entrySet().stream()
                        .filter(tag ->
                                tag.getKey().equalsIgnoreCase(record.getClass().getSimpleName()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElseGet(((EReference) feature)::getEReferenceType);
    }

    private static EStructuralFeature feature(EClass type, RecordComponent component) {
        return Objects.requireNonNull(
                type.getEStructuralFeature(component.getName()),
                () -> type.getName() + " has no feature " + component.getName() + ".");
    }
}
