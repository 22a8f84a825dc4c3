package org.dim3.internal.model.network;

import java.util.function.IntFunction;

/** A column of the user's node table, as text. Its value may change from one snapshot to the next. */
public final class Attribute {
    private final String name;
    private final IntFunction<String> valueOfSlot;

    public Attribute(String name, IntFunction<String> valueOfSlot) {
        this.name = name;
        this.valueOfSlot = valueOfSlot;
    }

    public String name() {
        return name;
    }

    /** Empty where it is unknown. */
    public String value(int slot) {
        return valueOfSlot.apply(slot);
    }
}
