package org.dim3.internal.input.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dim3.core.InputException;
import org.dim3.core.Modes;
import org.dim3.internal.input.rows.Sample;
import org.dim3.internal.input.rows.Sheet;
import org.jspecify.annotations.Nullable;

/** KONECT's out.* files: a first line such as "% sym posweighted", then source, target, weight and time. */
final class Konect {
    private static final Pattern FIRST_LINE = Pattern.compile("%\\s*(sym|asym|bip)\\s+(\\w+)\\s*");
    private static final List<String> COLUMNS = List.of("Source", "Target", "Weight", "Time");

    private Konect() {}

    static @Nullable TieTable recognise(Sheet sheet, Sample sample) {
        Matcher first = FIRST_LINE.matcher(String.join(" ", sample.rows().get(0)));
        if (!first.matches()) {
            return null;
        }
        if (first.group(2).equals("dynamic")) {
            throw new InputException(
                    sheet.name()
                            + " is a KONECT list of ties being added and removed, which DIM3 does not read. Give each tie a Start and an End column instead.");
        }
        int width = sample.rows().stream()
                .filter(row -> !row[0].startsWith("%"))
                .mapToInt(Sample::width)
                .max()
                .orElse(2);
        int comments = (int)
                sample.rows().stream().takeWhile(row -> row[0].startsWith("%")).count();
        TieTable layout =
                new TieTable(sample, COLUMNS.subList(0, Math.max(2, Math.min(width, COLUMNS.size()))), comments);
        layout.description = "a KONECT file";
        layout.modes = first.group(1).equals("bip") ? Modes.TWO : Modes.ONE;
        layout.undirected = !first.group(1).equals("asym");
        layout.directed = !layout.undirected;
        return layout;
    }
}
