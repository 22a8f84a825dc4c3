package org.dim3.internal.output.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.dim3.internal.output.names.Palette;

/** One table of 256 colours for all frames. ImageIO would choose one for each, and communities would flicker. */
final class GifColours {
    private static final int SIZE = 256;
    private static final int GREYS = 32;

    private final int[] table;
    private final Map<Integer, Byte> nearest = new HashMap<>();

    /** Greys for ties and text, then the communities' colours, then their tints for smooth rims. */
    GifColours(int[] communities) {
        IntStream greys = IntStream.range(0, GREYS).map(step -> 0x010101 * (255 * step / (GREYS - 1)));
        IntStream tints = IntStream.of(0, 4, 2, 6, 1, 3, 5, 7)
                .flatMap(eighths ->
                        IntStream.of(communities).map(colour -> Palette.mix(colour, 0xFFFFFF, eighths / 8.0)));
        table = IntStream.concat(greys, tints).distinct().limit(SIZE).toArray();
    }

    BufferedImage index(BufferedImage picture) {
        int width = picture.getWidth();
        IndexColorModel model = new IndexColorModel(8, table.length, table, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage indexed = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        int[] colours = new int[width];
        byte[] entries = new byte[width];
        for (int y = 0; y < picture.getHeight(); y++) {
            picture.getRGB(0, y, width, 1, colours, 0, width);
            for (int x = 0; x < width; x++) {
                boolean same = x > 0 && colours[x] == colours[x - 1];
                entries[x] = same ? entries[x - 1] : nearest.computeIfAbsent(colours[x], this::search);
            }
            indexed.getRaster().setDataElements(0, y, width, 1, entries);
        }
        return indexed;
    }

    private byte search(int colour) {
        int best = 0;
        for (int entry = 1; entry < table.length; entry++) {
            best = distance(table[entry], colour) < distance(table[best], colour) ? entry : best;
        }
        return (byte) best;
    }

    private static int distance(int first, int second) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((first >> shift) & 255) - ((second >> shift) & 255);
            sum += difference * difference;
        }
        return sum;
    }
}
