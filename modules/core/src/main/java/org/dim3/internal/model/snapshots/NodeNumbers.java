package org.dim3.internal.model.snapshots;

import java.util.HashMap;
import java.util.Map;

/**
 * Maps ids to node numbers. Looking up both ends of every row is most of the cost of reading a large file, and a hash
 * map follows four pointers for each. So short plain ids, the usual kind, are packed into a long and kept in one array.
 */
final class NodeNumbers {
    private static final int BITS_PER_CHARACTER = 7;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private final Map<String, Integer> longIds = new HashMap<>();
    /** Each packed id is followed by its number; 0 marks a free place. */
    private long[] table = new long[64];

    private int packedCount;

    /** Returns the id's number, which becomes {@code next} if it has none yet. */
    int number(String id, int next) {
        long key = pack(id);
        if (key == 0) {
            Integer known = longIds.putIfAbsent(id, next);
            return known == null ? next : known;
        }
        int place = place(table, key);
        if (table[place] == key) {
            return (int) table[place + 1];
        }
        table[place] = key;
        table[place + 1] = next;
        if (++packedCount > table.length / 4) {
            grow();
        }
        return next;
    }

    /** Looks the ids up in one tight loop, so that the cache misses overlap. Writes -1 where that is not enough. */
    void guess(String[] ids, int count, int[] numbers) {
        long[] keys = new long[count];
        for (int at = 0; at < count; at++) {
            keys[at] = pack(ids[at]);
        }
        for (int at = 0; at < count; at++) {
            numbers[at] = (int) table[home(table, keys[at]) + 1];
        }
        for (int at = 0; at < count; at++) {
            numbers[at] = keys[at] != 0 && table[home(table, keys[at])] == keys[at] ? numbers[at] : -1;
        }
    }

    /** Returns 0 for an id that does not fit. */
    private static long pack(String id) {
        if (id.length() > Long.SIZE / BITS_PER_CHARACTER) {
            return 0;
        }
        long key = 0;
        for (int at = 0; at < id.length(); at++) {
            char character = id.charAt(at);
            if (character == 0 || character >= 1 << BITS_PER_CHARACTER) {
                return 0;
            }
            key = (key << BITS_PER_CHARACTER) | character;
        }
        return key;
    }

    private static int home(long[] table, long key) {
        int mask = table.length - 2;
        return (int) ((key * SPREAD) >>> Long.numberOfLeadingZeros(mask)) & mask;
    }

    private static int place(long[] table, long key) {
        int mask = table.length - 2;
        int place = home(table, key);
        while (table[place] != 0 && table[place] != key) {
            place = (place + 2) & mask;
        }
        return place;
    }

    private void grow() {
        long[] larger = new long[2 * table.length];
        for (int old = 0; old < table.length; old += 2) {
            if (table[old] != 0) {
                System.arraycopy(table, old, larger, place(larger, table[old]), 2);
            }
        }
        table = larger;
    }
}
