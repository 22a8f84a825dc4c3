package org.dim3.internal.layout;

import java.util.Arrays;

/** Places discs one at a time, each near where it wants to be and clear of those before it. */
final class Packing {
    static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The search takes longer strides as it goes, so that even a crowd at one point costs a few hundred tries each. */
    private static final double STRIDE = 0.012;

    private static final int DIRECTIONS = 1024;
    private static final double[] COSINES = new double[DIRECTIONS];
    private static final double[] SINES = new double[DIRECTIONS];

    static {
        Arrays.setAll(COSINES, turn -> StrictMath.cos(turn * GOLDEN_ANGLE));
        Arrays.setAll(SINES, turn -> StrictMath.sin(turn * GOLDEN_ANGLE));
    }

    private final double cellSize;
    /** A hash table of square cells. A disc is in the bucket of each cell that it may touch. */
    private final Disc[][] buckets;

    Packing(int discs, double typicalRadius) {
        cellSize = 3 * typicalRadius;
        buckets = new Disc[Integer.highestOneBit(Math.max(16, discs)) * 8][];
        Arrays.fill(buckets, new Disc[0]);
    }

    /** The key only varies the direction in which the search starts. */
    Disc place(double x, double y, double radius, int key) {
        double distance = 0;
        for (int attempt = 0; ; attempt++) {
            int direction = (key * 37 + attempt) & (DIRECTIONS - 1);
            double atX = x + distance * COSINES[direction];
            double atY = y + distance * SINES[direction];
            if (isFree(atX, atY, radius)) {
                Disc disc = new Disc(atX, atY, radius);
                add(disc);
                return disc;
            }
            distance += Math.max(0.25 * radius * radius / (distance + radius), STRIDE * distance);
        }
    }

    void add(Disc disc) {
        for (long column = cell(disc.x - disc.radius); column <= cell(disc.x + disc.radius); column++) {
            for (long row = cell(disc.y - disc.radius); row <= cell(disc.y + disc.radius); row++) {
                int bucket = bucket(column, row);
                buckets[bucket] = Arrays.copyOf(buckets[bucket], buckets[bucket].length + 1);
                buckets[bucket][buckets[bucket].length - 1] = disc;
            }
        }
    }

    private boolean isFree(double x, double y, double radius) {
        for (long column = cell(x - radius); column <= cell(x + radius); column++) {
            for (long row = cell(y - radius); row <= cell(y + radius); row++) {
                for (Disc disc : buckets[bucket(column, row)]) {
                    if (disc.overlaps(x, y, radius)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private int cell(double coordinate) {
        return (int) Math.floor(coordinate / cellSize);
    }

    private int bucket(long column, long row) {
        return (int) (column * 1_000_003 + row) & (buckets.length - 1);
    }
}
