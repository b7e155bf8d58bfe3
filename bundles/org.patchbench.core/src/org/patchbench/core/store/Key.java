package org.patchbench.core.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Records;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Formula;

/**
 * The SHA-256 of some values, the same in every process. Records are walked by reflection, so a new component counts
 * without being listed anywhere, and a value that cannot be walked is refused, never skipped.
 */
public record Key(String hex) {
    /** @throws IllegalArgumentException for a value that is neither plain data, nor {@link Keyed}, nor without state */
    public static Key of(Object... values) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (DataOutputStream out = new DataOutputStream(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest), 512))) {
                write(List.of(values), out);
            }
            return new Key(HexFormat.of().formatHex(digest.digest()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each value starts with a letter for its kind, and a list with its length, so no two run into one. */
    private static void write(Object value, DataOutputStream out) throws IOException {
        switch (value) {
            case Double number -> {
                out.write('d');
                out.writeDouble(number);
            }
            case String text -> {
                out.write('s');
                out.writeInt(text.length());
                out.writeChars(text);
            }
            case List<?> items -> {
                out.write('l');
                out.writeInt(items.size());
                for (Object item : items) {
                    write(item, out);
                }
            }
            case Keyed keyed -> named('k', keyed.getClass().getName(), keyed.identity(), out);
            case Record record -> {
                out.write('r');
                out.writeUTF(record.getClass().getName());
                for (RecordComponent component : Records.of(record).components()) {
                    write(Records.get(record, component.getName()), out);
                }
            }
            case Enum<?> choice -> named('e', choice.getDeclaringClass().getName(), choice.name(), out);
            case Set<?> items -> named('u', "", sorted(List.copyOf(items)), out);
            case Map<?, ?> map ->
                named(
                        'm',
                        "",
                        sorted(map.entrySet().stream()
                                .map(it -> List.of(it.getKey(), it.getValue()))
                                .toList()),
                        out);
            case Optional<?> optional -> named('o', "", optional.stream().toList(), out);
            default -> named('c', value.getClass().getName(), content(value), out);
        }
    }

    private static Object content(Object value) {
        return switch (value) {
            case Integer number -> number.toString();
            case Long number -> number.toString();
            case BigDecimal number -> number.toString();
            case Boolean truth -> truth.toString();
            case OptionalDouble optional -> optional.stream().boxed().toList();
            case OptionalInt optional -> optional.stream().boxed().toList();
            case double[] numbers -> Arrays.stream(numbers).boxed().toList();
            case Complex number -> List.of(number.getReal(), number.getImaginary());
            case Class<?> type -> type.getName();
            case Region region -> region.pieces();
            case Formula formula -> formula.toString();
            case Parameter parameter -> List.of(parameter.id(), parameter.isVariable(), parameter.value());
            default -> {
                if (!isStateless(value.getClass())) {
                    throw new IllegalArgumentException("A result cannot be keyed by a "
                            + value.getClass().getName() + ": make it a record, or Keyed.");
                }
                yield "";
            }
        };
    }

    private static boolean isStateless(Class<?> type) {
        return !type.isHidden()
                && !type.isArray()
                && type.getSuperclass() == Object.class
                && Arrays.stream(type.getDeclaredFields()).allMatch(field -> Modifier.isStatic(field.getModifiers()));
    }

    /** The order of a set differs from process to process. */
    private static List<String> sorted(List<?> items) {
        return items.stream().map(item -> of(item).hex).sorted().toList();
    }

    private static void named(char kind, String name, Object content, DataOutputStream out) throws IOException {
        out.write(kind);
        out.writeUTF(name);
        write(content, out);
    }
}
