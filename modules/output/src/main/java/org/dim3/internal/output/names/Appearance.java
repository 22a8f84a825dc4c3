package org.dim3.internal.output.names;

/** A colour in CIELAB, as four kinds of eye see it. StrictMath keeps the palette the same on every machine. */
final class Appearance {
    /** On linear RGB: normal vision, then protanopia, deuteranopia and tritanopia (Machado and others, 2009). */
    private static final double[][] EYES = {
        {1, 0, 0, 0, 1, 0, 0, 0, 1},
        {0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
        {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
        {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900}
    };
    /** Linear RGB to XYZ, relative to the D65 white. */
    private static final double[] TO_XYZ = {0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728};
    /** Most readers see all colours, and should find two of them this much further apart than the least. */
    private static final double NORMAL_MARGIN = 1.6;

    private final int rgb;
    private final double[][] seen = new double[EYES.length][];

    Appearance(int rgb) {
        this.rgb = rgb;
        double[] light = {linear(rgb >> 16 & 255), linear(rgb >> 8 & 255), linear(rgb & 255)};
        for (int eye = 0; eye < EYES.length; eye++) {
            double[] xyz = transform(TO_XYZ, transform(EYES[eye], light));
            double y = compress(xyz[1]);
            seen[eye] = new double[] {116 * y - 16, 500 * (compress(xyz[0]) - y), 200 * (y - compress(xyz[2]))};
        }
    }

    int rgb() {
        return rgb;
    }

    /** From 0 for black to 100 for white. */
    double lightness() {
        return seen[0][0];
    }

    double chroma() {
        return Math.sqrt(seen[0][1] * seen[0][1] + seen[0][2] * seen[0][2]);
    }

    /** The colour difference for the eye that tells the two apart least. */
    double distance(Appearance other) {
        double least = Double.POSITIVE_INFINITY;
        for (int eye = 0; eye < seen.length; eye++) {
            double squares = 0;
            for (int axis = 0; axis < 3; axis++) {
                double difference = seen[eye][axis] - other.seen[eye][axis];
                squares += difference * difference;
            }
            least = Math.min(least, Math.sqrt(squares) / (eye == 0 ? NORMAL_MARGIN : 1));
        }
        return least;
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
    }

    private static double compress(double value) {
        return value > 0.008856 ? StrictMath.cbrt(value) : 7.787 * value + 16.0 / 116;
    }

    private static double[] transform(double[] matrix, double[] colour) {
        double[] result = new double[3];
        for (int row = 0; row < 3; row++) {
            double sum =
                    matrix[3 * row] * colour[0] + matrix[3 * row + 1] * colour[1] + matrix[3 * row + 2] * colour[2];
            result[row] = Math.min(1, Math.max(0, sum));
        }
        return result;
    }
}
