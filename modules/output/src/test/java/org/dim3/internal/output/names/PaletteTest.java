package org.dim3.internal.output.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Judges with another simulation and another colour space than those that choose the palette. */
class PaletteTest {
    /** On linear RGB: normal vision, and protanopia, deuteranopia and tritanopia by the method of Viénot (1999). */
    private static final double[][] EYES = {
        {1, 0, 0, 0, 1, 0, 0, 0, 1},
        {0.11238, 0.88762, 0, 0.11238, 0.88762, 0, 0.00401, -0.00401, 1},
        {0.29275, 0.70725, 0, 0.29275, 0.70725, 0, -0.02234, 0.02234, 1},
        {1, 0.14461, -0.14461, 0, 0.85924, 0.14076, 0, 0.85924, 0.14076}
    };

    /** In Oklab, 0.02 is just noticeable. */
    @ParameterizedTest
    @CsvSource({"8, 0.1, 0.06", "12, 0.08, 0.05", "20, 0.06, 0.03", "30, 0.04, 0.02"})
    void coloursStayApartForEveryEye(int count, double normal, double colourBlind) {
        for (int eye = 0; eye < EYES.length; eye++) {
            double least = 1;
            for (int first = 0; first < count; first++) {
                for (int second = 0; second < first; second++) {
                    least = Math.min(least, distance(Palette.rgb(first), Palette.rgb(second), EYES[eye]));
                }
            }
            assertThat(least).as("eye %d", eye).isGreaterThan(eye == 0 ? normal : colourBlind);
        }
    }

    @Test
    void theSimulationConfusesRedAndGreen() {
        assertThat(distance(0xD62728, 0x2CA02C, EYES[0])).isGreaterThan(0.3);
        assertThat(distance(0xD62728, 0x2CA02C, EYES[2])).isLessThan(0.06);
    }

    @Test
    void everyCommunityHasAColourAndTheFirstThousandDiffer() {
        assertThat(IntStream.range(0, 1000).map(Palette::rgb).distinct().count())
                .isEqualTo(1000);
        assertThat(Palette.rgb(Integer.MAX_VALUE)).isBetween(0, 0xFFFFFF);
    }

    private static double distance(int first, int second, double[] eye) {
        double[] one = oklab(first, eye);
        double[] other = oklab(second, eye);
        return Math.hypot(Math.hypot(one[0] - other[0], one[1] - other[1]), one[2] - other[2]);
    }

    private static double[] oklab(int rgb, double[] eye) {
        double[] light = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> Math.pow((rgb >> shift & 255) / 255.0, 2.2))
                .toArray();
        double[] cones = times(times(light, eye), 0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63);
        double[] roots = {Math.cbrt(cones[0]), Math.cbrt(cones[1]), Math.cbrt(cones[2])};
        return times(roots, 0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087);
    }

    private static double[] times(double[] vector, double... matrix) {
        return IntStream.of(0, 3, 6)
                .mapToDouble(row -> matrix[row] * vector[0] + matrix[row + 1] * vector[1] + matrix[row + 2] * vector[2])
                .toArray();
    }

    @Test
    void sevenShadesOfAColourCanBeToldApart() {
        for (int community = 0; community < 7; community++) {
            int[] shades = Palette.shades(Palette.rgb(community), 7);
            for (int one = 0; one < shades.length; one++) {
                for (int other = 0; other < one; other++) {
                    assertThat(new Appearance(shades[one]).distance(new Appearance(shades[other])))
                            .isGreaterThan(9);
                }
            }
        }
    }
}
