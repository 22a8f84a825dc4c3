package org.dim3.internal.output.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks text into lines, so that a name is never cut short. */
public final class LineBreaks {
    private LineBreaks() {}

    /** Breaks at spaces, and inside a word only if that is wider than a line. There is always a line. */
    public static List<String> wrap(String text, double room, ToDoubleFunction<String> width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : Markup.clean(text).strip().split(" +", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (width.applyAsDouble(longer) <= room) {
                line = longer;
                continue;
            }
            if (!line.isEmpty()) {
                lines.add(line);
            }
            line = "";
            for (int letter : word.codePoints().toArray()) {
                if (!line.isEmpty() && width.applyAsDouble(line + Character.toString(letter)) > room) {
                    lines.add(line);
                    line = "";
                }
                line += Character.toString(letter);
            }
        }
        lines.add(line);
        return lines;
    }
}
