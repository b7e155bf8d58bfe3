package org.patchbench.core.store;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.design.Records;
import org.patchbench.core.network.Network;

/**
 * Writes numbers, texts, choices, and records and collections of those, as bare data. The type that is asked for says how
 * to read them: the bytes name no class.
 */
public final class Codec<T> {
    public static final Codec<String> TEXT = new Codec<>(
            "text",
            (text, out) -> {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            },
            in -> {
                byte[] bytes = new byte[count(in, 1)];
                in.get(bytes);
                return new String(bytes, StandardCharsets.UTF_8);
            });

    public static final Codec<double[]> NUMBERS = new Codec<>("doubles", Codec::writeNumbers, in -> {
        double[] numbers = new double[count(in, Double.BYTES)];
        in.asDoubleBuffer().get(numbers);
        in.position(in.position() + numbers.length * Double.BYTES);
        return numbers;
    });

    private static final Codec<float[]> FLOATS = new Codec<>(
            "floats",
            (numbers, out) -> {
                ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Float.BYTES);
                bytes.asFloatBuffer().put(numbers);
                out.writeInt(numbers.length);
                out.write(bytes.array());
            },
            in -> {
                float[] numbers = new float[count(in, Float.BYTES)];
                in.asFloatBuffer().get(numbers);
                in.position(in.position() + numbers.length * Float.BYTES);
                return numbers;
            });

    private static final Codec<Double> NUMBER =
            new Codec<>("double", (number, out) -> out.writeDouble(number), ByteBuffer::getDouble);

    private static final Codec<Integer> INTEGER =
            new Codec<>("int", (number, out) -> out.writeInt(number), ByteBuffer::getInt);

    private static final Map<Type, Codec<?>> PLAIN = Map.of(
            String.class,
            TEXT,
            double[].class,
            NUMBERS,
            float[].class,
            FLOATS,
            double.class,
            NUMBER,
            Double.class,
            NUMBER,
            int.class,
            INTEGER,
            Integer.class,
            INTEGER,
            boolean.class,
            new Codec<Boolean>("boolean", (truth, out) -> out.writeBoolean(truth), in -> in.get() != 0),
            OptionalDouble.class,
            NUMBER.list()
                    .<OptionalDouble>as(
                            list -> list.stream().mapToDouble(x -> x).findFirst(),
                            optional -> optional.stream().boxed().toList()),
            OptionalInt.class,
            INTEGER.list()
                    .<OptionalInt>as(
                            list -> list.stream().mapToInt(x -> x).findFirst(),
                            optional -> optional.stream().boxed().toList()));

    private static final Codec<Network> NETWORK = record(Matrices.class).as(Matrices::network, Matrices::of);

    private static final int CHUNK = 8192;

    private final String shape;
    private final Writer<T> writer;
    private final Function<ByteBuffer, T> reader;

    @FunctionalInterface
    private interface Writer<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    private Codec(String shape, Writer<T> writer, Function<ByteBuffer, T> reader) {
        this.shape = shape;
        this.writer = writer;
        this.reader = reader;
    }

    /** @throws IllegalArgumentException if the record holds anything but data */
    public static <R extends Record> Codec<R> of(Class<R> type) {
        return record(type);
    }

    public Codec<List<T>> list() {
        return new Codec<>(
                "[" + shape + "]",
                (items, out) -> {
                    out.writeInt(items.size());
                    for (T item : items) {
                        writer.write(item, out);
                    }
                },
                in -> Stream.generate(() -> reader.apply(in))
                        .limit(count(in, 1))
                        .toList());
    }

    /** For a type that is stored as this one. Bytes that {@code from} throws for count as damaged. */
    public <U> Codec<U> as(Function<T, U> from, Function<U, T> to) {
        return new Codec<>(shape, (value, out) -> writer.write(to.apply(value), out), reader.andThen(from));
    }

    /** A part of every key, so that bytes are never read as another type's. */
    String shape() {
        return shape;
    }

    void write(T value, DataOutputStream out) throws IOException {
        writer.write(value, out);
    }

    /** @throws IOException unless the bytes are one whole value */
    T read(ByteBuffer in) throws IOException {
        try {
            T value = reader.apply(in);
            if (in.hasRemaining()) {
                throw new IOException("More follows the value.");
            }
            return value;
        } catch (BufferUnderflowException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException e) {
            if (e instanceof CancellationException) {
                throw e;
            }
            throw new IOException(e);
        }
    }

    @SuppressWarnings("unchecked") // It is only ever given values of the type that it was made for.
    private static Codec<Object> any(Type type) {
        return (Codec<Object>) find(type);
    }

    private static Codec<?> find(Type type) {
        if (type instanceof Class<?> plain && plain.isRecord()) {
            return record(plain);
        }
        if (type instanceof Class<?> plain && plain.isEnum()) {
            return choice(plain.getEnumConstants());
        }
        if (type == Network.class) {
            return NETWORK;
        }
        if (type instanceof ParameterizedType generic) {
            Codec<Object> first = any(generic.getActualTypeArguments()[0]);
            if (generic.getRawType() == List.class) {
                return first.list();
            }
            if (generic.getRawType() == Optional.class) {
                return first.list()
                        .<Optional<Object>>as(
                                list -> list.stream().findFirst(),
                                it -> it.stream().toList());
            }
            if (generic.getRawType() == Map.class) {
                return map(first, any(generic.getActualTypeArguments()[1]));
            }
        }
        Codec<?> plain = PLAIN.get(type);
        if (plain == null) {
            throw new IllegalArgumentException(type.getTypeName() + " cannot be stored.");
        }
        return plain;
    }

    private static <R> Codec<R> record(Class<R> type) {
        Map<String, Codec<Object>> parts = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            parts.put(component.getName(), any(component.getGenericType()));
        }
        return new Codec<>(
                parts.entrySet().stream()
                        .map(it -> it.getKey() + ":" + it.getValue().shape)
                        .collect(Collectors.joining(",", "(", ")")),
                (value, out) -> {
                    for (Map.Entry<String, Codec<Object>> part : parts.entrySet()) {
                        part.getValue().write(Records.get(value, part.getKey()), out);
                    }
                },
                in -> {
                    List<Object> values = new ArrayList<>();
                    parts.values().forEach(part -> values.add(part.reader.apply(in)));
                    Iterator<Object> next = values.iterator();
                    return Records.create(type, component -> next.next());
                });
    }

    private static Codec<Object> choice(Object... choices) {
        return new Codec<>(
                Arrays.stream(choices).map(it -> ((Enum<?>) it).name()).collect(Collectors.joining("|")),
                (value, out) -> out.writeShort(((Enum<?>) value).ordinal()),
                in -> choices[in.getShort()]);
    }

    private static Codec<Map<Object, Object>> map(Codec<Object> keys, Codec<Object> values) {
        return new Codec<>(
                "{" + keys.shape + "=" + values.shape + "}",
                (map, out) -> {
                    out.writeInt(map.size());
                    for (Map.Entry<Object, Object> entry : map.entrySet()) {
                        keys.write(entry.getKey(), out);
                        values.write(entry.getValue(), out);
                    }
                },
                in -> {
                    Map<Object, Object> map = new LinkedHashMap<>();
                    for (int left = count(in, 1); left > 0; left--) {
                        map.put(keys.reader.apply(in), values.reader.apply(in));
                    }
                    return Collections.unmodifiableMap(map);
                });
    }

    private static void writeNumbers(double[] numbers, DataOutputStream out) throws IOException {
        out.writeInt(numbers.length);
        ByteBuffer bytes = ByteBuffer.allocate(Math.min(CHUNK, numbers.length) * Double.BYTES);
        for (int from = 0; from < numbers.length; from += CHUNK) {
            int length = Math.min(CHUNK, numbers.length - from);
            bytes.asDoubleBuffer().put(numbers, from, length);
            out.write(bytes.array(), 0, length * Double.BYTES);
        }
    }

    /** Checked, so that a wrong one cannot claim all memory. */
    private static int count(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) {
            throw new IllegalArgumentException("There cannot be " + count + " items.");
        }
        return count;
    }
}
