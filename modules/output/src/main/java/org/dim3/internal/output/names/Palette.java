package org.dim3.internal.output.names;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The colour of each community. The first seven are Okabe and Ito's. Each later one is the colour furthest from all
 * before it, for whichever of normal vision and the three kinds of colour blindness sees it as nearest.
 */
public final class Palette {
    private static final int[] OKABE_ITO = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xF0E442};

    private Palette() {}

    /** Takes a community numbered from 0, and returns 0xRRGGBB. Colours repeat only after more than a thousand. */
    public static int rgb(int community) {
        return community < OKABE_ITO.length ? OKABE_ITO[community] : Sequence.INSTANCE.get(community);
    }

    /** The colour that lies a share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = from >> shift & 255;
            rgb |= (int) Math.round(start + share * ((to >> shift & 255) - start)) << shift;
        }
        return rgb;
    }

    /** So many colours of about this hue, from dark to pale. Each is the furthest from the colour itself and from those before it. */
    static int[] shades(int rgb, int count) {
        float[] base = Color.RGBtoHSB(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, null);
        // Lightness alone tells three apart. More need their neighbours on the colour wheel.
        float reach = Math.min(0.11f, 0.022f * Math.max(0, count - 2));
        double depth = Math.min(1, 0.3 + 0.12 * count);
        List<Appearance> candidates = new ArrayList<>();
        for (int turn = -2; turn <= 2; turn++) {
            int hue = Color.HSBtoRGB(base[0] + turn * reach / 2, base[1], base[2]) & 0xFFFFFF;
            for (double shift : new double[] {-0.45, -0.3, -0.15, 0, 0.15, 0.3, 0.5, 0.68}) {
                Appearance shade = new Appearance(mix(hue, shift < 0 ? 0 : 0xFFFFFF, Math.abs(shift) * depth));
                // Near black, every community would look alike.
                if (shift >= 0 || shade.lightness() > 30) {
                    candidates.add(shade);
                }
            }
        }
        List<Appearance> chosen = new ArrayList<>(List.of(new Appearance(rgb)));
        while (chosen.size() < Math.min(count + 1, candidates.size())) {
            chosen.add(Collections.max(
                    candidates,
                    Comparator.comparingDouble(candidate -> chosen.stream()
                            .mapToDouble(candidate::distance)
                            .min()
                            .orElseThrow())));
        }
        chosen.subList(1, chosen.size()).sort(Comparator.comparingDouble(Appearance::lightness));
        return IntStream.range(0, count)
                .map(part -> chosen.get(1 + part % (chosen.size() - 1)).rgb())
                .toArray();
    }

    /** Grows on demand, so that a run with few communities pays nothing. */
    private static final class Sequence {
        static final Sequence INSTANCE = new Sequence();

        private final List<Appearance> candidates = new ArrayList<>();
        private final List<Integer> chosen = new ArrayList<>();
        private final double[] distanceToChosen;

        Sequence() {
            for (int digits = 0; digits < 0x1000; digits++) {
                int rgb = 0x11 * ((digits >> 8) << 16 | (digits >> 4 & 15) << 8 | (digits & 15));
                Appearance colour = new Appearance(rgb);
                // Leaves out what vanishes on white or black, the greys of unselected nodes, and neon.
                if (colour.lightness() > 25
                        && colour.lightness() < 85
                        && colour.chroma() > 18
                        && colour.chroma() < 70) {
                    candidates.add(colour);
                }
            }
            distanceToChosen = new double[candidates.size()];
            Arrays.fill(distanceToChosen, Double.POSITIVE_INFINITY);
            Arrays.stream(OKABE_ITO).mapToObj(Appearance::new).forEach(this::choose);
        }

        synchronized int get(int community) {
            int position = community % candidates.size();
            while (chosen.size() <= position) {
                int furthest = 0;
                for (int candidate = 1; candidate < distanceToChosen.length; candidate++) {
                    furthest = distanceToChosen[candidate] > distanceToChosen[furthest] ? candidate : furthest;
                }
                choose(candidates.get(furthest));
            }
            return chosen.get(position);
        }

        private void choose(Appearance colour) {
            chosen.add(colour.rgb());
            Arrays.setAll(
                    distanceToChosen,
                    candidate -> Math.min(distanceToChosen[candidate], colour.distance(candidates.get(candidate))));
        }
    }
}
