package org.dim3.internal.output.names;

/** What one attribute says about one group. */
final class Mark {
    static final Mark NONE = new Mark("", 0, "", false);

    /** Such as "92% class 5A, against 10% overall". Empty if the group differs too little, or by chance. */
    final String words;
    /** From 0 to 1: how far the group is from the whole network. */
    final double strength;
    /** What the group is called if this attribute names it. */
    final String name;
    /** Whether the name is true of enough members to stand with no qualification. */
    final boolean telling;

    Mark(String words, double strength, String name, boolean telling) {
        this.words = words;
        this.strength = strength;
        this.name = name;
        this.telling = telling;
    }

    Mark withoutWords() {
        return new Mark("", strength, name, telling);
    }
}
