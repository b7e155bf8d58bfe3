package org.patchbench.core.design;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Reads and replaces the components of records by name, so that none has to list them twice. */
public final class Records {
    private static final ClassValue<Records> KNOWN = new ClassValue<>() {
        @Override
        protected Records computeValue(Class<?> type) {
            return new Records(type);
        }
    };

    private final List<RecordComponent> components;
    private final List<String> names;
    private final Method[] accessors;
    private final Constructor<?> constructor;

    private Records(Class<?> type) {
        components = List.of(type.getRecordComponents());
        names = components.stream().map(RecordComponent::getName).toList();
        accessors = components.stream().map(RecordComponent::getAccessor).toArray(Method[]::new);
        try {
            constructor = type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not a record.", e);
        }
        // Which also spares each call its access check.
        constructor.setAccessible(true);
        Method.setAccessible(accessors, true);
    }

    public static Records of(Object record) {
        return KNOWN.get(record.getClass());
    }

    public List<RecordComponent> components() {
        return components;
    }

    public static Object get(Object record, String name) {
        Records type = of(record);
        return type.get(record, type.names.indexOf(name));
    }

    @SuppressWarnings("unchecked") // The copy is made by the record's own constructor.
    public static <T> T with(T record, String name, Object value) {
        Records type = of(record);
        Object[] values = new Object[type.accessors.length];
        Arrays.setAll(values, index -> type.get(record, index));
        values[type.names.indexOf(name)] = value;
        try {
            return (T) type.constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T> T create(Class<T> type, Function<RecordComponent, Object> values) {
        Records known = KNOWN.get(type);
        try {
            return type.cast(known.constructor.newInstance(
                    known.components.stream().map(values).toArray()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object get(Object record, int index) {
        try {
            return accessors[index].invoke(record);
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new IllegalStateException(e);
        }
    }
}
