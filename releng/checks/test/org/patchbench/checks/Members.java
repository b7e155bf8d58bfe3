package org.patchbench.checks;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Looks for the field, method or constructor that compiled code refers to. */
final class Members {
    private Members() {}

    static boolean has(ClassLoader libraries, AccessTarget target) {
        try {
            Class<?> owner = Class.forName(target.getOwner().getName(), false, libraries);
            if (!(target instanceof CodeUnitAccessTarget call)) {
                return lineage(owner)
                        .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                        .anyMatch(field -> field.getName().equals(target.getName()));
            }
            Stream<? extends Executable> candidates = "<init>".equals(call.getName())
                    ? Arrays.stream(owner.getDeclaredConstructors())
                    : lineage(owner)
                            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                            .filter(method -> method.getName().equals(call.getName())
                                    && method.getReturnType()
                                            .getName()
                                            .equals(call.getRawReturnType().getName()));
            List<String> parameters =
                    call.getRawParameterTypes().stream().map(JavaClass::getName).toList();
            return candidates.anyMatch(it -> Arrays.stream(it.getParameterTypes())
                    .map(Class::getName)
                    .toList()
                    .equals(parameters));
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents = Stream.concat(
                Stream.<Class<?>>ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
                Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Members::lineage));
    }
}
