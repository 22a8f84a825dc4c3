package org.dim3.internal.gephi.project;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Reads what {@link Encoder} wrote. Damaged bytes give an unchecked exception, and never a huge array. */
final class Decoder {
    private final ByteBuffer bytes;

    Decoder(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    int integer() {
        return bytes.getInt();
    }

    double number() {
        return bytes.getDouble();
    }

    boolean flag() {
        return bytes.get() != 0;
    }

    String text() {
        byte[] encoded = new byte[count(1)];
        bytes.get(encoded);
        return new String(encoded, StandardCharsets.UTF_8);
    }

    <E extends Enum<E>> E choice(Class<E> type) {
        return Enum.valueOf(type, text());
    }

    int[] integers() {
        int[] values = new int[count(Integer.BYTES)];
        Arrays.setAll(values, index -> bytes.getInt());
        return values;
    }

    float[] floats() {
        float[] values = new float[count(Float.BYTES)];
        for (int index = 0; index < values.length; index++) {
            values[index] = bytes.getFloat();
        }
        return values;
    }

    double[] numbers() {
        double[] values = new double[count(Double.BYTES)];
        Arrays.setAll(values, index -> bytes.getDouble());
        return values;
    }

    double[][] table() {
        return list(this::numbers).toArray(new double[0][]);
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        repeat(() -> items.add(reader.get()));
        return items;
    }

    void repeat(Runnable readItem) {
        for (int left = count(1); left > 0; left--) {
            readItem.run();
        }
    }

    private int count(int width) {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / width) {
            throw new IllegalArgumentException("A count of " + count + " does not fit the data");
        }
        return count;
    }
}
