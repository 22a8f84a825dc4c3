package org.dim3.internal.gephi.project;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Writes the values that {@link Decoder} reads: big-endian, with a count before anything that repeats. */
final class Encoder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    byte[] toBytes() {
        return bytes.toByteArray();
    }

    void integer(int value) {
        bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    void number(double value) {
        bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
    }

    void flag(boolean value) {
        bytes.write(value ? 1 : 0);
    }

    void text(String value) {
        byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
        integer(encoded.length);
        bytes.writeBytes(encoded);
    }

    void choice(Enum<?> value) {
        text(value.name());
    }

    void integers(int count, IntUnaryOperator values) {
        array(count, Integer.BYTES, buffer -> buffer.putInt(values.applyAsInt(buffer.position() / Integer.BYTES)));
    }

    void integers(int[] values) {
        integers(values.length, at -> values[at]);
    }

    void floats(int count, IntToDoubleFunction values) {
        array(
                count,
                Float.BYTES,
                buffer -> buffer.putFloat((float) values.applyAsDouble(buffer.position() / Float.BYTES)));
    }

    void numbers(int count, IntToDoubleFunction values) {
        array(count, Double.BYTES, buffer -> buffer.putDouble(values.applyAsDouble(buffer.position() / Double.BYTES)));
    }

    <T> void list(Collection<T> items, Consumer<T> writer) {
        integer(items.size());
        items.forEach(writer);
    }

    private void array(int count, int width, Consumer<ByteBuffer> putNext) {
        integer(count);
        ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(count, width));
        while (buffer.hasRemaining()) {
            putNext.accept(buffer);
        }
        bytes.writeBytes(buffer.array());
    }
}
